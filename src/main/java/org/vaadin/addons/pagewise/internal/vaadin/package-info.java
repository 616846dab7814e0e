/** Every use of a Vaadin member that is not public, or not in every version. */
@NullMarked
package org.vaadin.addons.pagewise.internal.vaadin;

import org.jspecify.annotations.NullMarked;
