/** Reading by keyset: what is asked of a back end, and how its answers are checked. */
@NullMarked
package org.vaadin.addons.pagewise.internal.seek;

import org.jspecify.annotations.NullMarked;
