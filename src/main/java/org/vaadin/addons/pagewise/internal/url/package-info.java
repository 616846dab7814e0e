/** Keeping a page, size, sort and fields in the URL. */
@NullMarked
package org.vaadin.addons.pagewise.internal.url;

import org.jspecify.annotations.NullMarked;
