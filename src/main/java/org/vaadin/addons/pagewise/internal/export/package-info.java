/** Finding columns, and writing CSV and XLSX. */
@NullMarked
package org.vaadin.addons.pagewise.internal.export;

import org.jspecify.annotations.NullMarked;
