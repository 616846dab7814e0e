package org.vaadin.addons.pagewise.internal.source.jdbc;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableSupplier;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.NonTransientDataAccessException;
import org.springframework.jdbc.BadSqlGrammarException;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.vaadin.addons.pagewise.internal.source.Measure;
import org.vaadin.addons.pagewise.internal.source.UserCondition;
import org.vaadin.addons.pagewise.internal.source.sql.ColumnTrait;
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

    private static final Pattern LEADING_WITH = Pattern.compile("(?is)(?:[\\s;]|--[^\\n]*|/\\*.*?\\*/)*+WITH\\b");

    private final SerializableSupplier<JdbcClient> client;
    private final BoundSql select;
    private final SerializableSupplier<RowMapper<T>> mapper;
    private final Map<String, String> columns;
    /** Sort properties whose column a result has shown to be one of the select's own, so that it is not sent twice. */
    private final Set<String> inTheSelect = ConcurrentHashMap.newKeySet();

    /** That of the last result. Behind a routing data source, the next may come from another product. */
    private volatile @Nullable JdbcDialect lastDialect;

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
        return work.apply(new PlanRunner<>() {
            @Override
            public List<Row<T>> run(StatementPlan plan) {
                return inDialect(dialect -> JdbcBackEnd.this.run(plan, filter, dialect));
            }

            @Override
            public List<@Nullable Object> measure(List<Measure> measures) {
                return inDialect(dialect -> new JdbcSummaries(statement(filter, dialect), columns).measure(measures));
            }

            @Override
            public Map<Integer, Long> countEach(String property, List<Object> values) {
                return inDialect(
                        dialect -> new JdbcSummaries(statement(filter, dialect), columns).countEach(property, values));
            }
        });
    }

    @Override
    public Optional<Object> describeRows() {
        return Optional.of(List.of(select, columns));
    }

    private JdbcStatement statement(@Nullable BoundSql filter, JdbcDialect dialect) {
        return new JdbcStatement(client.get(), select, filter, dialect);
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
    public BoundSql narrow(@Nullable BoundSql filter, UserCondition condition) {
        return JdbcFilter.narrow(filter, condition, columns);
    }

    private String column(String property) {
        return SqlWriter.columnFor(property, columns);
    }

    /** A JdbcClient shows its connection only through a result. */
    private JdbcDialect askDialect() {
        try {
            return requireNonNull(client.get()
                    .sql("SELECT 1" + JdbcStatement.from(select) + " WHERE 1 = 0")
                    .params(select.parameters())
                    .query((ResultSet none) -> JdbcDialect.of(productOf(none))));
        } catch (BadSqlGrammarException | UncategorizedSQLException refused) {
            if (LEADING_WITH.matcher(select.sql()).lookingAt()) {
                throw new IllegalArgumentException(
                        "The database refuses the select as a derived table, where SQL Server takes no WITH."
                                + " Write its common table expressions as subqueries, or select from a view. "
                                + refused.getMostSpecificCause().getMessage(),
                        refused);
            }
            throw refused;
        }
    }

    private static String productOf(ResultSet result) throws SQLException {
        return result.getStatement().getConnection().getMetaData().getDatabaseProductName();
    }

    private <R> R inDialect(Function<JdbcDialect, R> work) {
        JdbcDialect last = lastDialect;
        if (last == null) {
            last = askDialect();
            lastDialect = last;
        }
        try {
            return work.apply(last);
        } catch (NonTransientDataAccessException failure) {
            JdbcDialect now;
            try {
                now = askDialect();
            } catch (RuntimeException alsoFailed) {
                throw failure;
            }
            if (now == last) {
                throw failure;
            }
            return work.apply(now);
        }
    }

    private List<Row<T>> run(StatementPlan plan, @Nullable BoundSql filter, JdbcDialect dialect) {
        // In brackets, as a column may be an expression.
        SqlWriter writer =
                new SqlWriter(property -> "(" + column(property) + ")", dialect.nullTest(), new ArrayList<>());
        String where = plan.where().render(writer);
        JdbcStatement statement = statement(filter, dialect)
                .and(
                        where,
                        writer.parameters().stream().map(dialect::toParameter).toList());
        if (plan.select() == Select.COUNT) {
            return Row.count(statement.run("SELECT COUNT(*)", "", JdbcBackEnd::firstNumber));
        }
        if (plan.select() == Select.COUNT_TO_LIMIT) {
            return Row.count(statement.run(
                    "SELECT COUNT(*) FROM (SELECT 1 AS pagewise_one",
                    dialect.anyOrder() + dialect.limit(0, plan.limit()) + ") pagewise_counted",
                    JdbcBackEnd::firstNumber));
        }
        boolean items = plan.select() == Select.ITEMS;
        List<String> added = plan.order().properties().stream()
                .filter(property -> !items || !inTheSelect.contains(property))
                .toList();
        List<String> selected = new ArrayList<>(items ? List.of("pagewise_rows.*") : List.of());
        added.forEach(property -> selected.add(column(property) + " AS pagewise_sort_" + added.indexOf(property)));
        String order =
                SqlWriter.orderBy(plan.order().orders(), columns, plan.nullable(), dialect.hasNullOrderKeywords());
        return statement.run(
                "SELECT " + String.join(", ", selected),
                " ORDER BY " + order + dialect.limit(plan.skip(), plan.limit()),
                result -> read(result, plan, added));
    }

    private static Long firstNumber(ResultSet result) throws SQLException {
        if (!result.next()) {
            throw new SQLException("A count gave no row");
        }
        return result.getLong(1);
    }

    /** Asks for places and types once, as that costs more than reading a row. */
    private List<Row<T>> read(ResultSet result, StatementPlan plan, List<String> added) throws SQLException {
        String product = productOf(result);
        JdbcDialect dialect = JdbcDialect.of(product);
        lastDialect = dialect;
        ResultSetMetaData types = result.getMetaData();
        List<String> properties = plan.order().properties();
        int[] places = new int[properties.size()];
        JdbcDialect.ValueReader[] readers = new JdbcDialect.ValueReader[places.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = placeOf(properties.get(i), types, added);
            readers[i] = dialect.readerOf(types, places[i]);
            sortColumns.note(properties.get(i), ColumnTrait.of(product, types, places[i]));
        }
        RowMapper<T> items = plan.select() == Select.ITEMS ? mapper.get() : null;
        List<Row<T>> rows = new ArrayList<>();
        while (result.next()) {
            T item = items == null
                    ? null
                    : requireNonNull(items.mapRow(result, rows.size()), "The row mapper returned null");
            @Nullable Object[] values = new Object[places.length];
            for (int i = 0; i < places.length; i++) {
                try {
                    values[i] = readers[i].read(result, places[i]);
                } catch (SQLException | DateTimeException noSuchJavaValue) {
                    sortColumns.note(properties.get(i), Set.of(ColumnTrait.NOT_COMPARABLE));
                    values[i] = result.getString(places[i]);
                }
            }
            rows.add(new Row<>(item, Arrays.asList(values)));
        }
        return rows;
    }

    /** The result ends with a column for each added property. The others are among the select's own. */
    private int placeOf(String property, ResultSetMetaData result, List<String> added) throws SQLException {
        int ownColumns = result.getColumnCount() - added.size();
        int own = onlyColumnNamed(column(property), result, ownColumns);
        if (own > 0) {
            inTheSelect.add(property);
        } else if (!added.contains(property)) {
            inTheSelect.remove(property);
            throw new IllegalStateException("The select no longer has one column named " + column(property));
        }
        return added.contains(property) ? ownColumns + added.indexOf(property) + 1 : own;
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
