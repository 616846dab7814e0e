/**
 * Data sources, and the loaders that turn a pagination and a source into rows.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.data;

import org.jspecify.annotations.NullMarked;
