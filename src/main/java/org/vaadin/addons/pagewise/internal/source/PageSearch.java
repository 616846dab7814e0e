package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.pagewise.internal.query.RowQuery;

/** Reads one page, or the nearest that exists, with the fewest back-end calls. */
public final class PageSearch<T> implements Serializable {
    private final Reader<T> reader;
    private final PageTarget target;
    private final int size;
    private final boolean mayRenumber;
    private int page;

    private PageSearch(RowQuery<T> query, PageTarget target, DataFacts facts, boolean mayRenumber) {
        reader = new Reader<>(query, Reader.Purpose.SCREEN, facts);
        this.target = target;
        this.mayRenumber = mayRenumber;
        size = target.size();
        page = target.page();
    }

    /** Reads a page. */
    public static <T> LoadedPage<T> page(RowQuery<T> query, PageTarget target, DataFacts facts, CountRule rule) {
        return new PageSearch<>(query, target, facts, true).read(rule);
    }

    /** Reads a page that will be joined to its neighbours, and so must have no gap. */
    public static <T> LoadedPage<T> block(RowQuery<T> query, PageTarget target, DataFacts facts, CountRule rule) {
        LoadedPage<T> block = new PageSearch<>(query, target, facts, false).read(rule);
        long offset = block.target().offset();
        int rows = block.items().size();
        long known = block.facts().total().known();
        if (rows < target.size() && offset + target.size() < known) {
            throw new IllegalStateException("The back end left out " + (target.size() - rows) + " of the rows "
                    + (offset + 1) + " to " + (offset + target.size())
                    + ", and a list that scrolls can have no gaps. Filter in the query, not after it.");
        }
        return rows < target.size() && offset + rows < known
                ? new LoadedPage<>(block.target(), block.items(), block.facts().with(new Total.Exact(offset + rows)))
                : block;
    }

    /** Bisects with one-row reads, below a page that is known to be missing. Pages count from 1. */
    public static int lastExistingPage(Reader<?> reader, int missingPage, int size) {
        int existing = 1;
        int missing = missingPage;
        // Usually only the last page has gone, so that is tried first.
        int guess = missing - 1;
        while (missing - existing > 1) {
            if (reader.hasRowAt((guess - 1L) * size)) {
                existing = guess;
            } else {
                missing = guess;
            }
            guess = existing + (missing - existing) / 2;
        }
        return existing;
    }

    private LoadedPage<T> read(CountRule rule) {
        Optional<IndexedJump<T>> jump = mayRenumber ? IndexedJump.of(reader, target, rule) : Optional.empty();
        page = jump.map(IndexedJump::prepare).orElse(page);
        LoadedPage<T> found = countAndRead(rule);
        jump.ifPresent(made -> made.learnFrom(found));
        return found;
    }

    private LoadedPage<T> countAndRead(CountRule rule) {
        RowQuery<T> query = reader.query();
        // Whether a page past the limit exists, only the exact total tells. Next has seen its first row already.
        boolean pastTheLimit = rule.limit() > 0
                && (page - 1L) * size
                        >= Math.max(rule.limit() + 1L, reader.total().known());
        if (!reader.total().isExact()
                && query.isCountable()
                && (pastTheLimit || (rule.now() && !reader.total().isCounted()))) {
            if (reader.countUpTo(pastTheLimit ? 0 : rule.limit()).is(0)) {
                return noItems();
            }
            page = reader.total().isExact() ? Math.min(page, lastPage()) : page;
        } else if (!reader.total().isExact()
                && target.meansTheEnd()
                && query.backEnd().can(Capability.TOTAL_IN_ANSWER)) {
            // Some back ends throw for a page past their total, so any page that exists is asked for that.
            reader.hasRowAt(0);
            page = reader.total().isExact() ? Math.min(page, lastPage()) : page;
        }
        return read();
    }

    private LoadedPage<T> read() {
        if (target.allItems() && reader.total().isOver(size)) {
            throw new TooManyItemsException(reader.total().known(), size);
        }
        boolean fromPosition = !reader.positions().oldestFirst().isEmpty();
        Slice<T> slice = fetch();
        if (slice.isPastTheEnd()) {
            return nearestBefore(slice);
        }
        boolean more = hasMore(slice);
        boolean passesTotal = reader.total().isUnder(slice.end() + (more ? 1 : 0));
        return passesTotal && fromPosition ? realign(slice, more) : finish(slice, more);
    }

    private LoadedPage<T> nearestBefore(Slice<T> empty) {
        Total total = reader.total();
        if (total.is(0) || page == 1) {
            return noItems();
        }
        if (total.isExact() && lastPage() < page) {
            page = lastPage();
            Slice<T> last = fetch();
            if (!last.isPastTheEnd()) {
                // The total has the last word: a token may promise rows that turned out not to exist.
                return finish(last, last.end() < total.known() && !last.isLast());
            }
        }
        // There is no total, or it is wrong.
        reader.setTotal(Total.unknown());
        page = lastExistingPage(reader, page, size);
        Slice<T> found = fetch();
        return found.isPastTheEnd() && page > 1 ? nearestBefore(empty) : finish(found, false);
    }

    /**
     * A seek found rows at indexes that the count does not have, so rows above have gone. Reading that index by offset
     * would skip rows; the rows get a lower page number instead.
     */
    private LoadedPage<T> realign(Slice<T> slice, boolean more) {
        int lower = more ? lastPage() - 1 : lastPage();
        if (!mayRenumber || lower <= 1) {
            reader.setPositions(reader.positions().cleared());
            page = mayRenumber ? 1 : Math.min(page, lastPage());
            return read();
        }
        page = lower;
        DataFacts facts = new DataFacts(reader.total(), reader.positions().moved(slice, (page - 1L) * size));
        return new LoadedPage<>(target.withPage(page), slice.items(), facts);
    }

    private Slice<T> fetch() {
        Slice<T> slice = reader.readTowards(new Window((page - 1L) * size, size));
        page = (int) (slice.offset() / size + 1);
        return slice;
    }

    private boolean hasMore(Slice<T> slice) {
        if (slice.furtherRows() != FurtherRows.UNKNOWN) {
            return slice.furtherRows() == FurtherRows.MORE;
        }
        // Asking for one row more would misalign the query, so a second one-row query looks ahead.
        return page < Integer.MAX_VALUE && (reader.total().known() > slice.end() || reader.hasRowAt(slice.end()));
    }

    private LoadedPage<T> finish(Slice<T> slice, boolean more) {
        Total total = reader.total();
        if (!more) {
            total = new Total.Exact(
                    total.is(slice.end())
                            ? slice.end()
                            : slice.offset() + slice.items().size());
        } else if (!total.isOver(slice.end())) {
            total = total.raisedTo(slice.offset() + size + 1);
        }
        if (target.allItems() && total.known() > size) {
            throw new TooManyItemsException(total.known(), size);
        }
        return new LoadedPage<>(target.withPage(page), slice.items(), new DataFacts(total, reader.positions()));
    }

    private LoadedPage<T> noItems() {
        return new LoadedPage<>(target.withPage(1), List.of(), DataFacts.NONE.with(new Total.Exact(0)));
    }

    private int lastPage() {
        return (int) Math.min(Integer.MAX_VALUE, Math.max(0, reader.total().known() - 1) / size + 1);
    }
}
