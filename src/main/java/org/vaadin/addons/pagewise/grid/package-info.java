/**
 * The paginated grid, and desktop-style selection for any grid.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.grid;

import org.jspecify.annotations.NullMarked;
