package org.vaadin.addons.pagewise.scope;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinContext;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import java.io.Serializable;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.PagewiseTaskDecorator;
import org.vaadin.addons.pagewise.internal.query.Counting;
import org.vaadin.addons.pagewise.internal.selection.Gestures;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.selection.CleanupStrategy;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.selection.SelectionType;

/**
 * The defaults of one application. Set them at start-up, in a {@link VaadinServiceInitListener}. A component's own
 * setting always wins.
 *
 * <pre>{@code
 * PagewiseDefaults defaults = PagewiseDefaults.of(VaadinService.getCurrent());
 * defaults.setItemsPerPage(50);
 * }</pre>
 */
public final class PagewiseDefaults implements Serializable {
    private final ControlsOptions controlsOptions = new ControlsOptions(null, () -> {});
    private volatile int itemsPerPage = Pagination.DEFAULT_ITEMS_PER_PAGE;
    private volatile PagewiseI18n i18n = new PagewiseI18n();
    private volatile ClickMode clickMode = ClickMode.MULTIPLE;
    private volatile SelectionType selectionType = SelectionType.CHECKBOX;
    private volatile String selectedName = "pagewise-selected";
    private volatile CleanupStrategy cleanupStrategy = CleanupStrategy.KEEP;

    private volatile @Nullable PagewiseTaskDecorator taskDecorator;

    private volatile int countLimit;
    private volatile boolean keepPageOnSetItems;

    private PagewiseDefaults() {}

    /**
     * Returns the defaults of a service.
     *
     * @throws IllegalStateException if the service has no context to keep them in
     */
    public static PagewiseDefaults of(VaadinService service) {
        return find(requireNonNull(service, "service is null"))
                .orElseThrow(() -> new IllegalStateException("The service has no context to keep defaults in"));
    }

    /** Returns the defaults that apply to a component: its service's, the current one's, or the built-in ones. */
    public static PagewiseDefaults inForce(Component component) {
        VaadinService service = component
                .getUI()
                .map(UI::getSession)
                .map(VaadinSession::getService)
                .orElseGet(VaadinService::getCurrent);
        return Optional.ofNullable(service).flatMap(PagewiseDefaults::find).orElseGet(PagewiseDefaults::new);
    }

    /** A stub in a unit test may have no context, or fail to make one for want of a servlet. */
    private static Optional<PagewiseDefaults> find(VaadinService service) {
        VaadinContext context;
        try {
            context = service.getContext();
        } catch (RuntimeException noContext) {
            return Optional.empty();
        }
        return Optional.ofNullable(context)
                .map(found -> found.getAttribute(Store.class, Store::new))
                .map(store -> store.get(service));
    }

    /** Returns the page size; 20 by default. */
    public int getItemsPerPage() {
        return itemsPerPage;
    }

    /**
     * Sets the page size.
     *
     * @throws IllegalArgumentException if it is under 1 or over {@link Pagination#MAX_ITEMS_PER_PAGE}
     */
    public void setItemsPerPage(int itemsPerPage) {
        this.itemsPerPage = Pagination.checkItemsPerPage(itemsPerPage);
    }

    /** Returns the options and the template that controls inherit. */
    public ControlsOptions getControlsOptions() {
        return controlsOptions;
    }

    /** Returns the replaced texts. */
    public PagewiseI18n getI18n() {
        return i18n;
    }

    /** Sets the replaced texts. */
    public void setI18n(PagewiseI18n i18n) {
        this.i18n = requireNonNull(i18n, "i18n is null");
    }

    /** Returns the mode of new selections; {@link ClickMode#MULTIPLE} by default. */
    public ClickMode getClickMode() {
        return clickMode;
    }

    /** Sets the mode of new selections. */
    public void setClickMode(ClickMode clickMode) {
        this.clickMode = requireNonNull(clickMode, "clickMode is null");
    }

    /** Returns the type of new selections; {@link SelectionType#CHECKBOX} by default. */
    public SelectionType getSelectionType() {
        return selectionType;
    }

    /** Sets the type of new selections. */
    public void setSelectionType(SelectionType selectionType) {
        this.selectionType = requireNonNull(selectionType, "selectionType is null");
    }

    /** Returns the part name of selected grid rows and the class name of selected list items. */
    public String getSelectedName() {
        return selectedName;
    }

    /**
     * Sets the part name of selected grid rows and the class name of selected list items; {@code pagewise-selected} by
     * default.
     *
     * @throws IllegalArgumentException if it is empty or holds white space
     */
    public void setSelectedName(String name) {
        selectedName = Gestures.checkName(name);
    }

    /** Returns the cleanup strategy of new selections; {@link CleanupStrategy#KEEP} by default. */
    public CleanupStrategy getCleanupStrategy() {
        return cleanupStrategy;
    }

    /** Sets the cleanup strategy of new selections. */
    public void setCleanupStrategy(CleanupStrategy cleanupStrategy) {
        this.cleanupStrategy = requireNonNull(cleanupStrategy, "cleanupStrategy is null");
    }

    /** Returns how far grids and lists count their rows; 0, the default, for all the way. */
    public int getCountLimit() {
        return countLimit;
    }

    /**
     * Sets how far grids and lists count their rows; see {@code LoadOptions.setCountLimit}.
     *
     * @throws IllegalArgumentException if it is negative or over a million
     */
    public void setCountLimit(int countLimit) {
        this.countLimit = Counting.checkLimit(countLimit);
    }

    /** Returns whether grids and lists stay on their page when they get new items; off by default. */
    public boolean isKeepPageOnSetItems() {
        return keepPageOnSetItems;
    }

    /** Sets whether grids and lists stay on their page when they get new items; see {@code HasRows.setKeepPageOnSetItems}. */
    public void setKeepPageOnSetItems(boolean keep) {
        keepPageOnSetItems = keep;
    }

    /** Returns the task decorator of components that have none of their own; {@code null} by default. */
    public @Nullable PagewiseTaskDecorator getTaskDecorator() {
        return taskDecorator;
    }

    /** Sets what carries a request's thread-locals to background loads, bulk actions, snapshots and exports. */
    public void setTaskDecorator(@Nullable PagewiseTaskDecorator taskDecorator) {
        this.taskDecorator = taskDecorator;
    }

    /** A service has no attributes of its own, and several may share one context. */
    private static final class Store implements Serializable {
        private transient @Nullable Map<VaadinService, PagewiseDefaults> byService;

        synchronized PagewiseDefaults get(VaadinService service) {
            if (byService == null) {
                byService = new WeakHashMap<>();
            }
            return byService.computeIfAbsent(service, any -> new PagewiseDefaults());
        }
    }
}
