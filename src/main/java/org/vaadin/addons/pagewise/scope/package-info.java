/**
 * What outlives one component: pairing within a UI, application defaults and texts, and {@code Multiton}.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.scope;

import org.jspecify.annotations.NullMarked;
