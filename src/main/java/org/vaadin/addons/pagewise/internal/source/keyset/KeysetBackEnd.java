package org.vaadin.addons.pagewise.internal.source.keyset;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.IndexedQuery;
import org.vaadin.addons.pagewise.internal.source.ItemFinder;
import org.vaadin.addons.pagewise.internal.source.Measure;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.UserCondition;
import org.vaadin.addons.pagewise.internal.source.Window;
import org.vaadin.addons.pagewise.internal.source.index.IndexScope;

/** A back end that seeks past sort values. */
public abstract class KeysetBackEnd<T> extends BackEnd<T> {
    /** Returns what answers the seeks. */
    protected abstract SeekBackEnd<T, Object> seeks();

    /** Returns the properties of the unique key. */
    protected abstract List<String> keys();

    /** Reads an item's key. */
    protected abstract List<@Nullable Object> keyOf(T item);

    protected abstract boolean isCountable();

    protected abstract Optional<IndexScope> indexScope();

    @Override
    public final boolean can(Capability capability) {
        return (capability == Capability.RESUME && seeks().canResume())
                || capability == Capability.SEEK
                || ((capability == Capability.CANCEL || capability == Capability.AGGREGATE) && seeks().writesSql())
                || (capability == Capability.PAGE_INDEX && indexScope().isPresent())
                || (capability == Capability.FILTER && seeks().canNarrow())
                || (capability == Capability.FIND_BY_KEY && seeks().knowsItsDatabase())
                || (capability == Capability.COUNT && isCountable());
    }

    @Override
    public final Object narrow(@Nullable Object filter, UserCondition condition) {
        return seeks().narrow(filter, condition);
    }

    /** Newest key first: updates cannot move rows in this order, and rows inserted meanwhile lie behind the reader. */
    @Override
    public final List<QuerySortOrder> stableSort(List<QuerySortOrder> tieBreaker) {
        return keys().stream()
                .map(key -> new QuerySortOrder(key, SortDirection.DESCENDING))
                .toList();
    }

    @Override
    public final Optional<List<T>> readAgain(RowQuery<T> query, List<T> items) {
        return seeks().readAgain(items, query.filter());
    }

    @Override
    public final List<@Nullable Object> measure(@Nullable Object filter, List<Measure> measures) {
        return seeks().measure(filter, measures);
    }

    @Override
    public final List<Long> countEach(@Nullable Object filter, String property, List<Object> values) {
        return seeks().countEach(filter, property, values);
    }

    @Override
    public final Optional<IndexedQuery> indexed(RowQuery<T> query) {
        return indexScope().flatMap(scope -> scope.of(query, forward(query)));
    }

    @Override
    public final boolean refusesToSortBy(String property) {
        return seeks().refusesToSortBy(property);
    }

    @Override
    public final ItemFinder<T> finder(RowQuery<T> query, ItemFinder<T> scan) {
        return new SeekingFinder<>(forward(query), this::keyOf, scan);
    }

    @Override
    protected final Slice<T> read(Reader<T> reader, Window window) {
        SeekChecks<T, Object> forward = forward(reader.query());
        if (reader.positions().isTrusted() && !seeks().canSeek(forward.order(), forward.filter())) {
            reader.setPositions(Positions.DISTRUSTED);
        }
        return new SeekReading<>(new Seeker<>(forward, reader), reader, window).read();
    }

    @Override
    protected final boolean hasRowAt(Reader<T> reader, long index) {
        return forward(reader.query()).valuesAt(index).isPresent();
    }

    private SeekChecks<T, Object> forward(RowQuery<T> query) {
        return new SeekChecks<>(seeks(), orderOf(query), query.filter());
    }

    private SeekOrder orderOf(RowQuery<T> query) {
        List<QuerySortOrder> plain = query.sort().stream()
                .flatMap(order -> seeks().expand(order.getSorted()).stream()
                        .map(property -> new QuerySortOrder(property, order.getDirection())))
                .toList();
        SeekOrder order = SeekOrder.complete(plain, keys());
        order.properties().forEach(seeks()::checkSortable);
        return order;
    }
}
