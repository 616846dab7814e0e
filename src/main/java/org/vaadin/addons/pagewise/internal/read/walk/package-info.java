/** Reading many windows: a range, or all rows of one filter. */
@NullMarked
package org.vaadin.addons.pagewise.internal.read.walk;

import org.jspecify.annotations.NullMarked;
