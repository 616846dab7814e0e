/**
 * A data source over jOOQ. The rest of Pagewise runs without jOOQ.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.jooq;

import org.jspecify.annotations.NullMarked;
