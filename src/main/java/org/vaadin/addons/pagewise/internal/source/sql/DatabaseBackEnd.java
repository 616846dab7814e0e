package org.vaadin.addons.pagewise.internal.source.sql;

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
import org.vaadin.addons.pagewise.internal.source.sql.Run.Lead;

/** Turns seeks into statements that an index can serve. Nulls sort as the largest value. */
public abstract class DatabaseBackEnd<T, F> implements SeekBackEnd<T, F> {
    /** Runs some statements for a filter. */
    protected abstract <R> R with(@Nullable F filter, Function<Statements<T>, R> work);

    /** Returns a source over this back end. */
    public KeysetSource<T, F> toSource(String keyProperty, ValueProvider<T, ?> key) {
        return new BackEndSource<>(keyProperty, key, this);
    }

    @Override
    public boolean knowsItsDatabase() {
        return true;
    }

    @Override
    public List<SortedRow<T>> rows(Seek<F> seek) {
        return with(seek.filter(), statements -> inRuns(seek, statements, statements::rows));
    }

    @Override
    public Optional<List<List<@Nullable Object>>> sortValues(Seek<F> seek) {
        return Optional.of(with(seek.filter(), statements -> inRuns(seek, statements, statements::sortValues)));
    }

    @Override
    public OptionalLong countAfter(Seek<F> seek) {
        return OptionalLong.of(with(
                seek.filter(), statements -> statements.count(run(seek.order(), statements, seek.after(), List.of()))));
    }

    @Override
    public Optional<SortedRow<T>> find(SeekOrder order, @Nullable F filter, List<@Nullable Object> key) {
        return with(filter, statements -> statements.rows(run(order, statements, List.of(), key), 0, 1)).stream()
                .findFirst();
    }

    private static Run run(
            SeekOrder order, Statements<?> statements, List<@Nullable Object> after, List<@Nullable Object> key) {
        Set<String> nullable = order.properties().stream()
                .filter(property -> !order.keys().contains(property) && statements.isNullable(property))
                .collect(Collectors.toSet());
        return new Run(order, nullable, Lead.ANY, after, key);
    }

    /**
     * A nullable first property is read in two runs, its values and its nulls. "Or is null" and an order by nullness
     * would each keep the database from using an index.
     */
    private static <R> List<R> inRuns(Seek<?> seek, Statements<?> statements, Select<R> select) {
        Run whole = run(seek.order(), statements, seek.after(), List.of());
        if (!whole.nullable().contains(seek.order().properties().get(0))) {
            return select.run(whole, seek.skip(), seek.limit());
        }
        boolean nullsFirst = seek.order().orders().get(0).getDirection() == SortDirection.DESCENDING;
        boolean amongNulls = seek.after().isEmpty() ? nullsFirst : seek.after().get(0) == null;
        Run first = whole.keptTo(amongNulls ? Lead.NULLS : Lead.VALUES, seek.after());
        List<R> rows = new ArrayList<>(select.run(first, seek.skip(), seek.limit()));
        if (rows.size() < seek.limit() && amongNulls == nullsFirst) {
            long skip = rows.isEmpty() && seek.skip() > 0 ? Math.max(0, seek.skip() - statements.count(first)) : 0;
            Run second = whole.keptTo(amongNulls ? Lead.VALUES : Lead.NULLS, List.of());
            rows.addAll(select.run(second, skip, seek.limit() - rows.size()));
        }
        return rows;
    }

    private interface Select<R> {
        List<R> run(Run run, long skip, int limit);
    }
}
