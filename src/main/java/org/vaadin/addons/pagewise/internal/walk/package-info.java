/** Reading many windows: streams, batches and ranges. */
@NullMarked
package org.vaadin.addons.pagewise.internal.walk;

import org.jspecify.annotations.NullMarked;
