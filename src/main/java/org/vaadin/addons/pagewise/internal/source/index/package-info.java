/** What sessions share about the places of rows. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source.index;

import org.jspecify.annotations.NullMarked;
