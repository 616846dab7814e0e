/** What the SQL sources share. */
@NullMarked
package org.vaadin.addons.pagewise.internal.source.sql;

import org.jspecify.annotations.NullMarked;
