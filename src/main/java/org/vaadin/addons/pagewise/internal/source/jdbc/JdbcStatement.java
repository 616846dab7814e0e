package org.vaadin.addons.pagewise.internal.source.jdbc;

import static java.util.Objects.requireNonNull;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.ResultSetExtractor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.SqlValue;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.spring.BoundSql;

/** A statement over the filtered rows of a select, which can be cancelled. */
final class JdbcStatement {
    private final JdbcClient client;
    private final JdbcDialect dialect;
    private final StringBuilder rows;
    private final List<@Nullable Object> parameters;

    JdbcStatement(JdbcClient client, BoundSql select, @Nullable BoundSql filter, JdbcDialect dialect) {
        this.client = client;
        this.dialect = dialect;
        rows = new StringBuilder(from(select))
                .append(filter == null ? " WHERE 1 = 1" : " WHERE (" + filter.sql() + "\n)");
        parameters = new ArrayList<>(select.parameters());
        parameters.addAll(filter == null ? List.of() : filter.parameters());
    }

    /** The line break ends a comment on the select's last line. */
    static String from(BoundSql select) {
        return " FROM (" + select.sql() + "\n) pagewise_rows";
    }

    JdbcDialect dialect() {
        return dialect;
    }

    JdbcStatement and(String condition, List<?> values) {
        rows.append(" AND ").append(condition);
        parameters.addAll(values);
        return this;
    }

    /** Takes the parameters of the text that will stand before the rows. */
    JdbcStatement startingWith(List<?> values) {
        parameters.addAll(0, values);
        return this;
    }

    /** Runs the rows' FROM and WHERE between two texts. */
    <R> R run(String before, String after, ResultSetExtractor<R> reader) {
        return Cancellation.statement(stopBy -> {
            if (Cancellation.isPossible()) {
                and("1 = ?", List.of(new Handle(stopBy)));
            }
            return requireNonNull(
                    client.sql(before + rows + after).params(parameters).query(reader));
        });
    }

    /** A JdbcClient shows its statement only to a parameter. */
    private record Handle(Consumer<Cancellation.Stoppable> stopBy) implements SqlValue {
        @Override
        public void setValue(PreparedStatement statement, int index) throws SQLException {
            statement.setInt(index, 1);
            stopBy.accept(statement::cancel);
        }

        @Override
        public void cleanup() {}
    }
}
