package org.vaadin.addons.pagewise.internal.source;

import java.util.Optional;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.model.Pagination;

/** One read of a page from a source with a page index: it takes a start from there, and stays exact at both ends. */
final class IndexedJump<T> {
    private static final long FAR = 2L * IndexedQuery.STEP;

    private final Reader<T> reader;
    private final PageTarget target;
    private final CountRule rule;
    private final IndexedQuery index;
    private boolean lacksEntry;

    private IndexedJump(Reader<T> reader, PageTarget target, CountRule rule, IndexedQuery index) {
        this.reader = reader;
        this.target = target;
        this.rule = rule;
        this.index = index;
    }

    static <T> Optional<IndexedJump<T>> of(Reader<T> reader, PageTarget target, CountRule rule) {
        RowQuery<T> query = reader.query();
        boolean concerned = query.isCountable() && (target.offset() >= FAR || goesByIndex(reader));
        return concerned
                ? query.backEnd().indexed(query).map(index -> new IndexedJump<>(reader, target, rule, index))
                : Optional.empty();
    }

    /** Gives the reader its facts, and returns the page to read. */
    int prepare() {
        if (target.page() <= 2) {
            return nearTheStart();
        }
        if (reader.positions()
                .at(target.offset() - 1)
                .or(() -> reader.positions().at(end()))
                .isPresent()) {
            return target.page();
        }
        boolean mayUseEntries = reader.positions().isTrusted() && !rule.exactPlace();
        if (mayUseEntries
                && target.offset() >= FAR
                && target.page() != PageTarget.LAST
                && distanceToKnownRow() >= FAR) {
            startFromIndex();
        }
        if (goesByIndex(reader) && !reader.total().isOver(end())) {
            countAnew();
            return Pagination.countPages(reader.total().known(), target.size());
        }
        return reader.total().isExact()
                ? Math.min(target.page(), Pagination.countPages(reader.total().known(), target.size()))
                : target.page();
    }

    void learnFrom(LoadedPage<T> page) {
        if (lacksEntry
                && page.target().offset() >= FAR
                && page.facts().positions().at(page.target().offset()).orElse(null)
                        instanceof Position.SortValues first) {
            index.build(first, page.facts().total().exact(), rule.context());
        }
    }

    private void startFromIndex() {
        DataFacts shared = index.around(target.offset()).orElse(null);
        boolean refreshed = rule.anew() && !reader.total().isExact();
        if (shared != null
                && refreshed
                && Math.abs(reader.count() - shared.total().known()) > IndexedQuery.STEP) {
            index.forget();
            shared = null;
        }
        lacksEntry = shared == null;
        if (shared != null) {
            reader.setPositions(shared.positions());
            reader.setTotal(reader.total().isExact() ? reader.total() : shared.total());
        }
    }

    /** Page 1 is read from the start. Rows that came in since the index was built would lie between it and page 2. */
    private int nearTheStart() {
        if (!goesByIndex(reader)) {
            return target.page();
        }
        int page = target.page() == 2 && reader.positions().at(end()).orElse(null) instanceof Position.SortValues next
                ? Pagination.countPages(index.indexOf(next), target.size())
                : target.page();
        reader.setPositions(reader.positions().cleared());
        reader.setTotal(Total.unknown());
        return page;
    }

    private static boolean goesByIndex(Reader<?> reader) {
        return new DataFacts(reader.total(), reader.positions()).areFromIndex();
    }

    private void countAnew() {
        reader.setPositions(reader.positions().cleared());
        reader.count();
    }

    private long distanceToKnownRow() {
        long toTheEnd = reader.total().isExact() ? Math.abs(reader.total().known() - end()) : Long.MAX_VALUE;
        return reader.positions().oldestFirst().stream()
                .mapToLong(position -> Math.abs(position.index() - target.offset()))
                .reduce(toTheEnd, Math::min);
    }

    private long end() {
        return target.offset() + target.size();
    }
}
