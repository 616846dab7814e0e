package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.BackEndDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.ValueProvider;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.Counting;
import org.vaadin.addons.pagewise.internal.query.RowOrder;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.BackEnds;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;
import org.vaadin.addons.pagewise.internal.source.offset.ProviderBackEnd;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.internal.walk.Walk;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * A data provider for a back end that does not page by offset: see {@link PagedSource}, {@link KeysetSource} and {@link
 * TokenSource}. Pass it to {@code setItems}, or to {@code setItemsWithFilter} if it takes a filter of type {@code F}.
 *
 * <p>It works in any Vaadin component. Only Pagewise's take its fast path, and only if it is not wrapped in another
 * provider.
 */
public abstract class PageSource<T, F> extends AbstractDataProvider<T, F> implements BackEndDataProvider<T, F> {
    static {
        BackEnds.register(PageSource::backEndOf);
    }

    private List<QuerySortOrder> defaultSort = List.of();
    private @Nullable ValueProvider<T, ?> identifier;

    PageSource() {}

    /** Sets how items are identified, which selection needs if they have no {@code equals}. */
    public void setIdentifierProvider(ValueProvider<T, ?> identifier) {
        this.identifier = requireNonNull(identifier, "identifier is null");
    }

    @Override
    public Object getId(T item) {
        return identifier == null ? item : identifier.apply(item);
    }

    @Override
    public void setSortOrders(List<QuerySortOrder> sortOrders) {
        defaultSort = List.copyOf(sortOrders);
        refreshAll();
    }

    @Override
    public Stream<T> fetch(Query<T, F> query) {
        RowQuery<T> criteria = RowQuery.of(backEnd(), query, Counting.BY_SOURCE);
        int offset = query.getOffset();
        int limit = query.getLimit();
        if (limit > 0 && limit <= Pagination.MAX_ITEMS_PER_PAGE && offset % limit == 0) {
            return new Reader<>(criteria, Reader.Purpose.SCREEN, DataFacts.NONE)
                    .read(new Window(offset, limit)).items().stream();
        }

        return new Walk<>(criteria, ScreenState.DEFAULT_BATCH_SIZE, Total.unknown(), () -> {})
                .streamFrom(offset)
                .limit(limit);
    }

    @Override
    public int size(Query<T, F> query) {
        long total = new RowQuery<>(backEnd())
                .withFilter(query.getFilter().orElse(null))
                .askTotal()
                .orElseThrow(() -> new IllegalStateException(getClass().getSimpleName() + " cannot count its items."
                        + " Outside Pagewise's components, call getLazyDataView().setItemCountUnknown()."));
        return (int) Math.min(Integer.MAX_VALUE, total);
    }

    /** Returns the component's sort followed by the source's own. */
    final List<QuerySortOrder> withDefaultSort(List<QuerySortOrder> sort) {
        return RowOrder.appendMissing(sort, defaultSort);
    }

    final List<@Nullable Object> identitySetting() {
        return Collections.singletonList(identifier);
    }

    /** Returns this source as the reader sees it; always the same object. */
    abstract BackEnd<T> backEnd();

    @SuppressWarnings("unchecked") // The filter's type was checked where it was set.
    final @Nullable F typed(@Nullable Object filter) {
        return (F) filter;
    }

    private static <T> BackEnd<T> backEndOf(DataProvider<T, ?> provider) {
        return provider instanceof PageSource<T, ?> source ? source.backEnd() : new ProviderBackEnd<>(provider);
    }
}
