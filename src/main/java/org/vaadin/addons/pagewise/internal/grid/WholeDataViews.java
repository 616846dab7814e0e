package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.dataview.GridDataView;
import com.vaadin.flow.component.grid.dataview.GridLazyDataView;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;

/** Data views whose items come through the reader. Vaadin's own ask once, and take a capped answer for all there is. */
public final class WholeDataViews {
    private WholeDataViews() {}

    private static <T> Stream<T> allRows(Grid<T> grid) {
        return RowLoader.<T>find(grid).orElseThrow().getMatching().stream();
    }

    /** The view of a provider of any kind. */
    public static final class Generic<T> extends GridDataView<T> {
        private final Grid<T> grid;

        public Generic(Grid<T> grid) {
            super(grid.getDataCommunicator(), grid);
            this.grid = grid;
        }

        @Override
        public Stream<T> getItems() {
            return allRows(grid);
        }
    }

    /** The view of a lazy provider. */
    public static final class Lazy<T> extends GridLazyDataView<T> {
        private final Grid<T> grid;

        public Lazy(Grid<T> grid) {
            super(grid.getDataCommunicator(), grid);
            this.grid = grid;
        }

        @Override
        public Stream<T> getItems() {
            verifyDataProviderType(grid.getDataProvider());
            return allRows(grid);
        }
    }
}
