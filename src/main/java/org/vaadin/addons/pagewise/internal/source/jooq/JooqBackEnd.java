package org.vaadin.addons.pagewise.internal.source.jooq;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableSupplier;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jooq.Comparator;
import org.jooq.Condition;
import org.jooq.Cursor;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.QueryPart;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Select;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.sql.ColumnTypes;
import org.vaadin.addons.pagewise.internal.source.sql.PlanRunner;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;
import org.vaadin.addons.pagewise.internal.source.sql.SqlBackEnd;
import org.vaadin.addons.pagewise.internal.source.sql.SqlWriter;
import org.vaadin.addons.pagewise.internal.source.sql.StatementPlan;

/** Answers seeks from a jOOQ select, as a derived table. */
public final class JooqBackEnd<T> extends SqlBackEnd<T, Condition> {
    private final SerializableSupplier<? extends DSLContext> context;
    private final SerializableFunction<Condition, ? extends Select<?>> select;
    private final SerializableFunction<Record, T> mapper;

    /** Names and not fields, which would bring their whole table and its converters into the session. */
    private final Map<String, String> fieldNames;

    private final Set<String> mayBeEnums = ConcurrentHashMap.newKeySet();

    /** The types that PostgreSQL must cast a text to, or it would not compare it as the column sorts. */
    private final Map<String, String> castTypes = new ConcurrentHashMap<>();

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
        Select<?> filtered = select.apply(filter == null ? DSL.noCondition() : filter);
        return work.apply(new Filtered(context.get(), requireNonNull(filtered, "The select function returned null")));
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
    public boolean mayCompareOutOfOrder(String property, Object value) {
        return mayBeEnums.contains(property);
    }

    private final class Filtered implements PlanRunner<T>, RowCondition.Renderer<Condition> {
        private final DSLContext sql;
        private final List<Field<?>> selected;
        private final Table<?> table;

        Filtered(DSLContext sql, Select<?> filtered) {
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
        }

        @Override
        public List<Row<T>> run(StatementPlan plan) {
            Condition where = plan.where().render(this);
            if (plan.select() == StatementPlan.Select.COUNT) {
                return Row.count(sql.select(DSL.count().coerce(Long.class))
                        .from(table)
                        .where(where)
                        .fetchSingle()
                        .value1());
            }
            List<Field<?>> own = plan.select() == StatementPlan.Select.ITEMS ? List.of(table.fields()) : List.of();
            return fetch(own, where, plan).stream()
                    .map(row -> new Row<>(own.isEmpty() ? null : toItem(row), toSortValues(row, own.size())))
                    .toList();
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
            return isNull ? field(property).isNull() : field(property).isNotNull();
        }

        private Field<Object> bind(String property, Object value) {
            Field<Object> field = field(property);
            String castType = castTypes.get(property);
            Object stored = field.getConverter().to(value);
            boolean text = stored instanceof String
                    || (stored != null && stored.getClass().getSimpleName().equals("PGobject"));
            if (castType == null || !text) {
                return DSL.val(value, field);
            }
            // The driver quotes a type's name only if its schema is not on the search path.
            QueryPart type = castType.startsWith("\"") ? DSL.sql(castType) : DSL.quotedName(castType);
            return DSL.field("cast({0} as {1})", field.getDataType(), DSL.val(String.valueOf(stored)), type);
        }

        /** Each sort value is followed by whether it is null, because a converter may turn null into a value. */
        private List<Record> fetch(List<Field<?>> itemFields, Condition where, StatementPlan plan) {
            List<Field<?>> fields = new ArrayList<>(itemFields);
            List<SortField<?>> orderBy = new ArrayList<>();
            for (QuerySortOrder order : plan.order().orders()) {
                Field<?> field = field(order.getSorted());
                fields.add(field.as("pagewise_sort_" + orderBy.size()));
                fields.add(DSL.when(field.isNull(), DSL.inline(1))
                        .otherwise(DSL.inline(0))
                        .as("pagewise_null_" + orderBy.size()));
                boolean ascending = order.getDirection() == SortDirection.ASCENDING;
                SortField<?> sorted = ascending ? field.asc() : field.desc();
                if (plan.nullable().contains(order.getSorted())) {
                    sorted = ascending ? sorted.nullsLast() : sorted.nullsFirst();
                }
                orderBy.add(sorted);
            }
            try (Cursor<Record> cursor = sql.select(fields)
                    .from(table)
                    .where(where)
                    .orderBy(orderBy)
                    .limit(plan.limit())
                    .offset(plan.skip())
                    .fetchLazy()) {
                noteTypes(cursor, plan, itemFields.size());
                return cursor.fetch();
            }
        }

        private void noteTypes(Cursor<Record> cursor, StatementPlan plan, int first) {
            boolean mySql = sql.family() == SQLDialect.MARIADB || sql.family() == SQLDialect.MYSQL;
            try {
                ResultSetMetaData types = requireNonNull(cursor.resultSet()).getMetaData();
                List<String> properties = plan.order().properties();
                for (int i = 0; i < properties.size(); i++) {
                    int index = first + 2 * i + 1;
                    if (mySql && ColumnTypes.mayBeEnum(types, index)) {
                        mayBeEnums.add(properties.get(i));
                    } else if (sql.family() == SQLDialect.POSTGRES && !ColumnTypes.isPlainText(types, index)) {
                        castTypes.put(properties.get(i), types.getColumnTypeName(index));
                    }
                }
            } catch (SQLException e) {
                throw new DataAccessException("Cannot read the types of the sort columns", e);
            }
        }

        private T toItem(Record row) {
            Record own = sql.newRecord(selected);
            own.fromArray(Arrays.copyOf(row.intoArray(), selected.size()));
            // An item that is a record must not take the connection into the session, nor count as changed.
            own.detach();
            markUnchanged(own);
            return requireNonNull(mapper.apply(own), "The mapper returned null");
        }

        @SuppressWarnings({"deprecation", "removal"}) // Its successor needs jOOQ 3.20.
        private void markUnchanged(Record row) {
            row.changed(false);
        }

        private List<@Nullable Object> toSortValues(Record row, int first) {
            List<@Nullable Object> values = new ArrayList<>();
            for (int i = first; i < row.size(); i += 2) {
                values.add(Integer.valueOf(1).equals(row.get(i + 1)) ? null : row.get(i));
            }
            return values;
        }

        @SuppressWarnings("unchecked") // It is only compared with values that were read from it.
        private Field<Object> field(String property) {
            String name = SqlWriter.columnFor(property, fieldNames);
            Field<?> field = table.field(name);
            if (field == null) {
                throw new IllegalArgumentException("Cannot sort by '" + property + "': the select has no field '" + name
                        + "'. Add it to the select.");
            }
            return (Field<Object>) field;
        }
    }
}
