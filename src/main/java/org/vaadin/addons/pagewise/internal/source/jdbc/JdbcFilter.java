package org.vaadin.addons.pagewise.internal.source.jdbc;

import java.io.Serializable;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.SqlTypeValue;
import org.springframework.jdbc.core.StatementCreatorUtils;
import org.springframework.jdbc.support.SqlValue;
import org.vaadin.addons.pagewise.internal.source.UserCondition;
import org.vaadin.addons.pagewise.internal.source.sql.FilterRenderer;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;
import org.vaadin.addons.pagewise.internal.source.sql.SqlWriter;
import org.vaadin.addons.pagewise.spring.BoundSql;

/** Writes a user's filter as SQL with parameters. */
public record JdbcFilter(SqlWriter writer) implements FilterRenderer<String>, Serializable {
    /** Returns the application's condition and the user's, each in its own brackets. */
    public static BoundSql narrow(@Nullable BoundSql own, UserCondition condition, Map<String, String> columns) {
        SqlWriter writer = new SqlWriter(
                key -> "(" + FilterRenderer.columnFor(key, columns) + ")",
                JdbcDialect.STANDARD.nullTest(),
                new ArrayList<>());
        String sql = "(" + condition.render(new JdbcFilter(writer)) + ")";
        List<@Nullable Object> parameters = new ArrayList<>(own == null ? List.of() : own.parameters());
        parameters.addAll(writer.parameters());
        // The line break ends a comment on the last line of the application's text.
        return new BoundSql(own == null ? sql : "((" + own.sql() + "\n) AND " + sql + ")", parameters);
    }

    @Override
    public String join(boolean all, List<String> parts) {
        return writer.join(all, parts);
    }

    @Override
    public String not(String part) {
        return "(NOT (" + part + "))";
    }

    @Override
    public String contains(String property, String text) {
        writer.parameters().add(FilterRenderer.pattern(text));
        return lower(writer.column().apply(property)) + " LIKE " + lower("?") + " ESCAPE '" + ESCAPE + "'";
    }

    @Override
    public String compare(String property, RowCondition.Operator operator, Object value) {
        return writer.compare(property, operator, adapted(value));
    }

    @Override
    public String oneOf(String property, List<Object> values) {
        return writer.oneOf(property, values.stream().map(JdbcFilter::adapted).toList());
    }

    @Override
    public String isNull(String property, boolean isNull) {
        return writer.isNull(property, isNull);
    }

    /** An embedded H2 lowers by the JVM's locale, and in Turkish the small I has no dot. */
    private static String lower(String text) {
        return "I".toLowerCase(Locale.getDefault()).equals("i")
                ? "LOWER(" + text + ")"
                : "LOWER(REPLACE(" + text + ", 'I', 'i'))";
    }

    private static Object adapted(Object value) {
        Object plain = value instanceof Enum<?> constant ? constant.name() : value;
        return plain instanceof String || plain instanceof BigDecimal ? new Adapted(plain) : plain;
    }

    /** A value that looks at the database when it is bound, as the SQL is written without a connection. */
    private record Adapted(Object value) implements SqlValue, Serializable {
        @Override
        public void setValue(PreparedStatement statement, int index) throws SQLException {
            JdbcDialect dialect =
                    JdbcDialect.of(statement.getConnection().getMetaData().getDatabaseProductName());
            // SQLite's driver binds a decimal as text, which is greater than any computed number.
            Object bound = dialect == JdbcDialect.SQLITE && value instanceof BigDecimal number
                    ? number.doubleValue()
                    : dialect.toParameter(value);
            StatementCreatorUtils.setParameterValue(statement, index, SqlTypeValue.TYPE_UNKNOWN, bound);
        }

        @Override
        public void cleanup() {}

        @Override
        public String toString() {
            return value.toString();
        }
    }
}
