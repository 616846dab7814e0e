package org.vaadin.addons.pagewise.internal.selection;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The side of a {@code Selection} that other packages work. Public methods there could never be changed again. */
public abstract class SelectionInsides implements Serializable {
    private static volatile @Nullable Function<Object, SelectionInsides> opener;

    /** Is called by {@code Selection} as it is loaded. It lies a floor higher, and cannot be named here. */
    public static void register(Function<Object, SelectionInsides> newOpener) {
        opener = newOpener;
    }

    /** Returns the insides of a {@code Selection}. */
    public static SelectionInsides of(Object selection) {
        return requireNonNull(opener).apply(selection);
    }

    /** Names the rows on show, for the browser to send back with each gesture. */
    public abstract String rowsVersion();

    /** Returns whether a gesture was made on the rows on show. If not, the ticks are drawn again. */
    public abstract boolean acceptsGesture(String rowsVersion, boolean reachesAllRows);

    /** Sums up a cascading selection. */
    public abstract Optional<TickedBranches> tickedBranches();

    /** Has the grid or list read its rows again, as the data provider's {@code refreshAll} does. */
    public abstract void refreshRows();
}
