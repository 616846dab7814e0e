/** Renders statement plans as jOOQ selects, and runs them. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source.jooq;

import org.jspecify.annotations.NullMarked;
