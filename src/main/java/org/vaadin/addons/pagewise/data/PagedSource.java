package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.FurtherRows;
import org.vaadin.addons.pagewise.internal.source.KnowsItsKey;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;
import org.vaadin.addons.pagewise.internal.source.offset.Answer;
import org.vaadin.addons.pagewise.internal.source.offset.OffsetBackEnd;

/**
 * A back end that takes a page number and returns the items with their total, as REST APIs do. One call per page.
 *
 * <pre>{@code
 * var source = new PagedSource<Order, Void>(query -> {
 *     var answer = orders.getPage(query.getPage(), query.getSize(), query.getSortOrders());
 *     return PageResult.of(answer.items(), answer.total());
 * });
 * source.setIdentifierProvider(Order::getId);
 * grid.setItems(source);
 * }</pre>
 */
public class PagedSource<T, F> extends PageSource<T, F> {
    private final SerializableFunction<PageQuery<F>, PageResult<T>> callback;
    private final Pages backEnd = new Pages();

    /** Creates a source. For a page past the end, the callback must return the total or no items. */
    public PagedSource(SerializableFunction<PageQuery<F>, PageResult<T>> callback) {
        this.callback = requireNonNull(callback, "callback is null");
    }

    @Override
    final BackEnd<T> backEnd() {
        return backEnd;
    }

    private final class Pages extends OffsetBackEnd<T> {
        @Override
        public List<QuerySortOrder> completeSort(List<QuerySortOrder> sort) {
            return withDefaultSort(sort);
        }

        @Override
        public List<QuerySortOrder> stableSort(List<QuerySortOrder> tieBreaker) {
            return tieBreaker.isEmpty() && PagedSource.this instanceof KnowsItsKey source
                    ? source.keyProperties().stream()
                            .map(key -> new QuerySortOrder(key, SortDirection.ASCENDING))
                            .toList()
                    : tieBreaker;
        }

        @Override
        public void tiesAreBroken() {
            if (PagedSource.this instanceof KnowsItsKey source) {
                source.tiesAreBroken();
            }
        }

        @Override
        public boolean refusesToSortBy(String property) {
            return PagedSource.this instanceof KnowsItsKey source && source.refusesToSortBy(property);
        }

        @Override
        public List<@Nullable Object> settings() {
            return identitySetting();
        }

        @Override
        public boolean can(Capability capability) {
            return capability == Capability.TOTAL_IN_ANSWER;
        }

        @Override
        protected Answer<T> answer(RowQuery<T> criteria, Window window) {
            long page = window.offset() / window.limit() + 1;
            if (page > Integer.MAX_VALUE) {
                return new Answer<>(List.of(), Total.unknown(), FurtherRows.NONE);
            }
            PageQuery<F> query = new PageQuery<>((int) page, window.limit(), criteria.sort(), typed(criteria.filter()));
            Answer<T> answer = requireNonNull(callback.apply(query), "The page callback returned null").answer;
            // Some APIs answer a page past the end with their last one.
            return page > 1 && answer.total().isUnder(window.offset() + 1)
                    ? new Answer<>(List.of(), answer.total(), FurtherRows.NONE)
                    : answer;
        }
    }
}
