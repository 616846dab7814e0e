package org.vaadin.addons.pagewise.internal.source.index;

import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.internal.source.Cancellation;

/** The entries of a page index, within its age and size. Any thread may use it. */
public final class IndexStore {
    private static final Logger LOG = LoggerFactory.getLogger(IndexStore.class);
    private static final int BUILDS_AT_ONCE = 2;
    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMinutes(1);

    private final Executor executor;

    /** Least recently used first. */
    private final Map<Key, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);

    private final Map<Key, Cancellation> building = new HashMap<>();
    private Duration maxAge = Duration.ofMinutes(10);
    private long maxBytes = 32L << 20;

    record Key(String scope, List<@Nullable Object> query) {}

    /** Without entries, it stands for a build that failed. */
    private record Kept(@Nullable IndexEntries entries, long begunAt, long bytes) {}

    public IndexStore(Executor executor) {
        this.executor = executor;
    }

    public synchronized Duration maxAge() {
        return maxAge;
    }

    public synchronized void setMaxAge(Duration maxAge) {
        this.maxAge = maxAge;
    }

    public synchronized long maxBytes() {
        return maxBytes;
    }

    public synchronized void setMaxBytes(long maxBytes) {
        this.maxBytes = maxBytes;
        trim();
    }

    public synchronized long bytes() {
        trim();
        return sum();
    }

    public synchronized void invalidate(String scope) {
        Stream.concat(kept.keySet().stream(), building.keySet().stream())
                .filter(key -> key.scope.equals(scope))
                .toList()
                .forEach(this::forget);
    }

    synchronized void forget(Key key) {
        kept.remove(key);
        Optional.ofNullable(building.remove(key)).ifPresent(Cancellation::cancel);
    }

    synchronized Optional<IndexEntries> find(Key key) {
        return Optional.ofNullable(kept.get(key)).filter(this::isYoung).map(Kept::entries);
    }

    void build(Key key, Supplier<IndexEntries> reading, UnaryOperator<Runnable> context) {
        Cancellation ticket = new Cancellation();
        synchronized (this) {
            trim();
            if (kept.containsKey(key)
                    || building.size() >= BUILDS_AT_ONCE
                    || building.putIfAbsent(key, ticket) != null) {
                return;
            }
        }
        Runnable work = context.apply(() -> {
            long begunAt = System.nanoTime();
            end(key, ticket, ticket.call(reading::get), begunAt);
        });
        attempt(key, ticket, () -> executor.execute(() -> attempt(key, ticket, work)));
    }

    private void attempt(Key key, Cancellation ticket, Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error failure) {
            if (!ticket.isCancelled()) {
                LOG.warn("The page index for '{}' could not be built, so far jumps stay slow", key.scope, failure);
            }
            end(key, ticket, null, System.nanoTime());
        }
    }

    private synchronized void end(Key key, Cancellation ticket, @Nullable IndexEntries entries, long begunAt) {
        if (building.remove(key, ticket)) {
            long ofTheKey = 512 + 2L * key.toString().length();
            long bytes = ofTheKey + (entries == null ? 0 : entries.bytes());
            kept.put(
                    key,
                    bytes <= maxBytes
                            ? new Kept(entries, begunAt, bytes)
                            : new Kept(null, System.nanoTime(), ofTheKey));
            trim();
        }
    }

    private void trim() {
        kept.values().removeIf(one -> !isYoung(one));
        Iterator<Kept> leastUsed = kept.values().iterator();
        for (long bytes = sum(); bytes > maxBytes; leastUsed.remove()) {
            bytes -= leastUsed.next().bytes;
        }
    }

    private long sum() {
        return kept.values().stream().mapToLong(Kept::bytes).sum();
    }

    private boolean isYoung(Kept one) {
        return Duration.ofNanos(System.nanoTime() - one.begunAt)
                        .compareTo(one.entries == null ? PAUSE_AFTER_FAILURE : maxAge)
                < 0;
    }
}
