/** Small updates of elements, shared by the components. */
@NullMarked
package org.vaadin.addons.pagewise.internal.dom;

import org.jspecify.annotations.NullMarked;
