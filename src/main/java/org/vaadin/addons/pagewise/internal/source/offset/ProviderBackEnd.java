package org.vaadin.addons.pagewise.internal.source.offset;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.FurtherRows;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/** Any Vaadin data provider, as a back end. */
public class ProviderBackEnd<T> extends OffsetBackEnd<T> {
    private final DataProvider<T, Object> provider;

    @SuppressWarnings("unchecked") // The filter's type was checked where it was set.
    public ProviderBackEnd(DataProvider<T, ?> provider) {
        this.provider = (DataProvider<T, Object>) provider;
    }

    /** In one pass, since each fetch would filter and sort them all again. */
    @Override
    public List<T> listAll(RowQuery<T> criteria) {
        return fetch(new TracedQuery<>(criteria, 0, Integer.MAX_VALUE));
    }

    @Override
    public boolean can(Capability capability) {
        return capability == Capability.COUNT || (capability == Capability.IN_MEMORY && provider.isInMemory());
    }

    @Override
    public long count(@Nullable Object filter) {
        return provider.size(new Query<>(filter));
    }

    @Override
    public long countUpTo(@Nullable Object filter, int most) {
        return provider.size(new Query<>(0, most, List.of(), null, filter));
    }

    @Override
    protected Answer<T> answer(RowQuery<T> criteria, Window window) {
        if (window.offset() > Integer.MAX_VALUE) {
            return new Answer<>(List.of(), Total.unknown(), FurtherRows.NONE);
        }
        TracedQuery<T> query = new TracedQuery<>(criteria, (int) window.offset(), window.limit());
        List<T> items = checked(fetch(query), window.limit());
        // A short list that is handed over whole does no harm.
        if (!query.offsetRead && !items.isEmpty() && (window.offset() > 0 || items.size() == window.limit())) {
            throw new IllegalStateException(
                    "The data provider hasn't ever called getOffset() or getPage() method on the"
                            + " provided query, so it would give the same rows for every page.");
        }
        return new Answer<>(items, Total.unknown(), FurtherRows.UNKNOWN);
    }

    private List<T> fetch(Query<T, Object> query) {
        try (Stream<T> items =
                requireNonNull(provider.fetch(query), "The data provider returned null in place of a stream")) {
            return items.limit(query.getLimit() + 1L).toList();
        }
    }

    private static final class TracedQuery<T> extends Query<T, Object> {
        private boolean offsetRead;

        TracedQuery(RowQuery<T> criteria, int offset, int limit) {
            super(offset, limit, criteria.sort(), criteria.order().inMemory(), criteria.filter());
        }

        @Override
        public int getOffset() {
            offsetRead = true;
            return super.getOffset();
        }
    }
}
