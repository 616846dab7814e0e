/** Paging, walking and selecting in trees. */
@NullMarked
package org.vaadin.addons.pagewise.internal.tree;

import org.jspecify.annotations.NullMarked;
