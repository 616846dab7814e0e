/** Reading by seeking past sort values. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source.keyset;

import org.jspecify.annotations.NullMarked;
