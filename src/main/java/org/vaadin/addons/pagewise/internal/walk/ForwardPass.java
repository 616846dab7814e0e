package org.vaadin.addons.pagewise.internal.walk;

import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/** From an index to the end, by offset. */
final class ForwardPass<T> extends OffsetPass<T> {
    private final long start;
    /** An index that the next window must hold, to have a row that has come already. Without one, it only follows on. */
    private long border = -1;

    private boolean ended;

    ForwardPass(RowQuery<T> query, long start, int batchSize, Total total, SerializableRunnable guard) {
        super(query, batchSize, total, guard);
        this.start = start;
    }

    /** Takes over after the latest slice of another pass. */
    ForwardPass(Pass<T> former, @Nullable Slice<T> latest) {
        super(former, latest);
        start = 0;
        border = latest != null && canOverlap(latest) ? latest.end() - 1 : -1;
    }

    @Override
    @Nullable
    List<T> next() {
        if (ended) {
            return null;
        }
        Slice<T> slice = readSteadily(this::nextWindow);
        boolean last = isTheEnd(slice);
        if (border >= 0 && !joins(slice, false) && (slice.offset() > 0 || start > 0 || seen.hasForgotten())) {
            if (slice.offset() == 0) {
                throw failure("The place was lost");
            }
            border = search()
                    ? Math.max(
                            0, Math.min(slice.offset(), reader.total().exact().orElse(Long.MAX_VALUE)) - size())
                    : -1;
            return List.of();
        }
        Slice<T> before = joined;
        if (blind && border >= 0) {
            border = -1;
            return List.of();
        }
        List<T> rows = join(slice, false);
        if (rows == null) {
            border = -1;
            return List.of();
        }
        ended = last;
        border = slice.offset() + slice.items().size() - 1;
        if (canOverlap(slice)
                && Window.onwardFrom(border - margin(slice), size()).end() > slice.end()) {
            border -= margin(slice);
        }
        if (!canOverlap(slice) || Window.onwardFrom(border, size()).end() <= slice.end()) {
            border = -1;
        }
        if (ended && start == 0) {
            checkCount(false, false);
        }
        return before == null ? rows.subList((int) Math.min(rows.size(), start - slice.offset()), rows.size()) : rows;
    }

    private Window nextWindow() {
        if (border >= 0) {
            return Window.onwardFrom(border, size());
        }
        return joined != null
                ? Window.longestAt(joined.end(), size())
                : start == 0 ? new Window(0, size()) : Window.onwardFrom(start, size());
    }
}
