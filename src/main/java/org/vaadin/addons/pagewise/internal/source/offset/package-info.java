/** Reading by offset or page number. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source.offset;

import org.jspecify.annotations.NullMarked;
