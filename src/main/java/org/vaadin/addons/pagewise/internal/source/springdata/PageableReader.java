package org.vaadin.addons.pagewise.internal.source.springdata;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableBiFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.vaadin.addons.pagewise.data.PageQuery;
import org.vaadin.addons.pagewise.data.PageResult;
import org.vaadin.addons.pagewise.data.PagedSource;
import org.vaadin.addons.pagewise.internal.source.KnowsItsKey;
import org.vaadin.addons.pagewise.internal.source.jpa.SpecificationShape;

/** Reads pages from a method that takes a {@link Pageable}, with the items' id at the end of every sort. */
public final class PageableReader<T, F> implements Serializable {
    private final RepositoryMethod method;
    private final SerializableBiFunction<@Nullable F, Pageable, ? extends Slice<T>> call;
    private final @Nullable F noFilter;
    private final ItemIds ids;

    public PageableReader(
            RepositoryMethod method,
            @Nullable F noFilter,
            SerializableBiFunction<@Nullable F, Pageable, ? extends Slice<T>> call) {
        this.method = method;
        this.noFilter = noFilter;
        this.call = call;
        ids = new ItemIds(method);
    }

    static Sort toSort(List<QuerySortOrder> orders) {
        return Sort.by(orders.stream()
                .map(order -> new Sort.Order(
                        order.getDirection() == SortDirection.ASCENDING ? Sort.Direction.ASC : Sort.Direction.DESC,
                        order.getSorted()))
                .toList());
    }

    public PagedSource<T, F> toSource() {
        PagedSource<T, F> source = new Source<>(this);
        source.setIdentifierProvider(ids::identify);
        return source;
    }

    private PageResult<T> read(PageQuery<F> query) {
        // JPA refuses an offset beyond an int, which a URL can ask for. The furthest page it takes shows if there is
        // any need.
        int furthest = Integer.MAX_VALUE / query.getSize() - 1;
        if (query.getPage() - 1 > furthest) {
            Slice<T> probe = readWithoutTies(query, furthest);
            if (!probe.hasNext()) {
                return toResult(probe, List.of());
            }
        }
        Slice<T> slice = readWithoutTies(query, query.getPage() - 1);
        // A second look tells a row that was just inserted from one that the page has lost.
        if (endsTooEarly(query, slice)) {
            slice = readWithoutTies(query, query.getPage() - 1);
            if (endsTooEarly(query, slice)) {
                throw new IllegalStateException("A page of " + ids.itemTypeName() + " came short although more rows"
                        + " follow. The query joins a collection, and so has an entity in several rows. Add"
                        + " query.distinct(true) to the Specification, or Distinct to the query, or use"
                        + " SpringSources.keyset.");
            }
        }
        return toResult(
                slice,
                slice.getContent().stream().map(Projections::serializable).toList());
    }

    private Slice<T> readWithoutTies(PageQuery<F> query, int pageIndex) {
        List<String> known = ids.tieBreakers();
        Slice<T> slice = readTrying(query, pageIndex, known);
        if (slice.hasContent()) {
            ids.learnFrom(slice.getContent());
            List<String> learned = ids.tieBreakers();
            if (known.isEmpty() && !missingFrom(query, learned).isEmpty()) {
                slice = readTrying(query, pageIndex, learned);
            }
            if (ids.tieBreakers().isEmpty() && (slice.hasNext() || pageIndex > 0)) {
                ids.warnOfTies();
            }
        }
        return slice;
    }

    /** A native or grouped query may have no way to sort by the id. One that fails only with it goes on without. */
    private Slice<T> readTrying(PageQuery<F> query, int pageIndex, List<String> tieBreakers) {
        if (missingFrom(query, tieBreakers).isEmpty() || ids.isSortProven()) {
            return call(query, pageIndex, query.getSize(), tieBreakers);
        }
        Slice<T> slice;
        try {
            slice = call(query, pageIndex, query.getSize(), tieBreakers);
        } catch (RuntimeException first) {
            Slice<T> without = call(query, pageIndex, query.getSize(), List.of());
            try {
                slice = call(query, pageIndex, query.getSize(), tieBreakers);
            } catch (RuntimeException again) {
                ids.cannotSort(again);
                return without;
            }
        }
        ids.sortProven();
        return slice;
    }

    /**
     * Hibernate returns an entity once however many rows a join gives it, and Spring Data takes the short page for the
     * last without counting. A page of one row cannot come short, and so tells the truth.
     */
    private boolean endsTooEarly(PageQuery<F> query, Slice<T> slice) {
        boolean cannotJoin = method.builtIn() && !method.takesSpecification();
        if (cannotJoin
                || !ids.areJpaEntities()
                || !slice.hasContent()
                || slice.hasNext()
                || slice.getPageable().isUnpaged()
                || slice.getNumberOfElements() >= slice.getSize()) {
            return false;
        }
        long last = slice.getPageable().getOffset() + slice.getNumberOfElements() - 1;
        return call(query, (int) last, 1, ids.tieBreakers()).hasNext();
    }

    @SuppressWarnings("unchecked") // The filter is declared as a Specification.
    private Slice<T> call(PageQuery<F> query, int pageIndex, int size, List<String> tieBreakers) {
        F filter = query.getFilter().orElse(noFilter);
        List<QuerySortOrder> sort = new ArrayList<>(query.getSortOrders());
        // Following the last direction lets one index on (column, id) serve both ways.
        SortDirection direction = sort.isEmpty()
                ? SortDirection.ASCENDING
                : sort.get(sort.size() - 1).getDirection();
        missingFrom(query, tieBreakers).forEach(path -> sort.add(new QuerySortOrder(path, direction)));
        if (!query.getSortOrders().isEmpty() || filter == null || !method.takesSpecification()) {
            return call(filter, PageRequest.of(pageIndex, size, toSort(sort)));
        }
        // A sort in the Pageable replaces a Specification's own order. A service may put one in where there is none.
        AtomicBoolean hasOwnOrder = new AtomicBoolean();
        F ended = (F) SpecificationShape.endingOrderWith(filter, tieBreakers, () -> hasOwnOrder.set(true));
        if (!method.builtIn()) {
            Slice<T> byId = call(ended, PageRequest.of(pageIndex, size, toSort(sort)));
            if (!hasOwnOrder.get()) {
                return byId;
            }
        }
        return call(ended, PageRequest.of(pageIndex, size));
    }

    private Slice<T> call(@Nullable F filter, Pageable pageable) {
        return requireNonNull(call.apply(filter, pageable), "The page method returned null");
    }

    private static List<String> missingFrom(PageQuery<?> query, List<String> paths) {
        return paths.stream()
                .filter(path -> query.getSortOrders().stream()
                        .noneMatch(order -> (path + ".").startsWith(order.getSorted() + ".")))
                .toList();
    }

    private static <T> PageResult<T> toResult(Slice<T> slice, List<T> items) {
        return slice instanceof Page<T> page
                ? PageResult.of(items, page.getTotalElements())
                : PageResult.slice(items, slice.hasNext());
    }

    private static final class Source<T, F> extends PagedSource<T, F> implements KnowsItsKey {
        private final ItemIds ids;

        Source(PageableReader<T, F> reader) {
            super(reader::read);
            ids = reader.ids;
        }

        @Override
        public List<String> keyProperties() {
            return ids.tieBreakers();
        }

        @Override
        public void tiesAreBroken() {
            ids.needNoWarning();
        }

        @Override
        public boolean refusesToSortBy(String property) {
            return ids.refusesToSortBy(property);
        }
    }
}
