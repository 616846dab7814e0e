/** Reading by next-page tokens. */
@NullMarked
package org.vaadin.addons.pagewise.internal.read.token;

import org.jspecify.annotations.NullMarked;
