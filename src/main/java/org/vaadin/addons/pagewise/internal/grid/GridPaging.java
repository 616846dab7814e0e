package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.paging.LoadCycle;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.Texts;

/** What a paginated grid and a paginated tree both do around their loader: scrolling, measuring and numbering. */
public final class GridPaging<T> implements Serializable {
    public final PageScroller scroller;
    public final AutoPageSize autoPageSize;
    public final ColumnWidths columnWidths;
    private final Grid<T> grid;
    private final PagingLoader<T> loader;

    public <G extends Grid<T> & HasPagination> GridPaging(G grid, PagingLoader<T> loader) {
        this.grid = grid;
        this.loader = loader;
        scroller = new PageScroller(grid, loader);
        autoPageSize = new AutoPageSize(grid, scroller);
        columnWidths = new ColumnWidths(grid, loader);
        grid.addSortListener(
                event -> event.getSortOrder().forEach(order -> SortKeys.allowWhileHidden(order.getSorted())));
        ColumnOrder.watch(grid);
    }

    public void setItemsPerPage(int itemsPerPage) {
        Pagination pagination = loader.getPagination();
        if (scroller.keepsToARow() && itemsPerPage != pagination.getItemsPerPage()) {
            // The row was asked for, and not its page number, which the new size might have to correct.
            LoadCycle.of(pagination).endRequest();
        }
        pagination.setItemsPerPage(itemsPerPage);
    }

    /** Returns a row's number in the whole data set; a tree's children have none. */
    public String rowNumber(T item) {
        int onPage = loader.indexAmongShown(item);
        return onPage < 0 ? "" : Texts.of(grid, List.of()).format(loader.getFirstShownIndex() + onPage + 1);
    }

    public Grid.Column<T> asRowNumbers(Grid.Column<T> column) {
        ColumnValue.markAsRowNumbers(column);
        return column.setHeader(new RowNumberHeader(grid))
                .setTextAlign(ColumnTextAlign.END)
                .setWidth("7rem")
                .setFlexGrow(0);
    }

    public static void checkIndex(int rowIndex) {
        if (rowIndex < 0) {
            throw new IllegalArgumentException("The row index must not be negative, but was " + rowIndex);
        }
    }

    /** Gives a rule for selectable rows to Grid's own setter and to the loader. */
    public void setSelectableRule(
            @Nullable SerializablePredicate<T> provider, Consumer<@Nullable SerializablePredicate<T>> gridSetter) {
        SerializablePredicate<T> rule = provider == null ? null : new SharedRule<>(provider);
        gridSetter.accept(rule);
        loader.setSelectableRule(rule);
    }

    /** Adds a column that keeps its value provider, for exports. */
    public static <T, C extends Grid.Column<T>> C keepingValue(
            ValueProvider<T, ?> valueProvider, Function<ValueProvider<T, ?>, C> adder) {
        ColumnValue<T> value = new ColumnValue<>(valueProvider);
        C column = adder.apply(value);
        value.keepWith(column);
        return column;
    }

    /** Java cannot restore a lambda that is referenced twice within a cycle, so Grid and the loader share this. */
    private static final class SharedRule<T> implements SerializablePredicate<T> {
        private final SerializablePredicate<T> rule;

        SharedRule(SerializablePredicate<T> rule) {
            this.rule = rule;
        }

        @Override
        public boolean test(T item) {
            return rule.test(item);
        }
    }

    /** A component, so that it hears of a new locale and can have the numbers formatted again. */
    private static final class RowNumberHeader extends Span implements LocaleChangeObserver {
        private final Grid<?> grid;
        private @Nullable Locale locale;

        RowNumberHeader(Grid<?> grid) {
            super("#");
            this.grid = grid;
        }

        @Override
        public void localeChange(LocaleChangeEvent event) {
            if (!event.getLocale().equals(locale)) {
                locale = event.getLocale();
                PageCommunicator.resendRows(grid);
            }
        }
    }
}
