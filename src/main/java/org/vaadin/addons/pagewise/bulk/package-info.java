/**
 * A confirmed action on many selected rows, with progress and a report.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.bulk;

import org.jspecify.annotations.NullMarked;
