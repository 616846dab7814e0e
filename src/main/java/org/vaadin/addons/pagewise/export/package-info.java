/**
 * Writes a page, a selection or all rows as CSV or XLSX.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.export;

import org.jspecify.annotations.NullMarked;
