/**
 * Sums, averages, minimums and maximums over all matching rows.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.aggregate;

import org.jspecify.annotations.NullMarked;
