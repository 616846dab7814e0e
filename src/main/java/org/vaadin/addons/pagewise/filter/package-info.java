/**
 * Filters and search that users set, and that a database applies.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.filter;

import org.jspecify.annotations.NullMarked;
