package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableSupplier;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.index.IndexStore;

/**
 * Remembers, for all sessions, the count of a keyset source and the sort values of every few thousandth row, so that a
 * jump to any page skips only from the nearest of those. Create one for the application, and give it to sources with
 * {@link KeysetSource#withPageIndex(PageIndex, String)}. It is safe for any thread.
 *
 * <p>It is built in the background after the first far jump under a filter and sort. Page numbers and the total are as
 * old as that build. The first and the last page are exact, and Next and Previous lose no row.
 */
public final class PageIndex {
    private static final Map<PageIndex, UUID> ALIVE = Collections.synchronizedMap(new WeakHashMap<>());

    /** Stands in where a session has moved to a JVM that lacks its index. */
    private static final PageIndex NONE = new PageIndex(task -> {});

    final IndexStore store;

    /** Creates an empty index, which runs at most two builds at once on the executor. */
    public PageIndex(Executor executor) {
        store = new IndexStore(requireNonNull(executor, "executor is null"));
    }

    /** Returns how long entries are used, from the start of their build; ten minutes by default. */
    public Duration getMaxAge() {
        return store.maxAge();
    }

    /**
     * Sets how long entries are used. The next far jump after that builds them again.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public void setMaxAge(Duration maxAge) {
        if (requireNonNull(maxAge, "maxAge is null").isNegative()) {
            throw new IllegalArgumentException("The maximum age must not be negative, but was " + maxAge);
        }
        store.setMaxAge(maxAge);
    }

    /** Returns about how much memory the index may take; 32 MiB by default. */
    public long getMaxBytes() {
        return store.maxBytes();
    }

    /**
     * Sets about how much memory the index may take. Past that, the entries that were used longest ago go.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public void setMaxBytes(long maxBytes) {
        if (maxBytes < 0) {
            throw new IllegalArgumentException("The maximum size must not be negative, but was " + maxBytes);
        }
        store.setMaxBytes(maxBytes);
    }

    /** Forgets all entries of a scope, and those being built. Call it after many rows have come or gone. */
    public void invalidate(String scope) {
        store.invalidate(requireNonNull(scope, "scope is null"));
    }

    SerializableSupplier<PageIndex> reference() {
        return new Reference(this);
    }

    /** A session holds the index's name, and never its entries. */
    private static final class Reference implements SerializableSupplier<PageIndex> {
        private final UUID name;
        private transient @Nullable PageIndex index;

        Reference(PageIndex index) {
            this.index = index;
            name = ALIVE.computeIfAbsent(index, any -> UUID.randomUUID());
        }

        @Override
        public PageIndex get() {
            synchronized (ALIVE) {
                if (index == null) {
                    index = ALIVE.entrySet().stream()
                            .filter(entry -> entry.getValue().equals(name))
                            .map(Map.Entry::getKey)
                            .findFirst()
                            .orElse(NONE);
                }
                return index;
            }
        }
    }
}
