/** Runs reads off the request, and brings their outcome back under the session lock. */
@NullMarked
package org.vaadin.addons.pagewise.internal.jobs;

import org.jspecify.annotations.NullMarked;
