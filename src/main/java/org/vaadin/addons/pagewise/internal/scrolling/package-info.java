/** The window of rows that a virtual repeat shows. */
@NullMarked
package org.vaadin.addons.pagewise.internal.scrolling;

import org.jspecify.annotations.NullMarked;
