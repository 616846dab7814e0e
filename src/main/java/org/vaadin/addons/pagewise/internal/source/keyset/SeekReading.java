package org.vaadin.addons.pagewise.internal.source.keyset;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.vaadin.addons.pagewise.internal.source.FurtherRows;
import org.vaadin.addons.pagewise.internal.source.ObservedLimits;
import org.vaadin.addons.pagewise.internal.source.Position;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.Reader;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/** Makes one window whole by seeking. Each step gives nothing if the position it started from turns out no good. */
final class SeekReading<T> implements Serializable {
    private static final int MOST_STEPS_OVER_A_GAP = 100;

    private final Seeker<T> seeker;
    private final Reader<T> reader;
    private final ObservedLimits limits;
    private final Window window;

    SeekReading(Seeker<T> seeker, Reader<T> reader, Window window) {
        this.seeker = seeker;
        this.reader = reader;
        this.window = window;
        limits = reader.query().backEnd().limits();
    }

    Slice<T> read() {
        SeekRoute route = SeekRoute.cheapest(
                window.offset(),
                window.end(),
                reader.total(),
                reader.positions(),
                way -> seeker.canFollow(way, window.limit()));
        return (route.backward() ? backward(route) : forward(route))
                .or(() -> byOffset(reader.positions().cleared()))
                .or(() -> byOffset(Positions.DISTRUSTED))
                .orElseThrow();
    }

    private Optional<Slice<T>> byOffset(Positions positions) {
        reader.setPositions(positions);
        return forward(SeekRoute.byOffset(window.offset()));
    }

    private Optional<Slice<T>> backward(SeekRoute first) {
        long end = first.startsAtRow()
                ? window.end()
                : Math.min(window.end(), reader.total().known());
        int wanted = (int) (end - window.offset());
        List<T> rows = new ArrayList<>();
        SeekRoute route = first;
        while (rows.size() < wanted) {
            List<T> found = seeker.follow(route, wanted - rows.size()).orElse(List.of());
            if (found.isEmpty()) {
                // Rows have gone, so what was known about indexes no longer holds.
                return Optional.empty();
            }
            List<T> inOrder = new ArrayList<>(found);
            Collections.reverse(inOrder);
            rows.addAll(0, inOrder);
            seeker.remember(end - rows.size(), rows);
            route = new SeekRoute(seeker.positionAt(end - rows.size()).orElseThrow(), true, 0);
        }
        return Optional.of(Slice.of(window.offset(), rows, FurtherRows.of(first.startsAtRow() || first.skip() > 0)));
    }

    private Optional<Slice<T>> forward(SeekRoute first) {
        List<T> rows = new ArrayList<>();
        SeekRoute route = first;
        while (true) {
            int formerAnswerSize = seeker.lastAnswerSize();
            Optional<List<T>> found = seeker.follow(route, window.limit() + 1);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            if (found.get().isEmpty()) {
                found = Optional.of(pastGap(window.offset() + rows.size()));
            }
            if (found.get().isEmpty()) {
                return ending(rows, first);
            }
            boolean oneAnswer = rows.isEmpty();
            if (!oneAnswer) {
                noteShortAnswer(formerAnswerSize);
            }
            rows.addAll(found.get());
            List<T> inWindow = rows.subList(0, Math.min(rows.size(), window.limit()));
            seeker.remember(window.offset(), inWindow);
            if (rows.size() > window.limit()) {
                Slice<T> full = withMore(inWindow);
                if (oneAnswer) {
                    reader.answered(full.items());
                }
                return Optional.of(full);
            }
            long end = window.offset() + rows.size();
            if (!mayGoOn(end)) {
                return ending(rows, first);
            }
            route = seeker.positionAt(end - 1)
                    .map(last -> new SeekRoute(last, false, 0))
                    .orElse(SeekRoute.byOffset(end));
        }
    }

    /** An empty answer is not the end if the back end has dropped all the rows of it. */
    private List<T> pastGap(long end) {
        Optional<Position.SortValues> last = seeker.positionAt(end - 1);
        boolean trusted = reader.positions().isTrusted() && (seeker.sortsByKeyAlone() || limits.drops() || end == 0);
        boolean suspect = reader.total().isOver(end) || limits.drops() || (reader.isWalk() && reader.hasCountChanged());
        if (!trusted || !suspect || (last.isEmpty() && end > 0) || !seeker.hasRowsBeyond(last)) {
            return List.of();
        }
        int size = Math.min(window.limit() + 1, limits.cap());
        // The first step skips nothing, as others may just have added the rows beyond.
        for (long step = 0; step <= MOST_STEPS_OVER_A_GAP; step++) {
            List<T> rows = seeker.past(last, step * size, size);
            if (!rows.isEmpty()) {
                if (step > 0) {
                    limits.dropped(1);
                }
                return rows;
            }
        }
        if (reader.isWalk()) {
            throw new IllegalStateException("The back end "
                    + (reader.total().isExact() ? "counts " + reader.total().known() + " rows" : "has more rows")
                    + ", but gives none from row " + (end + 1)
                    + " on. It must filter in its query, and not limit how deep that goes.");
        }
        return List.of();
    }

    private void noteShortAnswer(int size) {
        if (limits.mayBeCap(size)) {
            limits.cutAt(size);
        } else {
            limits.dropped(1);
        }
    }

    private Slice<T> withMore(List<T> rows) {
        if (reader.total().isUnder(window.end() + 1)) {
            if (reader.isWalk()) {
                reader.setTotal(Total.unknown());
            } else {
                reader.recount();
            }
        }
        return Slice.of(window.offset(), List.copyOf(rows), FurtherRows.MORE);
    }

    /** Returns whether a short answer deserves another seek before it is taken for the end. */
    private boolean mayGoOn(long end) {
        boolean mayBeCap = limits.mayBeCap(seeker.lastAnswerSize());
        if (limits.drops() || (limits.isCapped() && mayBeCap)) {
            return true;
        }
        if (reader.total().isExact() && !reader.total().is(end)) {
            reader.recount();
        }
        // An action that deletes lowers the count, which then says nothing about the index reached.
        if (reader.total().isExact() && !(reader.isWalk() && reader.hasCountChanged())) {
            return reader.total().isOver(end) || (mayBeCap && reader.total().isUnder(end));
        }
        return mayBeCap || reader.isWalk();
    }

    /** Rules on rows after which a seek finds nothing. */
    private Optional<Slice<T>> ending(List<T> rows, SeekRoute route) {
        long end = window.offset() + rows.size();
        if (reader.total().isExact() && !reader.total().is(end)) {
            reader.recount();
        }
        Total total = reader.total();
        if (total.isExact() ? !total.isOver(end) : !route.startsAtRow() || seeker.sortsByKeyAlone()) {
            return ended(rows);
        }
        Optional<Position.SortValues> last = seeker.positionAt(end - 1);
        if (last.isPresent() && !seeker.sortsByKeyAlone() && !seeker.isLastRow(last.get())) {
            if (reader.isWalk() && !seeker.stillHolds(last.get())) {
                throw seeker.cannotSeek("the seek ended after " + end + " rows, before the last one");
            }
            return seeker.distrust();
        }
        if (!total.isExact()) {
            return last.isPresent() ? ended(rows) : Optional.empty();
        }
        return reader.isWalk() ? endWalkShortOfCount(rows, route) : endPageShortOfCount(rows, route);
    }

    private Optional<Slice<T>> endPageShortOfCount(List<T> rows, SeekRoute route) {
        if (!route.startsAtRow()) {
            return Optional.of(reader.endAt(window.offset(), rows));
        }
        if (limits.drops() && !rows.isEmpty()) {
            // Each dropped row has put the indexes back by one, so reading by offset would repeat rows.
            return Optional.of(reader.endAt(window.offset(), rows));
        }
        if (rows.isEmpty() || reader.total().isOver(window.end())) {
            // Rows came in above, and only reading by offset makes the further pages reachable.
            return Optional.empty();
        }
        return reader.hasCountChanged()
                ? Optional.of(new Slice<>(window.offset(), rows, reader.total().known(), FurtherRows.NONE))
                : Optional.of(reader.endAt(window.offset(), rows));
    }

    private Optional<Slice<T>> endWalkShortOfCount(List<T> rows, SeekRoute route) {
        if (reader.hasCountChanged()) {
            return ended(rows);
        }
        if (!limits.drops() && !seeker.hasPlaces(reader.total().known())) {
            return Optional.of(reader.endAt(window.offset(), rows));
        }
        // The back end has as many places as it counts, so it dropped rows, unless a seek can have passed them.
        if (route.startsAtRow() && !seeker.sortsByKeyAlone() && !limits.drops() && !limits.isCapped()) {
            throw seeker.cannotSeek("it found " + (window.offset() + rows.size()) + " of "
                    + reader.total().known());
        }
        return ended(rows);
    }

    private Optional<Slice<T>> ended(List<T> rows) {
        if (rows.isEmpty()) {
            reader.setPositions(reader.positions().cleared());
        }
        return Optional.of(Slice.of(window.offset(), rows, FurtherRows.NONE));
    }
}
