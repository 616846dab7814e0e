package org.vaadin.addons.pagewise.grid;

import com.vaadin.flow.component.grid.dataview.GridDataView;
import com.vaadin.flow.component.grid.dataview.GridLazyDataView;
import java.util.stream.Stream;

/** Data views whose items come through the reader. Vaadin's own ask once, and take a capped answer for all there is. */
final class WholeDataViews {
    private WholeDataViews() {}

    static final class Generic<T> extends GridDataView<T> {
        private final PaginatedGrid<T> grid;

        Generic(PaginatedGrid<T> grid) {
            super(grid.getDataCommunicator(), grid);
            this.grid = grid;
        }

        @Override
        public Stream<T> getItems() {
            return grid.getLoader().getMatching().stream();
        }
    }

    static final class Lazy<T> extends GridLazyDataView<T> {
        private final PaginatedGrid<T> grid;

        Lazy(PaginatedGrid<T> grid) {
            super(grid.getDataCommunicator(), grid);
            this.grid = grid;
        }

        @Override
        public Stream<T> getItems() {
            verifyDataProviderType(grid.getDataProvider());
            return grid.getLoader().getMatching().stream();
        }
    }
}
