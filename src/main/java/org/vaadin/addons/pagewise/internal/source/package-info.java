/** Reading a window of rows from any kind of back end. It knows no component. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source;

import org.jspecify.annotations.NullMarked;
