/** The rules and the state behind a selection. */
@NullMarked
package org.vaadin.addons.pagewise.internal.selection;

import org.jspecify.annotations.NullMarked;
