/** Plans the statements of all SQL sources, which only render and run them. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source.sql;

import org.jspecify.annotations.NullMarked;
