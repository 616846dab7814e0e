/** Rendering the items of a list. */
@NullMarked
package org.vaadin.addons.pagewise.internal.list;

import org.jspecify.annotations.NullMarked;
