/** What the JPA, JDBC and jOOQ sources share. */
@NullMarked
package org.vaadin.addons.pagewise.internal.sql;

import org.jspecify.annotations.NullMarked;
