/** Reading by continuation tokens. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source.token;

import org.jspecify.annotations.NullMarked;
