/** What the deprecated types of earlier releases need in order to work over the engine. */
@NullMarked
package org.vaadin.addons.pagewise.internal.shells;

import org.jspecify.annotations.NullMarked;
