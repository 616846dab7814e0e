package org.vaadin.addons.pagewise.internal.scrolling;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.internal.jobs.Prefetch;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.CountRule;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;
import org.vaadin.addons.pagewise.internal.source.PageSearch;
import org.vaadin.addons.pagewise.internal.source.PageTarget;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.selection.Selection;

/**
 * Keeps a window of rows for a component that scrolls. It reads aligned blocks with the page loader's
 * reader, and caches a bounded number of them.
 */
public final class ScrollingLoader<T> extends RowLoader<T> {
    private static final Logger LOG = LoggerFactory.getLogger(ScrollingLoader.class);
    private static final int BLOCK_SIZE = 100;
    private static final int FOLLOWED_ROWS = 10;
    private final Blocks<T> blocks = new Blocks<>();
    private final Prefetch<T> prefetch = new Prefetch<>();

    private final SerializableRunnable onUpdate;
    private DataFacts facts = DataFacts.NONE;
    private int blockSize = BLOCK_SIZE;
    private int start;
    private int length;
    private int readingIndex;
    private int endLength;
    private List<T> shown = new ArrayList<>();
    private int shownStart;

    private int extent;
    private long shift;
    private @Nullable Reading reading;
    private boolean overlapped;
    private transient @Nullable List<T> inMemoryItems;

    /** Creates a loader that calls {@code onUpdate} before each response in which it may have news. */
    public ScrollingLoader(Component owner, SerializableRunnable onUpdate) {
        super(owner);
        this.onUpdate = onUpdate;
    }

    /** Asks for a window of rows. Past the end of the data it moves back. */
    public void setWindow(int newStart, int newLength) {
        if (isFailed() && (newStart != start || newLength != length)) {
            resume();
        }
        length = newLength;
        start = Math.max(0, Math.min(newStart, Integer.MAX_VALUE - newLength));
        schedule();
    }

    /**
     * Keeps the last row in the window as rows are added, so that they need no second request. The window grows to
     * {@code rows} before it moves; 0 turns this off.
     */
    public void keepEndInWindow(int rows) {
        endLength = rows;
    }

    /** Returns a number that changes whenever a single row is refreshed, on show or not. */
    public int getRowContentVersion() {
        return current.watch().version(Aspect.ROW_CONTENT);
    }

    /** Returns all matching rows in order, if they are in memory and no more than {@code most}. */
    public Optional<List<T>> readAllInMemory(int most) {
        long total = getTotal().orElse(Long.MAX_VALUE);
        return current.can(Capability.IN_MEMORY) && total <= most
                ? Optional.of(getMatching().stream().limit(total).toList())
                : Optional.empty();
    }

    /** Says which row the user is reading. A refresh follows that row. */
    public void setReadingIndex(int index) {
        readingIndex = index;
        reading = null;
    }

    public int getReadingIndex() {
        return readingIndex;
    }

    /** Returns how far refreshes have moved the row being read, in sum. */
    public long getShift() {
        return shift;
    }

    /** Returns how many rows can be scrolled through: the total, the estimate, or one more than were seen. */
    public int getExtent() {
        return extent;
    }

    /** Returns the version of the data that the shown rows belong to, or -1 before any. */
    public int getShownVersion() {
        return shownVersion;
    }

    /** Returns whether the wanted window of the current data is on show. */
    @Override
    public boolean isUpToDate() {
        return shownVersion == current.version()
                && shownStart == start
                && missingBlock().isEmpty();
    }

    public boolean isFailed() {
        return state.isFailed();
    }

    public void retry() {
        state.retry().ifPresent(Runnable::run);
    }

    @Override
    public List<T> getShownItems() {
        return Collections.unmodifiableList(shown);
    }

    @Override
    public long getFirstShownIndex() {
        return shownStart;
    }

    @Override
    public Optional<List<T>> getPageItems() {
        if (!current.can(Capability.IN_MEMORY) || !facts.total().isUnder(Selection.MAX_ITEMS + 1L)) {
            return Optional.empty();
        }
        if (inMemoryItems == null) {
            inMemoryItems = getMatching().stream().toList();
        }
        return Optional.of(inMemoryItems);
    }

    @Override
    public OptionalLong getTotal() {
        return facts.total().exact();
    }

    @Override
    public boolean replaceItem(T item) {
        Object id = getId(item);

        pageJobs.refreshed(item);
        blocks.replaceAll(old -> id.equals(getId(old)) ? item : old);
        inMemoryItems = null;
        int index = indexAmongShown(item);
        if (index >= 0) {
            shown.set(index, item);
        }
        return index >= 0;
    }

    @Override
    protected int unitSize() {
        return blockSize;
    }

    @Override
    public DataFacts facts() {
        return facts;
    }

    @Override
    protected void forgetFacts() {
        facts = DataFacts.NONE;
        blocks.clear();
    }

    @Override
    protected void counted(Total total) {
        if (total.isUnder(shownStart + (long) shown.size())) {
            // Only a read of both the rows and the count can tell which is true.
            blocks.clear();
        }
        facts = facts.with(total);
    }

    @Override
    protected void invalidate(QueryChange change) {
        int onShow = readingIndex - shownStart;
        if (!keepsPlace(change)) {
            reading = null;
        } else if (reading == null && !blocks.isEmpty() && onShow >= 0 && onShow < shown.size()) {
            List<Object> ids = shown.stream()
                    .skip(onShow)
                    .limit(FOLLOWED_ROWS)
                    .map(this::getId)
                    .toList();
            reading = new Reading(ids, start, facts.total(), false);
        }
        facts = change == QueryChange.SORT ? facts.with(Positions.NONE) : DataFacts.NONE;
        blocks.clear();
        overlapped = false;
        inMemoryItems = null;
        if (isFailed()) {
            resume();
        }
    }

    @Override
    protected void beforeResponse() {
        if (blocks.isEmpty()) {
            blockSize = Math.min(BLOCK_SIZE, settings.batchSize);
        }
        jobs.drop(key ->
                key instanceof PageTarget target ? !isNear(target) : !key.equals(new CountKey(current.version())));
        reportingListeners(this::loadAndPublish);
        onUpdate.run();
    }

    private void loadAndPublish() {
        boolean complete = loadWindow();
        while (complete && !(blocksFit() && followReadingRow() && followEnd())) {
            complete = loadWindow();
        }
        if (complete) {
            setLoading(false);
            countLater(false);
            prefetchNext();
            publish();
        } else if (!isFailed() && !live.isLoading()) {
            setLoading(true);
        }
    }

    /**
     * Seeks that came from different places overlap if the count is off, or rows have moved. Returns false if the blocks
     * must be read again: first from a fresh start, and then by offset.
     */
    private boolean blocksFit() {
        if (!current.can(Capability.SEEK) || firstPage() == lastPage()) {
            return true;
        }
        List<T> rows = blocks.use(firstPage(), lastPage());
        if (rows.stream().map(this::getId).distinct().count() == rows.size()) {
            return true;
        }
        blocks.clear();
        if (!facts.positions().isTrusted()) {
            fail(
                    new IllegalStateException("The source gave a row twice near row " + (start + 1)
                            + ". Its key must be unique, and it must filter in its query, not after it."),
                    this::resume);
        } else {
            facts = overlapped ? facts.with(Positions.DISTRUSTED) : DataFacts.NONE;
        }
        overlapped = true;
        return false;
    }

    /** Returns whether all blocks of the window are at hand. */
    private boolean loadWindow() {
        for (Optional<PageTarget> missing = missingBlock();
                missing.isPresent() && !isFailed();
                missing = missingBlock()) {
            PageTarget target = missing.get();
            if (settings.isBackground()) {
                readLater(target);
                return false;
            }
            LoadedPage<T> page;
            try {
                page = readInRequest(reader(target));
            } catch (RuntimeException | TimeoutException error) {
                onReadFailed(target, error);
                return false;
            }
            onRead(target, page);
        }
        return !isFailed();
    }

    private Optional<PageTarget> missingBlock() {
        if (facts.total().isUnder((long) start + length)) {
            start = (int) Math.max(0, facts.total().known() - length);
        }
        return IntStream.rangeClosed(firstPage(), lastPage())
                .filter(page -> !blocks.has(page))
                .mapToObj(this::target)
                .findFirst();
    }

    private Supplier<LoadedPage<T>> reader(PageTarget target) {
        RowQuery<T> query = current.get();
        DataFacts known = facts;
        CountRule count = countRule(!settings.deferredCount || live.isLoading() || target.meansTheEnd());
        return () -> PageSearch.block(query, target, known, count);
    }

    private void readLater(PageTarget target) {
        pageJobs.start(target, reader(target)::get, page -> onRead(target, page), error -> onReadFailed(target, error));
    }

    private void onRead(PageTarget target, LoadedPage<T> page) {
        if (!target.equals(target(target.page()))) {
            return;
        }
        DataFacts learned = page.facts().withLatest(facts.total(), current.can(Capability.COUNT));
        Total former = facts.total();
        if (former.isExact() && learned.total().isExact() && !learned.total().equals(former)) {
            // The data changed unannounced, so the other blocks may overlap this one. The window's own stay, or a busy
            // table would never settle.
            blocks.keepOnly(firstPage(), lastPage());
        }
        boolean learnedLess = !learned.total().isExact() && learned.total().known() <= former.known();
        facts = learnedLess ? learned.with(former) : learned;
        blocks.put(page);
        if (page.target().page() != target.page() && !facts.total().isExact()) {
            // A token source stopped short of the block.
            start = (int) Math.max(0, page.target().offset() + page.items().size() - length);
        }
    }

    private void onReadFailed(PageTarget target, Throwable error) {
        if (isNear(target) && target.page() <= lastPage() && !blocks.has(target.page())) {
            fail(error, this::resume);
        } else {
            LOG.debug("Reading from row {} failed, but those rows are not in view", target.offset(), error);
        }
    }

    /** After a refresh, moves the window with the row being read. Returns false if it must load again first. */
    private boolean followReadingRow() {
        Reading row = reading;
        if (row == null) {
            return true;
        }
        // If the row itself has gone, the next one that is left stays in its place.
        OptionalLong found = IntStream.range(0, row.ids().size())
                .boxed()
                .flatMapToLong(i -> blocks.find(item -> row.ids().get(i).equals(getId(item)), blockSize).stream()
                        .map(index -> Math.max(0, index - i)))
                .findFirst();
        long growth = facts.total().known() - row.total().known();
        long guess = readingIndex + growth;
        if (found.isEmpty()
                && !row.searchedFurther()
                && row.total().isExact()
                && growth != 0
                && guess >= 0
                && facts.total().isOver(guess)) {
            // Perhaps all the rows that came or went did so above it.
            reading = new Reading(row.ids(), row.windowStart(), row.total(), true);
            start = (int) Math.max(0, Math.min(Integer.MAX_VALUE - length, row.windowStart() + growth));
            return false;
        }
        int moved = (int) (found.orElse(readingIndex) - readingIndex);
        reading = null;
        shift += moved;
        readingIndex += moved;
        start = Math.max(0, row.windowStart() + moved);
        return missingBlock().isEmpty();
    }

    /** Moves the window to the end if it is to stay there. Returns false if it must load again first. */
    private boolean followEnd() {
        long total = Math.min(Integer.MAX_VALUE, getTotal().orElse(0));
        if (endLength == 0 || total <= (long) start + length) {
            return true;
        }
        length = (int) Math.min(total - start, Math.max(length, endLength));
        start = (int) total - length;
        return missingBlock().isEmpty();
    }

    private void publish() {
        List<T> rows = blocks.use(firstPage(), lastPage());

        int from = Math.min(rows.size(), start % blockSize);
        shown = new ArrayList<>(rows.subList(from, Math.min(rows.size(), from + length)));
        shownStart = start;
        extent = (int) Math.min(
                Integer.MAX_VALUE,
                facts.total().orEstimate(current.getEstimate()).likely());
        forgetShownIndexes();
        rowsShown(current.version());
    }

    private void prefetchNext() {
        PageTarget next = target(lastPage() + 1);
        if ((settings.prefetch || settings.instantTurns)
                && next.offset() < facts.total().known()
                && !blocks.has(next.page())
                && jobs.hasPlaceFor(next)
                && prefetch.begin(next)) {
            readLater(next);
        }
    }

    private boolean isNear(PageTarget target) {
        return target.version() == current.version()
                && target.page() >= firstPage()
                && target.page() <= lastPage() + 1L;
    }

    private PageTarget target(int page) {
        return new PageTarget(page, blockSize, false, current.version());
    }

    private int firstPage() {
        return start / blockSize + 1;
    }

    private int lastPage() {
        long end = (long) start + length;
        return Math.max(
                firstPage(),
                Pagination.countPages(Math.min(end, facts.total().exact().orElse(end)), blockSize));
    }

    /** The rows that were being read when a refresh came, with the window and the total of that moment. */
    private record Reading(List<Object> ids, int windowStart, Total total, boolean searchedFurther)
            implements Serializable {}
}
