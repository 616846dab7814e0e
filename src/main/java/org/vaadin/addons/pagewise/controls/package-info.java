/**
 * Pagination controls and their parts, the selection bar, and URL binding.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.controls;

import org.jspecify.annotations.NullMarked;
