/** Pages and windows of any Spring Data store, and the ids and attributes of its items. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source.springdata;

import org.jspecify.annotations.NullMarked;
