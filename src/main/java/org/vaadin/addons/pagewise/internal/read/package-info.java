/** Reads a window of rows, and decides what a back end's answers mean. It knows no component, and runs on any thread. */
@NullMarked
package org.vaadin.addons.pagewise.internal.read;

import org.jspecify.annotations.NullMarked;
