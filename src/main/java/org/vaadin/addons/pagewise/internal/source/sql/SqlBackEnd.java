package org.vaadin.addons.pagewise.internal.source.sql;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.ValueProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.internal.source.keyset.Seek;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekBackEnd;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;
import org.vaadin.addons.pagewise.internal.source.keyset.SortedRow;
import org.vaadin.addons.pagewise.internal.source.sql.PlanRunner.Row;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition.Operator;
import org.vaadin.addons.pagewise.internal.source.sql.StatementPlan.Select;

/** Plans seeks as statements that an index can serve. A data layer only has to bring a {@link PlanRunner}. */
public abstract class SqlBackEnd<T, F> implements SeekBackEnd<T, F> {
    protected abstract <R> R with(@Nullable F filter, Function<PlanRunner<T>, R> work);

    public KeysetSource<T, F> toSource(String keyProperty, ValueProvider<T, ?> key) {
        return new BackEndSource<>(keyProperty, key, this);
    }

    @Override
    public boolean knowsItsDatabase() {
        return true;
    }

    @Override
    public List<SortedRow<T>> rows(Seek<F> seek) {
        return with(seek.filter(), runner -> withItems(read(runner, Select.ITEMS, seek)));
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
                seek.filter(), runner -> count(runner, plan(Select.COUNT, seek, nullable(runner, seek.order())))));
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
                                Select.ITEMS, RowCondition.and(where), order, nullable(runner, order), 0, 1))))
                .stream()
                .findFirst();
    }

    /**
     * A nullable first property is read in two parts, its values and its nulls. "Or is null" and an order by nullness
     * would each keep the database from using an index.
     */
    private List<Row<T>> read(PlanRunner<T> runner, Select select, Seek<F> seek) {
        Set<String> nullable = nullable(runner, seek.order());
        if (!nullable.contains(seek.order().properties().get(0))) {
            return runner.run(plan(select, seek, nullable));
        }
        boolean nullsFirst = seek.order().orders().get(0).getDirection() == SortDirection.DESCENDING;
        boolean amongNulls = seek.after().isEmpty() ? nullsFirst : seek.after().get(0) == null;
        StatementPlan first = part(plan(select, seek, nullable), amongNulls, seek.after());
        List<Row<T>> rows = new ArrayList<>(runner.run(first));
        if (rows.size() < seek.limit() && amongNulls == nullsFirst) {
            long skip = rows.isEmpty() && seek.skip() > 0 ? Math.max(0, seek.skip() - count(runner, first)) : 0;
            rows.addAll(runner.run(part(first, !amongNulls, List.of()).range(skip, seek.limit() - rows.size())));
        }
        return rows;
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

    private Set<String> nullable(PlanRunner<T> runner, SeekOrder order) {
        return order.properties().stream()
                .filter(property -> !order.keys().contains(property) && runner.isNullable(property))
                .collect(Collectors.toSet());
    }

    private long count(PlanRunner<T> runner, StatementPlan plan) {
        return (Long) requireNonNull(
                runner.run(plan.selecting(Select.COUNT)).get(0).values().get(0));
    }

    private List<SortedRow<T>> withItems(List<Row<T>> rows) {
        return rows.stream()
                .map(row -> new SortedRow<>(requireNonNull(row.item()), row.values()))
                .toList();
    }
}
