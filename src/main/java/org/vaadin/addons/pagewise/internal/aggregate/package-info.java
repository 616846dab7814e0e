/** Keeps totals up to date, and draws them. */
@NullMarked
package org.vaadin.addons.pagewise.internal.aggregate;

import org.jspecify.annotations.NullMarked;
