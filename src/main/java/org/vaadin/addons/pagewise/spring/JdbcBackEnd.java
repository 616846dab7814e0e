package org.vaadin.addons.pagewise.spring;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.vaadin.addons.pagewise.data.SeekConditions;
import org.vaadin.addons.pagewise.internal.source.keyset.SortedRow;
import org.vaadin.addons.pagewise.internal.source.sql.ColumnTypes;
import org.vaadin.addons.pagewise.internal.source.sql.DatabaseBackEnd;
import org.vaadin.addons.pagewise.internal.source.sql.Run;
import org.vaadin.addons.pagewise.internal.source.sql.SqlConditions;
import org.vaadin.addons.pagewise.internal.source.sql.SqlText;
import org.vaadin.addons.pagewise.internal.source.sql.Statements;

/** Answers seeks from a select, as a derived table. */
final class JdbcBackEnd<T> extends DatabaseBackEnd<T, BoundSql> {
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_]\\w*");

    private final SerializableSupplier<JdbcClient> client;
    private final BoundSql select;
    private final SerializableSupplier<RowMapper<T>> mapper;
    private final Map<String, String> columns;
    private final Set<String> mayBeEnums = ConcurrentHashMap.newKeySet();
    /** Sort properties whose column a result has shown to be one of the select's own, so that it is not sent twice. */
    private final Set<String> inTheSelect = ConcurrentHashMap.newKeySet();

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
            List<String> properties = run.order().properties();
            List<String> added = properties.stream()
                    .filter(property -> !inTheSelect.contains(property))
                    .toList();
            SortValueMapper values = new SortValueMapper(properties, added);
            String selected = added.isEmpty() ? "pagewise_rows.*" : "pagewise_rows.*, " + sortColumns(added);
            return statement(selected, run, orderAndLimit(run, skip, limit))
                    .query((row, number) -> new SortedRow<>(
                            requireNonNull(items.mapRow(row, number), "The row mapper returned null"),
                            values.mapRow(row, number)))
                    .list();
        }

        @Override
        public List<List<@Nullable Object>> sortValues(Run run, long skip, int limit) {
            List<String> properties = run.order().properties();
            return statement(sortColumns(properties), run, orderAndLimit(run, skip, limit))
                    .query(new SortValueMapper(properties, properties))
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

        private String sortColumns(List<String> properties) {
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

    /** Reads the sort values of one result. It asks for places and types once, as that costs more than reading a row. */
    private final class SortValueMapper implements RowMapper<List<@Nullable Object>>, Serializable {
        private final List<String> properties;
        private final List<String> added;
        private final int[] places;
        private final JdbcDialect.@Nullable ValueReader[] readers;

        /** The result ends with a column for each added property. The others are among the select's own. */
        SortValueMapper(List<String> properties, List<String> added) {
            this.properties = properties;
            this.added = added;
            places = new int[properties.size()];
            readers = new JdbcDialect.ValueReader[properties.size()];
        }

        @Override
        public List<@Nullable Object> mapRow(ResultSet row, int number) throws SQLException {
            if (readers[0] == null) {
                learn(row.getMetaData());
            }
            if (places.length == 1) {
                return Collections.singletonList(read(row, 0));
            }
            List<@Nullable Object> values = new ArrayList<>(places.length);
            for (int i = 0; i < places.length; i++) {
                values.add(read(row, i));
            }
            return Collections.unmodifiableList(values);
        }

        private @Nullable Object read(ResultSet row, int index) throws SQLException {
            return requireNonNull(readers[index]).read(row, places[index]);
        }

        private void learn(ResultSetMetaData result) throws SQLException {
            int ownColumns = result.getColumnCount() - added.size();
            for (int i = 0; i < places.length; i++) {
                String property = properties.get(i);
                int own = onlyColumnNamed(column(property), result, ownColumns);
                if (own > 0) {
                    inTheSelect.add(property);
                } else if (!added.contains(property)) {
                    inTheSelect.remove(property);
                    throw new IllegalStateException("The select no longer has one column named " + column(property));
                }
                places[i] = added.contains(property) ? ownColumns + added.indexOf(property) + 1 : own;
                readers[i] = dialect().readerOf(result, places[i]);
                if (dialect() == JdbcDialect.MYSQL && ColumnTypes.mayBeEnum(result, places[i])) {
                    mayBeEnums.add(property);
                }
            }
        }
    }

    /** Returns the place of the one column, among a result's first, that a plain name can mean; or else 0. */
    private static int onlyColumnNamed(String name, ResultSetMetaData result, int among) throws SQLException {
        int found = 0;
        for (int place = 1; place <= among; place++) {
            if (name.equalsIgnoreCase(result.getColumnLabel(place))) {
                if (found > 0) {
                    return 0;
                }
                found = place;
            }
        }
        return found > 0 && PLAIN_NAME.matcher(name).matches() ? found : 0;
    }

    /** In brackets, as a column may be an expression. */
    private static final class Conditions extends SqlConditions implements SeekConditions<SqlText> {
        Conditions(Map<String, String> columns, Set<String> nullable) {
            super(property -> "(" + columnFor(property, columns) + ")", nullable);
        }
    }
}
