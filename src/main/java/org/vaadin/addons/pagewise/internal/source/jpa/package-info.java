/** Renders statement plans as criteria queries, and runs them inside a JPA repository. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source.jpa;

import org.jspecify.annotations.NullMarked;
