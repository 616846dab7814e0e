/** Which rows a component wants, and the version of their data. */
@NullMarked
package org.vaadin.addons.pagewise.internal.query;

import org.jspecify.annotations.NullMarked;
