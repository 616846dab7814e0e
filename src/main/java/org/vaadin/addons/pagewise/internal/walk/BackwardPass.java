package org.vaadin.addons.pagewise.internal.walk;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableRunnable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.PageSearch;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/**
 * From the end to the start, by offset, so that deleting a batch shifts no row that is still to be read. The rows that the
 * next window will overlap are kept back until it has been read.
 */
final class BackwardPass<T> extends OffsetPass<T> {
    /** Last row first. */
    private final Deque<T> waiting = new ArrayDeque<>();

    private @Nullable Window next;
    private boolean overlaps = true;
    private boolean ended;
    private boolean checked;
    private int idleWindows;

    BackwardPass(RowQuery<T> query, int batchSize, SerializableRunnable guard) {
        super(query, batchSize, Total.unknown(), guard);
        // A keyset that cannot resume would count its way from the far end, where the action may be deleting.
        reader.setPositions(Positions.DISTRUSTED);
    }

    @Override
    @Nullable
    List<T> next() {
        guard.run();
        while (!ended
                && (joined == null
                        || next == null
                        || waiting.size() < batchSize + Math.max(0, next.end() - joined.offset()))) {
            step(next == null ? findTheEnd() : next);
        }
        if (waiting.isEmpty()) {
            if (!checked) {
                checked = true;
                checkCount(true, true);
            }
            return null;
        }
        List<T> batch = new ArrayList<>();
        while (batch.size() < batchSize && !waiting.isEmpty()) {
            batch.add(waiting.remove());
        }
        Collections.reverse(batch);
        return batch;
    }

    private void step(@Nullable Window window) {
        if (window == null) {
            ended = true;
            return;
        }
        Slice<T> slice = readSteadily(() -> window);
        boolean follows = joined != null && !overlaps;
        if (!follows && !isTheEnd(slice) && !joins(slice, true)) {
            long last = slice.offset() + slice.items().size() - 1;
            if (joined == null || search()) {
                next = Window.onwardFrom(canOverlap(slice) ? last : slice.end() - 1, size());
                next = next.end() > slice.end() ? next : Window.longestAt(slice.end(), size());
            } else {
                followOn(requireNonNull(joined));
            }
            return;
        }
        List<T> rows = blind && joined != null && overlaps ? null : join(slice, true);
        if (rows == null) {
            followOn(requireNonNull(joined));
            return;
        }
        // An action that moves its rows ahead would in the end get those again that are no longer remembered.
        idleWindows = rows.isEmpty() && !slice.items().isEmpty() ? idleWindows + 1 : 0;
        if (idleWindows > 1 && seen.hasForgotten()) {
            throw failure("Rows came a second time");
        }
        waiting.addAll(rows);
        ended = slice.offset() == 0;
        next = Window.backFrom(
                slice.isPastTheEnd()
                        ? Math.min(slice.offset(), reader.total().exact().orElse(Long.MAX_VALUE))
                        : slice.end() - slice.items().size(),
                size());
        overlaps = true;
        Window wider = Window.backFrom(slice.offset() + margin(slice), size());
        next = margin(slice) > 0 && wider.offset() < slice.offset() && wider.end() > next.end() ? wider : next;
        if (!ended && !slice.isPastTheEnd() && (!canOverlap(slice) || next.offset() >= slice.offset())) {
            followOn(slice);
        }
    }

    private void followOn(Slice<T> slice) {
        int limit = Window.longestAt(slice.offset(), size()).limit();
        next = new Window(slice.offset() - limit, limit);
        overlaps = false;
    }

    /** Returns a window that reaches past the last row, or null if there are no rows. */
    private @Nullable Window findTheEnd() {
        Cancellation.check();
        if (query.isCountable()) {
            expected = new Total.Exact(reader.count());
        } else if (query.backEnd().can(Capability.TOTAL_IN_ANSWER)) {
            reader.hasRowAt(0);
            expected = reader.total();
        }
        if (expected.is(0)) {
            return null;
        }
        long end = expected.isExact() ? expected.known() : lastBatch() * batchSize + batchSize - 1;
        // Only a full answer can show that there is no cap, which would make the last window look like another.
        if (end >= size() && !query.backEnd().limits().hasAnswered(size())) {
            read(new Window(0, size()));
        }
        return Window.backFrom(end, size());
    }

    private long lastBatch() {
        int beyond = 1;
        while (beyond < Integer.MAX_VALUE / 2 && reader.hasRowAt((long) beyond * batchSize)) {
            beyond *= 2;
        }
        return PageSearch.lastExistingPage(reader, beyond + 1, batchSize) - 1L;
    }
}
