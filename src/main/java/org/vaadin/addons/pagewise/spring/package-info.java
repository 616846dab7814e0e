/**
 * Spring Data sources and Spring Boot configuration. The rest of Pagewise runs without Spring.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.spring;

import org.jspecify.annotations.NullMarked;
