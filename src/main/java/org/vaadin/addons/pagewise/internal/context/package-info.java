/** Carries a request's context to other threads, and checks that they see the same rows. */
@NullMarked
package org.vaadin.addons.pagewise.internal.context;

import org.jspecify.annotations.NullMarked;
