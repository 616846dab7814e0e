package org.vaadin.addons.pagewise.internal.source.index;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.source.IndexedQuery;
import org.vaadin.addons.pagewise.internal.source.Position;
import org.vaadin.addons.pagewise.internal.source.Positions;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekChecks;
import org.vaadin.addons.pagewise.internal.source.keyset.SortedRow;

/** The count of one query, and the sort values of every few thousandth row. */
record IndexEntries(long count, long step, List<Position.Learned> entries) {
    private static final int MOST_ENTRIES = 5_000;
    private static final Duration LONGEST_BUILD = Duration.ofMinutes(2);
    private static final int STEPS_TO_JUDGE_BY = 3;

    /**
     * Reads them by skipping from each to the next, which a database does within its index.
     *
     * @param seen a row that the request has read, as is {@code counted} its count
     */
    static IndexEntries read(
            RowQuery<?> query, SeekChecks<?, Object> seeks, Position.SortValues seen, OptionalLong counted) {
        long count = query.count();
        if (Math.abs(count - counted.orElse(count)) > Math.max(100, count / 100) || !seeks.isUnchanged(seen.values())) {
            throw new IllegalStateException(
                    "The page index's thread sees other rows than the request. Unless the data has just changed, it lacks a thread-local such as the tenant: call setTaskDecorator.");
        }
        long step = Math.max(IndexedQuery.STEP, count / MOST_ENTRIES + 1);
        boolean skips = seeks.backEnd().canSkipAfterValues() && seeks.backEnd().canSeek(seeks.order(), seeks.filter());
        return new IndexEntries(count, step, skips ? chain(seeks, count / step, step) : List.of());
    }

    /** Ends early where a skip cannot be trusted, or where the sort has no index and each skip reads the whole table. */
    private static List<Position.Learned> chain(SeekChecks<?, Object> seeks, long steps, long step) {
        List<Position.Learned> entries = new ArrayList<>();
        long start = System.nanoTime();
        List<@Nullable Object> from = List.of();
        while (entries.size() < steps
                && (entries.size() < STEPS_TO_JUDGE_BY
                        || (System.nanoTime() - start) / entries.size() * steps < LONGEST_BUILD.toNanos())) {
            Cancellation.check();
            List<List<@Nullable Object>> rows = valuesAfter(seeks, from, step - 2, 3);
            if (rows.size() < 3 || !leadsOn(seeks, rows)) {
                break;
            }
            from = rows.get(1);
            entries.add(new Position.SortValues((entries.size() + 1) * step - 1, from, rows.get(0), rows.get(2)));
        }
        return entries;
    }

    private static boolean leadsOn(SeekChecks<?, Object> seeks, List<List<@Nullable Object>> rows) {
        List<@Nullable Object> entry = rows.get(1);
        return seeks.takesValues()
                && seeks.valuesThatMayHideAGap(entry) == 0
                && (!seeks.mayBeInexact(entry)
                        || valuesAfter(seeks, entry, 0, 1).stream()
                                .anyMatch(next -> seeks.isSameRow(next, rows.get(2))));
    }

    private static List<List<@Nullable Object>> valuesAfter(
            SeekChecks<?, Object> seeks, List<@Nullable Object> from, long skip, int limit) {
        return seeks.sortValues(from, skip, limit)
                .orElseGet(() -> seeks.rows(from, skip, limit).stream()
                        .map(SortedRow::values)
                        .toList());
    }

    DataFacts around(long index) {
        int before = (int) Math.min(entries.size(), index / step);
        return new DataFacts(
                new Total.Indexed(count),
                Positions.fromIndex(entries.subList(Math.max(0, before - 1), Math.min(entries.size(), before + 1))));
    }

    /** Returns a generous guess of the memory that they take. */
    long bytes() {
        return entries.stream()
                .map(Position.SortValues.class::cast)
                .flatMap(entry -> Stream.of(entry.values(), entry.before(), entry.after()))
                .mapToLong(values -> 64
                        + requireNonNull(values).stream()
                                .mapToLong(IndexEntries::bytesOf)
                                .sum())
                .sum();
    }

    private static long bytesOf(@Nullable Object value) {
        return value instanceof String text
                ? 48 + 2L * text.length()
                : value instanceof byte[] bytes
                        ? 24 + bytes.length
                        : value instanceof Long || value instanceof Integer ? 24 : 96;
    }
}
