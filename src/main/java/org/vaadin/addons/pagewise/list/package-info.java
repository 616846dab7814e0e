/**
 * Lists of any components: one that pages and one that scrolls.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.list;

import org.jspecify.annotations.NullMarked;
