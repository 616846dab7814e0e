/** Checks a user's filter, and turns it into a condition for a source. */
@NullMarked
package org.vaadin.addons.pagewise.internal.filter;

import org.jspecify.annotations.NullMarked;
