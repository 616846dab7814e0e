/**
 * Page objects for browser tests. They need Selenium, and wait for Vaadin by themselves.
 *
 * @serial exclude
 */
@NullMarked
package org.vaadin.addons.pagewise.testing;

import org.jspecify.annotations.NullMarked;
