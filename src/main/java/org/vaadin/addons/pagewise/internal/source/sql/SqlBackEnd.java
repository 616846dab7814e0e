package org.vaadin.addons.pagewise.internal.source.sql;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.ValueProvider;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.internal.source.Measure;
import org.vaadin.addons.pagewise.internal.source.keyset.Seek;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekBackEnd;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;
import org.vaadin.addons.pagewise.internal.source.keyset.SortValueEquality;
import org.vaadin.addons.pagewise.internal.source.keyset.SortedRow;
import org.vaadin.addons.pagewise.internal.source.sql.PlanRunner.Row;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition.Operator;
import org.vaadin.addons.pagewise.internal.source.sql.StatementPlan.Select;

/** Plans seeks as statements that an index can serve. A data layer only has to bring a {@link PlanRunner}. */
public abstract class SqlBackEnd<T, F> implements SeekBackEnd<T, F> {
    protected final SortColumns sortColumns = new SortColumns();

    private @Nullable BackEndSource<T, F> source;

    /** The most rows that a statement has given. A shorter answer was not cut by a limit such as JDBC's maxRows. */
    private volatile int longestAnswer;

    /** Whether an item's key has been seen to differ from its columns, as a wrapped or a formatted one does. */
    private volatile boolean keysAreConverted;

    /** Splits keys to keep within Oracle's 1,000 in a list, SQL Server's 2,100 parameters and SQLite's depth of 1,000. */
    protected static List<List<List<@Nullable Object>>> inChunks(List<List<@Nullable Object>> keys) {
        List<List<List<@Nullable Object>>> chunks = new ArrayList<>();
        int size = keys.isEmpty() ? 1 : Math.min(512, 1024 / keys.get(0).size());
        for (int from = 0; from < keys.size(); from += size) {
            chunks.add(keys.subList(from, Math.min(keys.size(), from + size)));
        }
        return chunks;
    }

    protected abstract <R> R with(@Nullable F filter, Function<PlanRunner<T>, R> work);

    public KeysetSource<T, F> toSource(String keyProperty, ValueProvider<T, ?> key) {
        source = new BackEndSource<>(keyProperty, key, this);
        return source;
    }

    @Override
    public boolean knowsItsDatabase() {
        return true;
    }

    @Override
    public boolean canNarrow() {
        return true;
    }

    @Override
    public boolean takesValuesOf(SeekOrder order) {
        return sortColumns.allowSeeking(order);
    }

    @Override
    public boolean canResume() {
        if (!sortColumns.areKnown(byKey())) {
            sortValues(new Seek<>(byKey(), null, List.of(), 0, 1));
        }
        return takesValuesOf(byKey());
    }

    @Override
    public boolean mayCompareOutOfOrder(String property, Object value) {
        return sortColumns.mayCompareOutOfOrder(property, value);
    }

    @Override
    public boolean mayTieWithOthers(String property, Object value) {
        return sortColumns.mayTieWithOthers(property, value);
    }

    @Override
    public List<SortedRow<T>> rows(Seek<F> seek) {
        List<SortedRow<T>> rows = withItems(with(seek.filter(), runner -> read(runner, Select.ITEMS, seek)));
        if (!rows.isEmpty()
                && !isStoredAs(
                        requireNonNull(source).keyOf(rows.get(0).item()),
                        seek.order().keyOf(rows.get(0).values()))) {
            keysAreConverted = true;
        }
        return rows;
    }

    @Override
    public Optional<List<List<@Nullable Object>>> sortValues(Seek<F> seek) {
        return Optional.of(with(seek.filter(), runner -> read(runner, Select.SORT_VALUES, seek)).stream()
                .map(Row::values)
                .toList());
    }

    @Override
    public OptionalLong countAfter(Seek<F> seek) {
        return OptionalLong.of(with(
                seek.filter(),
                runner -> count(runner, plan(Select.COUNT, seek, nullable(runner, seek.order(), false)))));
    }

    @Override
    public OptionalLong countUpTo(@Nullable F filter, int most) {
        StatementPlan plan = new StatementPlan(Select.COUNT_TO_LIMIT, RowCondition.ALWAYS, byKey(), Set.of(), 0, most);
        return OptionalLong.of((Long) requireNonNull(
                with(filter, runner -> runner.run(plan)).get(0).values().get(0)));
    }

    @Override
    public boolean writesSql() {
        return true;
    }

    @Override
    public List<@Nullable Object> measure(@Nullable F filter, List<Measure> measures) {
        return with(filter, runner -> runner.measure(measures));
    }

    @Override
    public List<Long> countEach(@Nullable F filter, String property, List<Object> values) {
        Map<Integer, Long> counts = with(filter, runner -> runner.countEach(property, values));
        return IntStream.range(0, values.size())
                .mapToObj(index -> counts.getOrDefault(index, 0L))
                .toList();
    }

    @Override
    public Optional<SortedRow<T>> find(SeekOrder order, @Nullable F filter, List<@Nullable Object> key) {
        List<RowCondition> where = new ArrayList<>();
        for (int i = 0; i < key.size(); i++) {
            for (Operator operator : List.of(Operator.AT_LEAST, Operator.AT_MOST)) {
                where.add(new RowCondition.Comparison(order.keys().get(i), operator, requireNonNull(key.get(i))));
            }
        }
        return withItems(with(
                        filter,
                        runner -> runner.run(new StatementPlan(
                                Select.ITEMS, RowCondition.and(where), order, nullable(runner, order, false), 0, 1))))
                .stream()
                .findFirst();
    }

    @Override
    public Optional<List<T>> readAgain(List<T> items, @Nullable F filter) {
        BackEndSource<T, F> keys = requireNonNull(source);
        if (longestAnswer == 0) {
            // One row tells whether the items' keys can be looked for.
            rows(new Seek<>(byKey(), filter, List.of(), 0, 1));
        }
        if (keysAreConverted) {
            return Optional.empty();
        }
        Map<List<@Nullable Object>, List<@Nullable Object>> wanted = new LinkedHashMap<>();
        items.stream()
                .map(keys::keyOf)
                .filter(key -> !key.contains(null))
                .forEach(key -> wanted.put(SortValueEquality.allComparable(key), key));
        Map<List<@Nullable Object>, T> found = new HashMap<>();
        for (List<List<@Nullable Object>> chunk : inChunks(List.copyOf(wanted.values()))) {
            readByKey(chunk, filter, found);
        }
        return Optional.of(wanted.keySet().stream()
                .map(found::get)
                .filter(Objects::nonNull)
                .toList());
    }

    private void readByKey(
            List<List<@Nullable Object>> keys, @Nullable F filter, Map<List<@Nullable Object>, T> found) {
        SeekOrder order = byKey();
        StatementPlan plan = new StatementPlan(
                Select.ITEMS, RowCondition.hasKey(order.keys(), keys), order, Set.of(), 0, keys.size());
        List<SortedRow<T>> rows = withItems(with(filter, runner -> run(runner, plan)));
        rows.forEach(row ->
                found.put(SortValueEquality.allComparable(requireNonNull(source).keyOf(row.item())), row.item()));
        List<List<@Nullable Object>> missing = keys.stream()
                .filter(key -> !found.containsKey(SortValueEquality.allComparable(key)))
                .toList();
        if (mayBeCut(rows.size(), keys.size()) && missing.size() < keys.size()) {
            readByKey(missing, filter, found);
        }
    }

    private SeekOrder byKey() {
        List<String> keys = requireNonNull(source).keys();
        return SeekOrder.complete(QuerySortOrder.asc(keys.get(0)).build(), keys);
    }

    private static boolean isStoredAs(List<@Nullable Object> key, List<@Nullable Object> stored) {
        return IntStream.range(0, key.size()).allMatch(i -> Objects.equals(plain(key.get(i)), plain(stored.get(i))));
    }

    private static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return value instanceof Number
                ? new BigDecimal(value.toString()).stripTrailingZeros()
                : SortValueEquality.comparable(value);
    }

    /**
     * A nullable first property is read in two parts, its values and its nulls. "Or is null" and an order by nullness
     * would each keep the database from using an index.
     */
    private List<Row<T>> read(PlanRunner<T> runner, Select select, Seek<F> seek) {
        Set<String> nullable = nullable(runner, seek.order(), seek.after().isEmpty());
        if (!nullable.contains(seek.order().properties().get(0))) {
            return run(runner, plan(select, seek, nullable));
        }
        boolean nullsFirst = seek.order().orders().get(0).getDirection() == SortDirection.DESCENDING;
        boolean amongNulls = seek.after().isEmpty() ? nullsFirst : seek.after().get(0) == null;
        StatementPlan first = part(plan(select, seek, nullable), amongNulls, seek.after());
        List<Row<T>> rows = new ArrayList<>(run(runner, first));
        if (rows.size() == seek.limit() || amongNulls != nullsFirst || wasCut(runner, first, rows)) {
            return rows;
        }
        long skip = rows.isEmpty() && seek.skip() > 0 ? Math.max(0, seek.skip() - count(runner, first)) : 0;
        StatementPlan second = part(first, !amongNulls, List.of()).range(skip, seek.limit() - rows.size());
        List<Row<T>> further = run(runner, second);
        rows.addAll(further);
        // The reader knows a limit by its answers all being that long.
        return rows.size() > further.size() && wasCut(runner, second, further) ? rows.subList(0, further.size()) : rows;
    }

    private List<Row<T>> run(PlanRunner<T> runner, StatementPlan plan) {
        List<Row<T>> rows = runner.run(plan);
        sortColumns.noteZeroDates(plan.order(), rows);
        longestAnswer = Math.max(longestAnswer, rows.size());
        return rows;
    }

    private boolean mayBeCut(int rows, int wanted) {
        return rows > 0 && rows < wanted && rows >= longestAnswer;
    }

    private boolean wasCut(PlanRunner<T> runner, StatementPlan plan, List<Row<T>> rows) {
        return mayBeCut(rows.size(), plan.limit())
                && !runner.run(plan.selecting(Select.SORT_VALUES).range(plan.skip() + rows.size(), 1))
                        .isEmpty();
    }

    private static StatementPlan plan(Select select, Seek<?> seek, Set<String> nullable) {
        RowCondition after = RowCondition.after(seek.order().orders(), seek.after(), nullable);
        return new StatementPlan(select, after, seek.order(), nullable, seek.skip(), seek.limit());
    }

    /** Keeps to the nulls or to the values of the first sort property. */
    private static StatementPlan part(StatementPlan whole, boolean nulls, List<@Nullable Object> after) {
        String first = whole.order().properties().get(0);
        Set<String> others =
                whole.nullable().stream().filter(name -> !name.equals(first)).collect(Collectors.toSet());
        List<RowCondition> where = new ArrayList<>(List.of(new RowCondition.NullTest(first, nulls)));
        if (!after.isEmpty()) {
            int from = nulls ? 1 : 0;
            where.add(RowCondition.after(
                    whole.order().orders().subList(from, after.size()), after.subList(from, after.size()), others));
        }
        return new StatementPlan(
                whole.select(), RowCondition.and(where), whole.order(), others, whole.skip(), whole.limit());
    }

    private Set<String> nullable(PlanRunner<T> runner, SeekOrder order, boolean anew) {
        if (anew || !sortColumns.areKnown(order)) {
            runner.inspect(order);
        }
        return order.properties().stream()
                .filter(property -> !order.keys().contains(property) && runner.isNullable(property))
                .collect(Collectors.toSet());
    }

    private long count(PlanRunner<T> runner, StatementPlan plan) {
        return (Long) requireNonNull(
                runner.run(plan.selecting(Select.COUNT)).get(0).values().get(0));
    }

    private List<SortedRow<T>> withItems(List<Row<T>> rows) {
        // No stream, as every row of an export passes here.
        List<SortedRow<T>> sorted = new ArrayList<>(rows.size());
        for (Row<T> row : rows) {
            sorted.add(new SortedRow<>(requireNonNull(row.item()), row.values()));
        }
        return sorted;
    }
}
