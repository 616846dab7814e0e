package org.vaadin.addons.pagewise.internal.source.jooq;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.BindingGetResultSetContext;
import org.jooq.BindingSetStatementContext;
import org.jooq.CaseConditionStep;
import org.jooq.Comparator;
import org.jooq.Condition;
import org.jooq.Converter;
import org.jooq.Converters;
import org.jooq.Cursor;
import org.jooq.DSLContext;
import org.jooq.DataType;
import org.jooq.ExecuteListener;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Record1;
import org.jooq.ResultQuery;
import org.jooq.SQLDialect;
import org.jooq.Select;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.AbstractBinding;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.Measure;
import org.vaadin.addons.pagewise.internal.source.UserCondition;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;
import org.vaadin.addons.pagewise.internal.source.sql.ColumnTrait;
import org.vaadin.addons.pagewise.internal.source.sql.FilterRenderer;
import org.vaadin.addons.pagewise.internal.source.sql.PlanRunner;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;
import org.vaadin.addons.pagewise.internal.source.sql.SqlBackEnd;
import org.vaadin.addons.pagewise.internal.source.sql.SqlWriter;
import org.vaadin.addons.pagewise.internal.source.sql.StatementPlan;

/** Answers seeks from a jOOQ select, as a derived table. */
public final class JooqBackEnd<T> extends SqlBackEnd<T, Condition> {
    private static final DataType<Object> UNTYPED_TEXT = SQLDataType.OTHER.asConvertedDataType(new UntypedText());

    private final SerializableSupplier<? extends DSLContext> context;
    private final SerializableFunction<Condition, ? extends Select<?>> select;
    private final SerializableFunction<Record, T> mapper;

    /** Names and not fields, which would bring their whole table and its converters into the session. */
    private final Map<String, String> fieldNames;

    public JooqBackEnd(
            SerializableSupplier<? extends DSLContext> context,
            SerializableFunction<Condition, ? extends Select<?>> select,
            SerializableFunction<Record, T> mapper,
            Map<String, ? extends Field<?>> columns) {
        this.context = context;
        this.select = select;
        this.mapper = mapper;
        fieldNames = columns.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, column -> column.getValue().getName()));
    }

    @Override
    protected <R> R with(@Nullable Condition filter, Function<PlanRunner<T>, R> work) {
        NarrowedCondition users = filter instanceof NarrowedCondition narrowed ? narrowed : null;
        Condition own = users == null ? filter : users.own;
        Select<?> filtered = select.apply(own == null ? DSL.noCondition() : own);
        return work.apply(
                new Filtered(context.get(), requireNonNull(filtered, "The select function returned null"), users));
    }

    @Override
    public Optional<Object> describeRows() {
        return Optional.of(List.of(select.apply(DSL.noCondition()).toString(), fieldNames));
    }

    @Override
    public void checkSortable(String property) {
        SqlWriter.columnFor(property, fieldNames);
    }

    @Override
    public boolean refusesToSortBy(String property) {
        return !fieldNames.containsKey(property);
    }

    @Override
    public boolean findsItems(SeekOrder order) {
        return with(
                null,
                runner -> order.keys().stream()
                        .allMatch(key -> ((Filtered) runner)
                                .selectedField(key)
                                .getConverter()
                                .toSupported()));
    }

    @Override
    public Condition narrow(@Nullable Condition filter, UserCondition condition) {
        return new NarrowedCondition(filter, condition, this);
    }

    List<Field<?>> selectedFields() {
        return select.apply(DSL.noCondition()).getSelect();
    }

    String fieldNameOf(String key) {
        return FilterRenderer.columnFor(key, fieldNames);
    }

    private final class Filtered implements PlanRunner<T>, RowCondition.Renderer<Condition> {
        private final DSLContext sql;
        private final List<Field<?>> selected;
        private final Table<?> table;
        private final Condition usersFilter;

        Filtered(DSLContext sql, Select<?> filtered, @Nullable NarrowedCondition users) {
            this.sql = sql;
            selected = filtered.getSelect();
            if (selected.isEmpty()) {
                throw new IllegalArgumentException("jOOQ does not know the fields of the select. List them in it.");
            }
            Set<String> names = new HashSet<>();
            for (Field<?> field : selected) {
                if (!names.add(field.getName())) {
                    throw new IllegalArgumentException("The select has two fields named '" + field.getName()
                            + "'. Give one another name with as().");
                }
            }
            table = filtered.asTable("pagewise_rows");
            usersFilter = users == null ? DSL.noCondition() : users.over(List.of(table.fields()));
        }

        @Override
        public List<Row<T>> run(StatementPlan plan) {
            Condition where = usersFilter.and(plan.where().render(this));
            if (plan.select() == StatementPlan.Select.COUNT) {
                return count(in ->
                        in.select(DSL.count().coerce(Long.class)).from(table).where(where));
            }
            if (plan.select() == StatementPlan.Select.COUNT_TO_LIMIT) {
                return count(in -> in.select(DSL.count().coerce(Long.class))
                        .from(DSL.selectOne()
                                .from(table)
                                .where(where)
                                .limit(DSL.inline(plan.limit()))
                                .asTable("pagewise_counted")));
            }
            List<Field<?>> own = plan.select() == StatementPlan.Select.ITEMS ? selected : List.of();
            return cancellably(in -> fetch(in, own, where, plan)).stream()
                    .map(row -> new Row<>(
                            own.isEmpty() ? null : toItem(row),
                            toSortValues(row, own.size(), plan.order().properties())))
                    .toList();
        }

        @Override
        public List<@Nullable Object> measure(List<Measure> measures) {
            List<Field<?>> fields = IntStream.range(0, measures.size())
                    .<Field<?>>mapToObj(i -> fieldFor(measures.get(i)).as("pagewise_" + i))
                    .toList();
            return cancellably(in -> in.select(fields)
                    .from(table)
                    .where(usersFilter)
                    .fetchSingle()
                    .intoList());
        }

        @Override
        public Map<Integer, Long> countEach(String property, List<Object> values) {
            Field<?> field = selectedField(property);
            JooqFilter tests = new JooqFilter(any -> field);
            CaseConditionStep<Integer> index = DSL.when(tests.oneOf(property, values.subList(0, 1)), DSL.inline(0));
            for (int i = 1; i < values.size(); i++) {
                index = index.when(tests.oneOf(property, values.subList(i, i + 1)), DSL.inline(i));
            }
            Field<Integer> indexField = index;
            Map<Integer, Long> counts = new HashMap<>();
            cancellably(in -> in.select(indexField, DSL.count().coerce(Long.class))
                            .from(table)
                            .where(usersFilter)
                            .and(tests.oneOf(property, values))
                            .groupBy(field)
                            .fetch())
                    .forEach(group -> counts.merge(group.value1(), group.value2(), Long::sum));
            return counts;
        }

        private Field<?> fieldFor(Measure measure) {
            Field<?> field = selectedField(measure.property());
            return switch (measure.operation()) {
                case SUM -> {
                    if (field.getConverter().fromType() != field.getConverter().toType()) {
                        throw new IllegalArgumentException("Cannot add up '" + measure.property()
                                + "', which has a converter. Select the stored number as well, and name that.");
                    }
                    if (measure.addsDecimals() && sql.family() == SQLDialect.SQLITE) {
                        yield DSL.sum(DSL.round(field.coerce(BigDecimal.class).times(DSL.inline(Measure.PARTS_OF_ONE))))
                                .divide(DSL.inline(Measure.PARTS_OF_ONE));
                    }
                    if (measure.addsFloats()) {
                        yield DSL.sum(DSL.field("({0} * 1.0)", BigDecimal.class, field));
                    }
                    yield DSL.sum(
                            measure.addsWholeNumbers()
                                    ? field.cast(SQLDataType.DECIMAL(38, 0))
                                    : field.coerce(BigDecimal.class));
                }
                case COUNT -> DSL.count(field).coerce(Long.class);
                case MIN -> DSL.min(field);
                case MAX -> DSL.max(field);
            };
        }

        private List<Row<T>> count(Function<DSLContext, ResultQuery<Record1<Long>>> query) {
            return Row.count(cancellably(in -> query.apply(in).fetchSingle().value1()));
        }

        private <R> R cancellably(Function<DSLContext, R> work) {
            return Cancellation.statement(stopBy -> work.apply(
                    Cancellation.isPossible()
                            ? sql.configuration()
                                    .deriveAppending(ExecuteListener.onExecuteStart(
                                            call -> stopBy.accept(requireNonNull(call.statement())::cancel)))
                                    .dsl()
                            : sql));
        }

        @Override
        public Condition join(boolean all, List<Condition> parts) {
            return all ? DSL.and(parts) : DSL.or(parts);
        }

        @Override
        public Condition compare(String property, RowCondition.Operator operator, Object value) {
            Comparator comparator =
                    switch (operator) {
                        case LESS -> Comparator.LESS;
                        case AT_MOST -> Comparator.LESS_OR_EQUAL;
                        case EQUAL -> Comparator.EQUALS;
                        case AT_LEAST -> Comparator.GREATER_OR_EQUAL;
                        case GREATER -> Comparator.GREATER;
                    };
            return field(property).compare(comparator, bind(property, value));
        }

        @Override
        public Condition oneOf(String property, List<Object> values) {
            return field(property)
                    .in(values.stream().map(value -> bind(property, value)).toArray(Field<?>[]::new));
        }

        @Override
        public Condition isNull(String property, boolean isNull) {
            Field<Object> field = field(property);
            if (!isNull) {
                return field.isNotNull();
            }
            // There, IS NULL can also find zero dates.
            return sql.family() == SQLDialect.MYSQL || sql.family() == SQLDialect.MARIADB
                    ? DSL.condition("{0} <=> null", field)
                    : field.isNull();
        }

        private Field<Object> bind(String property, Object value) {
            Field<Object> field = field(property);
            Object stored = field.getConverter().to(value);
            boolean text = stored instanceof String
                    || (stored != null && stored.getClass().getSimpleName().equals("PGobject"));
            return text
                            && sql.family() == SQLDialect.POSTGRES
                            && sortColumns.has(property, ColumnTrait.NEEDS_UNTYPED_TEXT)
                    ? DSL.val(String.valueOf(stored), UNTYPED_TEXT)
                    : DSL.val(value, field);
        }

        /** Each sort value is followed by whether it is null, because a converter may turn null into a value. */
        private List<Record> fetch(DSLContext in, List<Field<?>> itemFields, Condition where, StatementPlan plan) {
            List<Field<?>> fields = new ArrayList<>();
            // By name, as SQL Server refuses a column twice.
            Map<String, SortField<?>> orderBy = new LinkedHashMap<>();
            for (QuerySortOrder order : plan.order().orders()) {
                Field<?> field = field(order.getSorted());
                int number = fields.size() / 2;
                fields.add(field.as("pagewise_sort_" + number));
                fields.add(DSL.when(field.isNull(), DSL.inline(1))
                        .otherwise(DSL.inline(0))
                        .as("pagewise_null_" + number));
                boolean ascending = order.getDirection() == SortDirection.ASCENDING;
                SortField<?> sorted = ascending ? field.asc() : field.desc();
                if (plan.nullable().contains(order.getSorted())) {
                    sorted = ascending ? sorted.nullsLast() : sorted.nullsFirst();
                }
                orderBy.putIfAbsent(field.getName(), sorted);
            }
            // Where a nested row takes several columns, only the select's own field can read them.
            boolean nested = itemFields.stream()
                    .anyMatch(field ->
                            Record.class.isAssignableFrom(field.getConverter().fromType()));
            List<Field<?>> own = nested
                    ? List.of(DSL.field("{0}.*", table.getUnqualifiedName()))
                    : itemFields.isEmpty() ? List.of() : List.of(table.fields());
            try (Cursor<Record> cursor = in.select(own)
                    .select(fields)
                    .from(table)
                    .where(where)
                    .orderBy(orderBy.values())
                    .limit(plan.limit())
                    .offset(plan.skip())
                    .coerce(Stream.concat(itemFields.stream(), fields.stream()).toList())
                    .fetchLazy()) {
                noteTraits(requireNonNull(cursor.resultSet()), plan.order().properties());
                return cursor.fetch();
            } catch (SQLException e) {
                throw new DataAccessException("Cannot read the types of the sort columns", e);
            }
        }

        /** Counts from the end, as a nested row may take several columns. */
        private void noteTraits(ResultSet result, List<String> properties) throws SQLException {
            ResultSetMetaData types = result.getMetaData();
            String product = result.getStatement().getConnection().getMetaData().getDatabaseProductName();
            for (int i = 0; i < properties.size(); i++) {
                sortColumns.note(
                        properties.get(i),
                        ColumnTrait.of(product, types, types.getColumnCount() - 2 * (properties.size() - i) + 1));
            }
        }

        private T toItem(Record row) {
            Record own = sql.newRecord(selected);
            for (int i = 0; i < selected.size(); i++) {
                set(own, own.field(i), row.get(i));
            }
            // An item that is a record must not take the connection into the session, nor count as changed.
            own.detach();
            markUnchanged(own);
            return requireNonNull(mapper.apply(own), "The mapper returned null");
        }

        @SuppressWarnings("unchecked") // The value was read from this field, and must not be converted a second time.
        private <V> void set(Record row, @Nullable Field<V> field, @Nullable Object value) {
            row.set(field, (V) value);
        }

        @SuppressWarnings({"deprecation", "removal"}) // Its successor needs jOOQ 3.20.
        private void markUnchanged(Record row) {
            row.changed(false);
        }

        private List<@Nullable Object> toSortValues(Record row, int first, List<String> properties) {
            List<@Nullable Object> values = new ArrayList<>();
            for (int i = first; i < row.size(); i += 2) {
                boolean isNull = Integer.valueOf(1).equals(row.get(i + 1));
                if (!isNull && row.get(i) == null) {
                    sortColumns.note(properties.get(values.size()), Set.of(ColumnTrait.NOT_COMPARABLE));
                }
                values.add(isNull ? null : row.get(i));
            }
            return values;
        }

        @SuppressWarnings("unchecked") // It is only compared with values that were read from it.
        private Field<Object> field(String property) {
            Field<?> field = selectedField(property);
            // What convertFrom gives cannot be sent back, so a seek takes the stored value.
            return (Field<Object>)
                    (field.getConverter().toSupported()
                            ? field
                            : field.coerce(field.getConverter().fromType()));
        }

        private Field<?> selectedField(String property) {
            String name = SqlWriter.columnFor(property, fieldNames);
            Field<?> field = table.field(name);
            if (field == null) {
                throw new IllegalArgumentException("Cannot sort by '" + property + "': the select has no field '" + name
                        + "'. Add it to the select.");
            }
            return field;
        }
    }

    /** Leaves it to PostgreSQL to choose a parameter's type. */
    private static final class UntypedText extends AbstractBinding<Object, Object> {
        @Override
        public Converter<Object, Object> converter() {
            return Converters.identity(Object.class);
        }

        @Override
        public void set(BindingSetStatementContext<Object> parameter) throws SQLException {
            parameter.statement().setObject(parameter.index(), parameter.value(), Types.OTHER);
        }

        @Override
        public void get(BindingGetResultSetContext<Object> column) throws SQLException {
            column.value(column.resultSet().getString(column.index()));
        }
    }
}
