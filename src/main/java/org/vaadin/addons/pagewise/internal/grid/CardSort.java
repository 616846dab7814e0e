package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** The select by which cards are sorted, as they have no headers to click. */
final class CardSort<T> extends Select<GridSortOrder<T>> implements LocaleChangeObserver {
    private final Grid<T> grid;
    private final ResponseTask redraw = new ResponseTask(getElement(), this::draw);
    private List<GridSortOrder<T>> offered = List.of();
    private List<String> labels = List.of();

    CardSort(Grid<T> grid) {
        this.grid = grid;
        addClassName("pagewise-card-sort");
        setThemeName("small");
        setEmptySelectionAllowed(true);
        setItemLabelGenerator(order -> order == null ? getEmptySelectionCaption() : labelOf(order));
        addValueChangeListener(event -> {
            if (event.isFromClient()) {
                grid.sort(Stream.ofNullable(event.getValue()).toList());
            }
        });
        grid.addSortListener(event -> redraw.request());
        UserColumns.addListener(grid, () -> redraw.request());
        RowLoader.find(grid).ifPresent(loader -> loader.addResponseListener(loaded -> redraw.request()));
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        redraw.request();
    }

    private void draw() {
        Texts texts = Texts.of(grid, List.of());
        GridSortOrder<T> current = grid.getSortOrder().stream().findFirst().orElse(null);
        List<GridSortOrder<T>> orders = grid.getColumns().stream()
                .filter(column -> column.isSortable()
                        && column.isVisible()
                        && nameOf(column).isPresent())
                .flatMap(column ->
                        Stream.of(SortDirection.values()).map(direction -> new GridSortOrder<>(column, direction)))
                .toList();
        List<String> names = orders.stream().map(this::labelOf).toList();
        if (!orders.equals(offered) || !names.equals(labels)) {
            offered = orders;
            labels = names;
            setItems(orders);
            setEmptySelectionCaption(texts.get(PagewiseI18n.Key.SORT_NONE));
            setAriaLabel(texts.get(PagewiseI18n.Key.SORT_BY));
        }
        setValue(current != null && orders.contains(current) ? current : null);
        setVisible(!orders.isEmpty());
    }

    private String labelOf(GridSortOrder<T> order) {
        return Texts.of(grid, List.of())
                .get(
                        order.getDirection() == SortDirection.ASCENDING
                                ? PagewiseI18n.Key.SORT_ASCENDING
                                : PagewiseI18n.Key.SORT_DESCENDING)
                .replace("{0}", nameOf(order.getSorted()).orElse(""));
    }

    private static Optional<String> nameOf(Grid.Column<?> column) {
        return UserColumns.headerOf(column).or(() -> Optional.ofNullable(column.getKey()));
    }
}
