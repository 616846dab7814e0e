/** Making Grid show a page, and a selection. */
@NullMarked
package org.vaadin.addons.pagewise.internal.grid;

import org.jspecify.annotations.NullMarked;
