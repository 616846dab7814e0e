/**
 * Paging state, its arithmetic and its events. Nothing here needs a UI.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.model;

import org.jspecify.annotations.NullMarked;
