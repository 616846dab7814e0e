/** Instant turns: the pages that the browser holds, and the pager as it will look there. */
@NullMarked
package org.vaadin.addons.pagewise.internal.instant;

import org.jspecify.annotations.NullMarked;
