/**
 * Desktop-style selection over lazy data: its state, rules and events. Nothing here needs a UI.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.selection;

import org.jspecify.annotations.NullMarked;
