package org.vaadin.addons.pagewise.internal.source.jdbc;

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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.vaadin.addons.pagewise.internal.source.sql.ColumnTypes;
import org.vaadin.addons.pagewise.internal.source.sql.PlanRunner;
import org.vaadin.addons.pagewise.internal.source.sql.PlanRunner.Row;
import org.vaadin.addons.pagewise.internal.source.sql.SqlBackEnd;
import org.vaadin.addons.pagewise.internal.source.sql.SqlWriter;
import org.vaadin.addons.pagewise.internal.source.sql.StatementPlan;
import org.vaadin.addons.pagewise.internal.source.sql.StatementPlan.Select;
import org.vaadin.addons.pagewise.spring.BoundSql;

/** Answers seeks from a select, as a derived table. */
public final class JdbcBackEnd<T> extends SqlBackEnd<T, BoundSql> {
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_]\\w*");

    private final SerializableSupplier<JdbcClient> client;
    private final BoundSql select;
    private final SerializableSupplier<RowMapper<T>> mapper;
    private final Map<String, String> columns;
    private final Set<String> mayBeEnums = ConcurrentHashMap.newKeySet();
    /** Sort properties whose column a result has shown to be one of the select's own, so that it is not sent twice. */
    private final Set<String> inTheSelect = ConcurrentHashMap.newKeySet();

    private volatile @Nullable JdbcDialect dialect;

    public JdbcBackEnd(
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
    protected <R> R with(@Nullable BoundSql filter, Function<PlanRunner<T>, R> work) {
        return work.apply(plan -> run(plan, filter));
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
        return SqlWriter.columnFor(property, columns);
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

    private List<Row<T>> run(StatementPlan plan, @Nullable BoundSql filter) {
        if (plan.select() == Select.COUNT) {
            return Row.count(
                    statement("COUNT(*)", plan, filter, "").query(Long.class).single());
        }
        RowMapper<T> items = plan.select() == Select.ITEMS ? mapper.get() : null;
        List<String> properties = plan.order().properties();
        List<String> added = properties.stream()
                .filter(property -> items == null || !inTheSelect.contains(property))
                .toList();
        List<String> selected = new ArrayList<>(items == null ? List.of() : List.of("pagewise_rows.*"));
        added.forEach(property -> selected.add(column(property) + " AS pagewise_sort_" + added.indexOf(property)));
        SortValueMapper values = new SortValueMapper(properties, added);
        String tail = " ORDER BY "
                + SqlWriter.orderBy(
                        plan.order().orders(),
                        columns,
                        plan.nullable(),
                        dialect().hasNullOrderKeywords()) + dialect().limit(plan.skip(), plan.limit());
        return statement(String.join(", ", selected), plan, filter, tail)
                .query((row, number) -> new Row<>(
                        items == null
                                ? null
                                : requireNonNull(items.mapRow(row, number), "The row mapper returned null"),
                        values.mapRow(row, number)))
                .list();
    }

    private JdbcClient.StatementSpec statement(
            String selected, StatementPlan plan, @Nullable BoundSql filter, String tail) {
        // In brackets, as a column may be an expression.
        SqlWriter writer = new SqlWriter(property -> "(" + column(property) + ")", new ArrayList<>());
        String where = (filter == null ? "" : "(" + filter.sql() + "\n) AND ")
                + plan.where().render(writer);
        return client.get()
                .sql("SELECT " + selected + from() + " WHERE " + where + tail)
                .params(select.parameters())
                .params(filter == null ? List.of() : filter.parameters())
                .params(writer.parameters().stream()
                        .map(value -> dialect().toParameter(value))
                        .toList());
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

            List<@Nullable Object> values = new ArrayList<>(places.length);
            for (int i = 0; i < places.length; i++) {
                values.add(requireNonNull(readers[i]).read(row, places[i]));
            }
            return values;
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
}
