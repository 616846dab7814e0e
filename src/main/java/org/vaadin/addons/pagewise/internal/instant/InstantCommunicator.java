package org.vaadin.addons.pagewise.internal.instant;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.ItemClickEvent;
import com.vaadin.flow.data.provider.ArrayUpdater;
import java.util.List;
import java.util.Set;
import org.vaadin.addons.pagewise.internal.grid.PageCommunicator;
import org.vaadin.addons.pagewise.internal.grid.ReplacingUpdater;
import org.vaadin.addons.pagewise.internal.vaadin.GridInternals;
import org.vaadin.addons.pagewise.internal.vaadin.HiddenColumns;

/** A page communicator that also keeps the rows of held pages alive, and sends no page that the browser has already. */
public final class InstantCommunicator<T> extends PageCommunicator<T> {
    private final HeldPages<T> held;

    public InstantCommunicator(Grid<T> grid, ArrayUpdater updater) {
        this(grid, new ReplacingUpdater(grid.getElement(), updater), new HeldPages<>(grid));
    }

    private InstantCommunicator(Grid<T> grid, ArrayUpdater updater, HeldPages<T> held) {
        super(
                grid,
                held.guardRenderers(GridInternals.dataGenerator(grid)),
                new SparingUpdater(updater, held),
                held::sendRefreshedRows);
        this.held = held;
        HiddenColumns.watch(grid);
    }

    /** Keeps a listener from hearing of a click on a row that was painted ahead and is gone, which has no item. */
    public <E extends ItemClickEvent<T>> ComponentEventListener<E> guardClicks(ComponentEventListener<E> listener) {
        requireNonNull(listener, "listener is null");
        return new ComponentEventListener<>() {
            @Override
            public void onComponentEvent(E event) {
                if (!held.isInUse() || event.getItem() != null) {
                    listener.onComponentEvent(event);
                }
            }
        };
    }

    @Override
    public void refresh(T item) {
        // Grid redraws a row to open its details, say. That must not drop a page that the user is looking at already.
        loader().ahead().completeTurn();
        super.refresh(item);
    }

    @Override
    protected boolean redraw(T item) {
        boolean shown = super.redraw(item);
        if (shown) {
            held.rowRefreshed();
        }
        return shown;
    }

    @Override
    protected void sendPage() {
        held.turn(this::reset);
    }

    @Override
    protected Set<String> getPassivatedKeys(Set<String> oldActive) {
        Set<String> keys = super.getPassivatedKeys(oldActive);
        keys.removeIf(held::holds);
        return keys;
    }

    /** Drops a whole update if the browser holds its rows. */
    private static final class SparingUpdater implements ArrayUpdater {
        private final ArrayUpdater delegate;
        private final HeldPages<?> held;

        SparingUpdater(ArrayUpdater delegate, HeldPages<?> held) {
            this.delegate = delegate;
            this.held = held;
        }

        @Override
        public void initialize() {
            delegate.initialize();
        }

        @Override
        public Update startUpdate(int size) {
            Update update = delegate.startUpdate(size);
            return new Update() {
                private boolean needless;

                @Override
                public void clear(int start, int length) {
                    update.clear(start, length);
                }

                @Override
                @SuppressWarnings({"rawtypes", "unchecked"}) // The rows' JSON type differs between Vaadin 24 and 25.
                public void set(int start, List rows) {
                    needless = start == 0 && held.isInBrowser(rows);
                    if (!needless) {
                        update.set(start, rows);
                    }
                }

                @Override
                public void commit(int updateId) {
                    if (!needless) {
                        update.commit(updateId);
                    }
                    held.flushed(!needless);
                }
            };
        }
    }
}
