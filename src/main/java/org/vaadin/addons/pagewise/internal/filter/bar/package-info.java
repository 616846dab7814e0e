/** The parts of the filter bar: chips, editors and header buttons. */
@NullMarked
package org.vaadin.addons.pagewise.internal.filter.bar;

import org.jspecify.annotations.NullMarked;
