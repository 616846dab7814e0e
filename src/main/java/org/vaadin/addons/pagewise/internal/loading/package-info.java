/** What the loaders of pages and of scrolled windows share. */
@NullMarked
package org.vaadin.addons.pagewise.internal.loading;

import org.jspecify.annotations.NullMarked;
