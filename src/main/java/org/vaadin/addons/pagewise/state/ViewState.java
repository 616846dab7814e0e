package org.vaadin.addons.pagewise.state;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.internal.events.ListenerList;
import org.vaadin.addons.pagewise.internal.grid.UserColumns;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.paging.LoadCycle;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.state.SavedColumns;
import org.vaadin.addons.pagewise.internal.state.SavedView;
import org.vaadin.addons.pagewise.internal.url.UrlLink;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.HasSortKeys;

/**
 * Saves and restores how a user has arranged a grid: page size, sort, bound filters, and the order, widths and visibility
 * of the columns that have a key. The state is one string, which every later release can restore.
 *
 * <pre>{@code
 * ViewState state = ViewState.of(grid, UrlBinding.bind(grid));
 * preferences.find("orders").ifPresent(state::tryRestore);
 * state.addChangeListener(text -> preferences.store("orders", text));
 * }</pre>
 */
public final class ViewState implements Serializable {
    private static final Logger LOG = LoggerFactory.getLogger(ViewState.class);

    private final Grid<?> grid;
    private final HasPagination paged;
    private final HasSortKeys sorted;
    private final PagingLoader<?> loader;
    private final @Nullable UrlBinding binding;
    private final ListenerList<String> listeners = new ListenerList<>();
    private final ResponseTask check;
    private boolean shown;
    private int urlReads;
    private @Nullable SavedView waiting;
    private @Nullable String announced;

    private <T, G extends Grid<T> & HasPagination & HasSortKeys & HasRows<T>> ViewState(
            G grid, @Nullable UrlBinding binding) {
        this.grid = requireNonNull(grid, "grid is null");
        paged = grid;
        sorted = grid;
        loader = (PagingLoader<T>) RowLoader.of(grid);
        this.binding = binding;
        SavedColumns.keepOwnWidths(grid);
        check = new ResponseTask(grid.getElement(), this::announce);
        shown = grid.isAttached() && loader.isUpToDate();
        announced = shown ? save() : null;
        urlReads = UrlLink.readsOf(grid);
        paged.getPagination().addStateChangeListener(any -> check.request());
        loader.query().addChangeListener(any -> check.request());
        UserColumns.addListener(grid, () -> check.request());
        grid.addColumnResizeListener(event -> check.request());
        grid.addColumnReorderListener(event -> {
            // Grid itself does not take over what the user has dragged.
            if (event.isFromClient()) {
                SavedColumns.reorder(grid, event.getColumns());
            }
            check.request();
        });
        grid.addAttachListener(event -> {
            LoadCycle.of(paged.getPagination()).beforeNextLoad(this::applyWaiting);
            check.request();
        });
    }

    /** Returns the state of a grid without filter fields. Create one for each grid, and keep it. */
    public static ViewState of(PaginatedGrid<?> grid) {
        return new ViewState(grid, null);
    }

    /** Returns the state of a grid with the fields of its URL binding. Create one for each grid, and keep it. */
    public static ViewState of(PaginatedGrid<?> grid, UrlBinding binding) {
        return new ViewState(grid, requireNonNull(binding, "binding is null"));
    }

    /** Returns the state of a tree without filter fields. Which rows are expanded is not part of it. */
    public static ViewState of(PaginatedTreeGrid<?> tree) {
        return new ViewState(tree, null);
    }

    /** Returns the state of a tree with the fields of its URL binding. Create one for each tree, and keep it. */
    public static ViewState of(PaginatedTreeGrid<?> tree, UrlBinding binding) {
        return new ViewState(tree, requireNonNull(binding, "binding is null"));
    }

    /** Returns the state as ASCII text. The page number and the selection are not part of it. */
    public String save() {
        List<SavedView.Column> columns = SavedColumns.of(grid);
        if (waiting != null) {
            return new SavedView(waiting.size(), waiting.sort(), waiting.fields(), columns).format();
        }
        Pagination pagination = paged.getPagination();
        String size = pagination.isAllItemsOnOnePage() ? SavedView.ALL : String.valueOf(pagination.getItemsPerPage());
        Map<String, List<String>> fields =
                binding == null ? Map.of() : binding.getFieldValues().getParameters();
        return new SavedView(paged.isAutoPageSize() ? "" : size, sorted.getSortKeys(), fields, columns).format();
    }

    /**
     * Restores a state. A column or field that has gone since is skipped, and a new one keeps its default. Before the grid
     * is first shown, a URL that names a filter, page, size or sort wins, and only the columns are restored.
     *
     * @throws ViewStateException if the text is damaged or from a newer release; nothing is changed then
     */
    public void restore(String text) {
        SavedView saved = parse(requireNonNull(text, "text is null"));
        SavedColumns.apply(grid, saved.columns());
        SavedColumns.allowSort(grid, saved.sort());
        if (binding == null || shown) {
            applyToRows(saved);
        } else {
            // The binding must first see the view's own defaults, or a link would mean other rows for each user.
            waiting = saved;
            if (grid.isAttached()) {
                LoadCycle.of(paged.getPagination()).beforeNextLoad(this::applyWaiting);
            }
        }
        check.request();
    }

    /** Restores a state like {@link #restore}. For a text that is refused it logs the reason and returns false. */
    public boolean tryRestore(String text) {
        try {
            restore(text);
            return true;
        } catch (ViewStateException refused) {
            LOG.warn("A saved view was not restored. {}", refused.getMessage());
            return false;
        }
    }

    /**
     * Hands over the new state after each request that changed it. It hears of a {@code ColumnChooser} by itself. If
     * your own code shows or hides a column, call {@link #columnsChanged()}.
     */
    public Registration addChangeListener(SerializableConsumer<String> listener) {
        return listeners.add(listener);
    }

    /** Tells that code has changed a column's visibility or width. */
    public void columnsChanged() {
        check.request();
    }

    private static SavedView parse(String text) {
        try {
            return SavedView.parse(text);
        } catch (IllegalArgumentException refused) {
            throw new ViewStateException(refused);
        }
    }

    private void applyWaiting() {
        SavedView saved = waiting;
        waiting = null;
        if (saved != null
                && binding != null
                && binding.getQueryParameters().getParameters().isEmpty()
                && !UrlLink.namesFilterOf(grid)) {
            applyToRows(saved);
        }
    }

    private void applyToRows(SavedView saved) {
        Pagination pagination = paged.getPagination();
        // The page that a bare URL stands for must not outlast these changes.
        LoadCycle.of(pagination).endRequest();
        if (binding != null) {
            binding.setFieldValues(new QueryParameters(saved.fields()));
        }
        sorted.setSortKeys(saved.sort());
        if (saved.size().equals(SavedView.ALL)) {
            pagination.setAllItemsOnOnePage(pagination.canShowAllItems());
        } else if (!saved.size().isEmpty() && !paged.isAutoPageSize()) {
            pagination.setItemsPerPage(Integer.parseInt(saved.size()));
        }
    }

    private void announce() {
        loader.load();
        shown = true;
        String former = announced;
        announced = save();
        boolean byLink = urlReads != UrlLink.readsOf(grid);
        urlReads = UrlLink.readsOf(grid);
        // What the grid opens with is no change, nor what a later link sets: neither may overwrite what the user has
        // saved.
        if (former != null && !byLink && !former.equals(announced)) {
            listeners.fire(announced);
        }
    }
}
