package org.vaadin.addons.pagewise.internal.read;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** The page that a read ended on, with what it learned. */
public final class LoadedPage<T> implements Serializable {
    private final PageTarget target;
    private final List<T> items;
    private final DataFacts facts;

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

    /** Returns what is known after the read. */
    public DataFacts facts() {
        return facts;
    }
}
