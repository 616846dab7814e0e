/** What Pagewise's components need of a selection, and its users do not. */
@NullMarked
package org.vaadin.addons.pagewise.internal.selection;

import org.jspecify.annotations.NullMarked;
