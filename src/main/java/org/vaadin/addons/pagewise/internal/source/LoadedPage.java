package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The page that a read ended on, with what it learned. */
public final class LoadedPage<T> implements Serializable {
    private final PageTarget target;
    private final List<T> items;
    private final DataFacts facts;
    /** By the wall clock, which alone means the same on another node. */
    private final long readAt = System.currentTimeMillis();

    LoadedPage(PageTarget target, List<T> items, DataFacts facts) {
        this.target = target;
        this.items = new ArrayList<>(items);
        this.facts = facts;
    }

    /** Returns the page that was found. */
    public PageTarget target() {
        return target;
    }

    /** Returns the rows, in which newer instances may be set. */
    public List<T> items() {
        return items;
    }

    public Duration age() {
        return Duration.ofMillis(Math.abs(System.currentTimeMillis() - readAt));
    }

    public boolean isYoungerThan(Duration maxAge) {
        return age().compareTo(maxAge) < 0;
    }

    /** Returns what is known after the read. */
    public DataFacts facts() {
        return facts;
    }
}
