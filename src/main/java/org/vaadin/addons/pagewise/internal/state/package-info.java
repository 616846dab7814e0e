/** The saved state of a grid, and its format. */
@NullMarked
package org.vaadin.addons.pagewise.internal.state;

import org.jspecify.annotations.NullMarked;
