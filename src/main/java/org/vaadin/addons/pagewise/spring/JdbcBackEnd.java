package org.vaadin.addons.pagewise.spring;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.vaadin.addons.pagewise.data.SeekConditions;
import org.vaadin.addons.pagewise.internal.seek.SortedRow;
import org.vaadin.addons.pagewise.internal.seek.SqlText;
import org.vaadin.addons.pagewise.internal.seek.SqlConditions;
import org.vaadin.addons.pagewise.internal.sql.ColumnTypes;
import org.vaadin.addons.pagewise.internal.sql.DatabaseBackEnd;
import org.vaadin.addons.pagewise.internal.sql.Run;
import org.vaadin.addons.pagewise.internal.sql.Statements;

/** Answers seeks from a select, as a derived table. */
final class JdbcBackEnd<T> extends DatabaseBackEnd<T, BoundSql> {
    private final SerializableSupplier<JdbcClient> client;
    private final BoundSql select;
    private final SerializableSupplier<RowMapper<T>> mapper;
    private final Map<String, String> columns;
    private final Set<String> mayBeEnums = ConcurrentHashMap.newKeySet();
    private volatile @Nullable JdbcDialect dialect;

    JdbcBackEnd(
            SerializableSupplier<JdbcClient> client,
            BoundSql select,
            SerializableSupplier<RowMapper<T>> mapper,
            Map<String, String> columns) {
        this.client = client;
        this.select = select;
        this.mapper = mapper;
        this.columns = columns;
    }

    @Override
    protected <R> R with(@Nullable BoundSql filter, Function<Statements<T>, R> work) {
        return work.apply(new Filtered(filter));
    }

    @Override
    public void checkSortable(String property) {
        column(property);
    }

    @Override
    public boolean refusesToSortBy(String property) {
        return !columns.containsKey(property);
    }

    @Override
    public boolean mayCompareOutOfOrder(String property, Object value) {
        return mayBeEnums.contains(property);
    }

    private String column(String property) {
        return SqlConditions.columnFor(property, columns);
    }

    /** The line break ends a comment on the select's last line. */
    private String from() {
        return " FROM (" + select.sql() + "\n) pagewise_rows";
    }

    /** A JdbcClient shows its connection only through a result. */
    private JdbcDialect dialect() {
        JdbcDialect known = dialect;
        if (known == null) {
            known = requireNonNull(client.get()
                    .sql("SELECT 1" + from() + " WHERE 1 = 0")
                    .params(select.parameters())
                    .query((ResultSet none) ->
                            JdbcDialect.of(none.getStatement().getConnection().getMetaData())));
            dialect = known;
        }
        return known;
    }

    private final class Filtered implements Statements<T> {
        private final @Nullable BoundSql filter;

        Filtered(@Nullable BoundSql filter) {
            this.filter = filter;
        }

        @Override
        public List<SortedRow<T>> rows(Run run, long skip, int limit) {
            RowMapper<T> items = mapper.get();
            SortValueMapper values = new SortValueMapper(run.order().properties());
            return statement("pagewise_rows.*, " + sortColumns(run), run, orderAndLimit(run, skip, limit))
                    .query((row, number) -> new SortedRow<>(
                            requireNonNull(items.mapRow(row, number), "The row mapper returned null"),
                            values.mapRow(row, number)))
                    .list();
        }

        @Override
        public List<List<@Nullable Object>> sortValues(Run run, long skip, int limit) {
            return statement(sortColumns(run), run, orderAndLimit(run, skip, limit))
                    .query(new SortValueMapper(run.order().properties()))
                    .list();
        }

        @Override
        public long count(Run run) {
            return statement("COUNT(*)", run, "").query(Long.class).single();
        }

        private JdbcClient.StatementSpec statement(String selected, Run run, String tail) {
            List<@Nullable Object> parameters = new ArrayList<>(select.parameters());
            List<String> conditions = new ArrayList<>();
            if (filter != null) {
                conditions.add("(" + filter.sql() + "\n)");
                parameters.addAll(filter.parameters());
            }
            for (SqlText condition : run.conditions(new Conditions(columns, run.nullable()))) {
                conditions.add(condition.sql());
                condition.parameters().forEach(value -> parameters.add(dialect().toParameter(value)));
            }
            String where = conditions.isEmpty() ? "" : " WHERE " + String.join(" AND ", conditions);
            return client.get()
                    .sql("SELECT " + selected + from() + where + tail)
                    .params(parameters);
        }

        private String sortColumns(Run run) {
            List<String> properties = run.order().properties();
            return IntStream.range(0, properties.size())
                    .mapToObj(i -> column(properties.get(i)) + " AS pagewise_sort_" + i)
                    .collect(Collectors.joining(", "));
        }

        private String orderAndLimit(Run run, long skip, int limit) {
            return run.order().orders().stream()
                            .map(order -> SqlText.orderBy(
                                    column(order.getSorted()),
                                    order,
                                    run.nullable().contains(order.getSorted()),
                                    dialect().hasNullOrderKeywords()))
                            .collect(Collectors.joining(", ", " ORDER BY ", ""))
                    + dialect().limit(skip, limit);
        }
    }

    /** Reads the last columns of one result. It asks for their types once, as that costs more than reading a row. */
    private final class SortValueMapper implements RowMapper<List<@Nullable Object>>, Serializable {
        private final List<String> properties;
        private final List<@Nullable Class<?>> types = new ArrayList<>();
        private int firstColumn;

        SortValueMapper(List<String> properties) {
            this.properties = properties;
        }

        @Override
        public List<@Nullable Object> mapRow(ResultSet row, int number) throws SQLException {
            if (types.isEmpty()) {
                learn(row.getMetaData());
            }
            List<@Nullable Object> values = new ArrayList<>(types.size());
            for (int i = 0; i < types.size(); i++) {
                values.add(dialect().read(row, firstColumn + i, types.get(i)));
            }
            return values;
        }

        private void learn(ResultSetMetaData columns) throws SQLException {
            firstColumn = columns.getColumnCount() - properties.size() + 1;
            for (int i = 0; i < properties.size(); i++) {
                types.add(dialect().typeToRead(columns, firstColumn + i));
                if (dialect() == JdbcDialect.MYSQL && ColumnTypes.mayBeEnum(columns, firstColumn + i)) {
                    mayBeEnums.add(properties.get(i));
                }
            }
        }
    }

    /** In brackets, as a column may be an expression. */
    private static final class Conditions extends SqlConditions implements SeekConditions<SqlText> {
        Conditions(Map<String, String> columns, Set<String> nullable) {
            super(property -> "(" + columnFor(property, columns) + ")", nullable);
        }
    }
}
