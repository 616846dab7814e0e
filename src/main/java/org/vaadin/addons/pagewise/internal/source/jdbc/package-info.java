/** Renders statement plans as SQL text, and runs them through a JdbcClient. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source.jdbc;

import org.jspecify.annotations.NullMarked;
