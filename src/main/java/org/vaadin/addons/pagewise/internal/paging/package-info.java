/** The state of a pagination, and the loader that keeps its page. */
@NullMarked
package org.vaadin.addons.pagewise.internal.paging;

import org.jspecify.annotations.NullMarked;
