/** A filter as query parameters, for URLs and saved states. */
@NullMarked
package org.vaadin.addons.pagewise.internal.filter.url;

import org.jspecify.annotations.NullMarked;
