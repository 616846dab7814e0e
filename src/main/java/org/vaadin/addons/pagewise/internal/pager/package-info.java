/** The parts of the pager and the selection bar that are not public. */
@NullMarked
package org.vaadin.addons.pagewise.internal.pager;

import org.jspecify.annotations.NullMarked;
