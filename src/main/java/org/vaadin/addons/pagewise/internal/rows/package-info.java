/** Joins the reader to the selection, for every kind of component. */
@NullMarked
package org.vaadin.addons.pagewise.internal.rows;

import org.jspecify.annotations.NullMarked;
