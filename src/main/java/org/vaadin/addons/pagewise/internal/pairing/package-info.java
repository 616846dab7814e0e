/** Finding the grid or list that pagination controls belong to. */
@NullMarked
package org.vaadin.addons.pagewise.internal.pairing;

import org.jspecify.annotations.NullMarked;
