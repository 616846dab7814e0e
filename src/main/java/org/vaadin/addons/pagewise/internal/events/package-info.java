/** Calls listeners in order, once the state that they may look at has settled. */
@NullMarked
package org.vaadin.addons.pagewise.internal.events;

import org.jspecify.annotations.NullMarked;
