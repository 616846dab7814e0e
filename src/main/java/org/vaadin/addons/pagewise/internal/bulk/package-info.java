/** Running an action over a selection, and its dialog. */
@NullMarked
package org.vaadin.addons.pagewise.internal.bulk;

import org.jspecify.annotations.NullMarked;
