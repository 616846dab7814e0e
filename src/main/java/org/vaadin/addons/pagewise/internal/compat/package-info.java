/** Internal, not API: reaches what is not public in Vaadin, or not in every version of it. */
@NullMarked
package org.vaadin.addons.pagewise.internal.compat;

import org.jspecify.annotations.NullMarked;
