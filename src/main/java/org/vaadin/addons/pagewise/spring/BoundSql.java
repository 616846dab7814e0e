package org.vaadin.addons.pagewise.spring;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * SQL with the values for its {@code ?} placeholders: the select or the filter of a {@link JdbcSource}. The text is run
 * as it is, so whatever a user typed belongs among the parameters.
 *
 * @param sql a select or a condition
 * @param parameters the values for the placeholders, in order; they must be serializable
 */
public record BoundSql(String sql, List<@Nullable Object> parameters) implements Serializable {
    /**
     * Copies the parameters.
     *
     * @throws IllegalArgumentException if the text is blank
     */
    public BoundSql {
        if (requireNonNull(sql, "sql is null").isBlank()) {
            throw new IllegalArgumentException("The SQL is blank. For no filter, pass null in place of a BoundSql.");
        }
        parameters = Collections.unmodifiableList(new ArrayList<>(requireNonNull(parameters, "parameters is null")));
    }

    /** Returns SQL with its parameters, as in {@code BoundSql.of("customer = ?", name)}. */
    public static BoundSql of(String sql, @Nullable Object... parameters) {
        return new BoundSql(sql, Arrays.asList(requireNonNull(parameters, "parameters is null")));
    }
}
