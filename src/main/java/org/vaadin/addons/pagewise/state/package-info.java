/**
 * A user's arrangement of a grid, as a string to store.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.state;

import org.jspecify.annotations.NullMarked;
