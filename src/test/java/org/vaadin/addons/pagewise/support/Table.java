package org.vaadin.addons.pagewise.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.data.PageQuery;
import org.vaadin.addons.pagewise.data.PageResult;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.data.PagedSource;
import org.vaadin.addons.pagewise.data.SeekQuery;
import org.vaadin.addons.pagewise.data.TokenQuery;
import org.vaadin.addons.pagewise.data.TokenResult;
import org.vaadin.addons.pagewise.data.TokenSource;

/** Ids behind every kind of source, with the bad habits that real back ends have. The filter is a divisor of the id. */
public class Table implements Serializable {
    public enum Kind {
        OFFSET,
        OFFSET_UNCOUNTED,
        PAGE,
        SLICE,
        KEYSET,
        KEYSET_UNCOUNTED,
        TOKEN,
        IN_MEMORY;

        public boolean hasTotal() {
            return this == OFFSET || this == PAGE || this == KEYSET || this == IN_MEMORY;
        }
    }

    public final NavigableSet<Integer> ids = new TreeSet<>();

    /** Rows that are counted and take their place in a query, but are left out of its answer. */
    public final Set<Integer> dropped = new HashSet<>();

    public final List<String> calls = new ArrayList<>();

    /** Page-number sources lower the page size to it, so that the page number means other rows. */
    public int cap = Integer.MAX_VALUE;

    /** No row from this index on is answered. */
    public int wall = Integer.MAX_VALUE;

    public boolean throwsPastTotal;
    public boolean failing;
    public SerializableRunnable beforeCall = () -> {};

    public Table(int rows) {
        IntStream.rangeClosed(1, rows).forEach(ids::add);
    }

    public List<Integer> matching(Optional<Integer> divisor, List<QuerySortOrder> sort) {
        int every = divisor.orElse(1);
        return ids.stream()
                .filter(id -> id % every == 0)
                .map(Row::new)
                .sorted(Backend.comparator(sort))
                .map(Row::getId)
                .toList();
    }

    /** Gives a component these rows, and returns the way to filter them. */
    public FilterSetter<Integer> feed(HasRows<Row> component, Kind kind) {
        FilterSetter<Integer> filter = component.setItemsWithFilter(provider(kind));
        if (kind == Kind.OFFSET_UNCOUNTED) {
            component.getLoader().getFeed().setCounting(false, null);
        }
        return filter;
    }

    public DataProvider<Row, Integer> provider(Kind kind) {
        return switch (kind) {
            case OFFSET, OFFSET_UNCOUNTED ->
                new CallbackDataProvider<>(
                        this::fetch, query -> countUpTo(query.getFilter(), query.getLimit()), Row::getId);
            case IN_MEMORY ->
                new CallbackDataProvider<>(this::fetchAll, query -> count(query.getFilter()), Row::getId) {
                    @Override
                    public boolean isInMemory() {
                        return true;
                    }
                };
            case PAGE -> identified(new PagedSource<>(query -> page(query, true)));
            case SLICE -> identified(new PagedSource<>(query -> page(query, false)));
            case KEYSET ->
                keyset().withCount(filter -> (long) count(filter))
                        .withCountUpTo((filter, most) -> (long) countUpTo(filter, most));
            case KEYSET_UNCOUNTED -> keyset();
            case TOKEN -> identified(new TokenSource<>(this::afterToken));
        };
    }

    private static PageSource<Row, Integer> identified(PageSource<Row, Integer> source) {
        source.setIdentifierProvider(Row::getId);
        return source;
    }

    private KeysetSource<Row, Integer> keyset() {
        return new KeysetSource<Row, Integer>("id", Row::getId, this::seek).withSortProperty("group", Row::getGroup);
    }

    private int count(Optional<Integer> filter) {
        call("count");
        return matching(filter, List.of()).size();
    }

    private int countUpTo(Optional<Integer> filter, int most) {
        call(most == Integer.MAX_VALUE ? "count" : "count to " + most);
        return Math.min(most, matching(filter, List.of()).size());
    }

    private Stream<Row> fetch(Query<Row, Integer> query) {
        call("fetch " + query.getOffset() + "+" + query.getLimit());
        assertThat(query.getOffset() % query.getLimit()).as("misalignment").isZero();
        return answer(matching(query.getFilter(), query.getSortOrders()), query.getOffset(), query.getLimit()).stream();
    }

    private Stream<Row> fetchAll(Query<Row, Integer> query) {
        call("fetch");
        return matching(query.getFilter(), query.getSortOrders()).stream()
                .skip(query.getOffset())
                .limit(query.getLimit())
                .map(Row::new);
    }

    private PageResult<Row> page(PageQuery<Integer> query, boolean withTotal) {
        call("page " + query.getPage() + "x" + query.getSize());
        List<Integer> all = matching(query.getFilter(), query.getSortOrders());
        int size = Math.min(cap, query.getSize());
        long offset = (query.getPage() - 1L) * size;
        if (throwsPastTotal && query.getPage() > 1 && offset >= all.size()) {
            throw new IllegalArgumentException("No page " + query.getPage());
        }
        List<Row> rows = answer(all, offset, size);
        return withTotal ? PageResult.of(rows, all.size()) : PageResult.slice(rows, offset + size < all.size());
    }

    private List<Row> seek(SeekQuery<Integer> query) {
        call("seek " + query.getSkip() + "+" + query.getLimit());
        List<Integer> all = matching(query.getFilter(), query.getSortOrders());
        Integer after = query.getAfter().isEmpty()
                ? null
                : (Integer) query.getAfter().get(query.getAfter().size() - 1).value();
        return answer(all, indexAfter(all, after, query.getSortOrders()) + query.getSkip(), query.getLimit());
    }

    private TokenResult<Row> afterToken(TokenQuery<Integer> query) {
        call("token");
        List<QuerySortOrder> sort = new ArrayList<>(query.getSortOrders());
        sort.add(new QuerySortOrder("id", SortDirection.ASCENDING));
        List<Integer> all = matching(query.getFilter(), sort);
        int from = indexAfter(all, query.getToken().map(Integer::valueOf).orElse(null), sort);
        int to = Math.min(all.size(), from + Math.min(cap, query.getLimit()));
        return TokenResult.of(
                answer(all, from, to - from), to < all.size() ? all.get(to - 1).toString() : null);
    }

    private static int indexAfter(List<Integer> all, Integer id, List<QuerySortOrder> sort) {
        Comparator<Row> order = Backend.comparator(sort);
        return id == null
                ? 0
                : (int) all.stream()
                        .filter(other -> order.compare(new Row(other), new Row(id)) <= 0)
                        .count();
    }

    private List<Row> answer(List<Integer> all, long offset, int limit) {
        return all.stream()
                .limit(wall)
                .skip(offset)
                .limit(Math.min(cap, limit))
                .filter(id -> !dropped.contains(id))
                .map(Row::new)
                .toList();
    }

    private void call(String call) {
        beforeCall.run();
        calls.add(call);
        if (failing) {
            throw new IllegalStateException("the back end is down");
        }
    }
}
