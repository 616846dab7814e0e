package org.vaadin.addons.pagewise.list;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.IdentifierProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.internal.list.Checks;
import org.vaadin.addons.pagewise.internal.list.ItemContainer;
import org.vaadin.addons.pagewise.internal.list.ListSelection;
import org.vaadin.addons.pagewise.internal.list.ListSemantics;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.selection.Gestures;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionType;

/** What {@link PaginatedList} and {@link VirtualRepeat} share: items, renderer, tags, empty state and selection. */
@StyleSheet("context://pagewise/pagewise.css")
@JavaScript("context://pagewise/paging.js")
@JavaScript("context://pagewise/selection.js")
public abstract class AbstractItemList<T> extends Component
        implements HasRows<T>, HasSize, HasEnabled, LocaleChangeObserver {
    private static final int DEFAULT_GAP = 8;

    final ItemContainer<T> container;

    private final ResponseTask redraw = new ResponseTask(getElement(), this::draw);
    private final Div emptyState = new Div();
    private @Nullable ListSelection<T> selection;
    private @Nullable PagewiseI18n i18n;
    private int drawnVersion = -1;
    private int minColumnWidth;
    private int gap = DEFAULT_GAP;

    AbstractItemList(boolean virtual) {
        container = new ItemContainer<>(virtual);
        emptyState.addClassName("pagewise-empty");
        emptyState.setVisible(false);
        getElement().appendChild(container.frame(), emptyState.getElement());
        addAttachListener(event -> requestRedraw());
    }

    @Override
    public void setDataProvider(DataProvider<T, ?> dataProvider) {
        loader().query().setProvider(dataProvider);
    }

    /** Returns the data provider. */
    public DataProvider<T, ?> getDataProvider() {
        return loader().query().getProvider();
    }

    /** Shows a collection, which is not copied. Call {@link #refreshAll()} after changing it. */
    public void setItems(Collection<T> items) {
        setDataProvider(DataProvider.ofCollection(requireNonNull(items, "items is null")));
    }

    /** Shows the items of a data provider. */
    public void setItems(DataProvider<T, ?> dataProvider) {
        setDataProvider(dataProvider);
    }

    /** Loads lazily, with an unknown total. */
    public void setItems(CallbackDataProvider.FetchCallback<T, Void> fetchCallback) {
        setItems(fetchCallback, query -> {
            throw new IllegalStateException("These items were set without a count callback");
        });
        loader().query().setCounting(false, null);
    }

    /** Loads lazily, with a count. */
    public void setItems(
            CallbackDataProvider.FetchCallback<T, Void> fetchCallback,
            CallbackDataProvider.CountCallback<T, Void> countCallback) {
        setDataProvider(DataProvider.fromCallbacks(fetchCallback, countCallback));
    }

    /**
     * Stops counting the current items, and sets a guess for their number; 0 for none.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public void setItemCountEstimate(int estimate) {
        loader().query().setEstimate(estimate);
    }

    /** Sets how items are identified, in place of the data provider's ids. */
    public void setIdentifierProvider(IdentifierProvider<T> identifierProvider) {
        ComponentUtil.setData(
                this, IdentifierProvider.class, requireNonNull(identifierProvider, "identifierProvider is null"));
        loader().identityChanged();
    }

    /** Sets the sort for a lazy data provider, and returns to the start. */
    public void setSortOrders(List<QuerySortOrder> sortOrders) {
        loader().query().setSort(sortOrders);
    }

    /** Sets the sort for in-memory items, or removes it with {@code null}, and returns to the start. */
    public void setSortComparator(@Nullable SerializableComparator<T> comparator) {
        loader().query().setInMemorySort(comparator);
    }

    /** Counts and fetches again, and keeps the position. */
    public void refreshAll() {
        loader().query().changed(QueryChange.REFRESH);
    }

    /** Renders one item again, without fetching. */
    public void refreshItem(T item) {
        getDataProvider().refreshItem(requireNonNull(item, "item is null"));
    }

    /** Sets the renderer. By default an item shows as its string value. */
    public final void setRenderer(ItemRenderer<T> renderer) {
        setMultiRenderer(single(requireNonNull(renderer, "renderer is null")));
    }

    /**
     * Sets a renderer whose components outlast a refresh, so that typed text and the focus stay. While an item with the
     * same id is on show, {@code updater} gets its component and the newer item, and {@code renderer} is not called
     * again. Lazy items therefore need {@code equals} or an {@linkplain #setIdentifierProvider identifier}.
     */
    @SuppressWarnings("unchecked")
    public final <C extends Component> void setRenderer(
            SerializableFunction<T, C> renderer, SerializableBiConsumer<C, T> updater) {
        requireNonNull(renderer, "renderer is null");
        requireNonNull(updater, "updater is null");
        container.setRenderer(
                single((item, onPage, absolute) -> renderer.apply(item)),
                (component, item) -> updater.accept((C) component, item));
        requestRedraw();
    }

    /** Sets a renderer that makes several siblings per item. */
    public final void setMultiRenderer(MultiItemRenderer<T> renderer) {
        container.setRenderer(requireNonNull(renderer, "renderer is null"), null);
        requestRedraw();
    }

    /** Returns the least width of a column in pixels, or 0 if the items are not in columns. */
    public int getMinColumnWidth() {
        return minColumnWidth;
    }

    /**
     * Lays the items out in as many equal columns as fit, each at least this many pixels wide; 0 turns that off.
     *
     * @throws IllegalArgumentException if it is negative
     * @throws IllegalStateException if the list is a table, is horizontal or has groups
     */
    public void setMinColumnWidth(int pixels) {
        boolean gallery = Checks.atLeast(0, "The column width", pixels) > 0;
        Checks.apart(gallery && container.isTable(), "Columns", "a tbody container");
        Checks.apart(gallery && container.isGrouped(), "Columns", "groups");
        Checks.apart(gallery && getElement().hasAttribute("horizontal"), "Columns", "horizontal scrolling");
        minColumnWidth = pixels;
        container.setGallery(gallery);
        sendColumns();
    }

    /** Returns the gap between columns, and between their rows, in pixels. */
    public int getGap() {
        return gap;
    }

    /**
     * Sets the gap between {@linkplain #setMinColumnWidth columns}, and between their rows, in pixels; 8 by default.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public void setGap(int pixels) {
        gap = Checks.atLeast(0, "The gap", pixels);
        sendColumns();
    }

    /**
     * Sets the tag of the element that holds the items; {@code div} by default. A {@code tbody} gets a table around it.
     *
     * @throws IllegalArgumentException if it is not a lower-case tag name
     */
    public void setContainerTag(String tag) {
        Checks.apart(container.isGallery() && "tbody".equals(tag), "Columns", "a tbody container");
        container.setContainerTag(tag);
        requestRedraw();
    }

    /**
     * Sets the tag of an element put around each item's components. With {@code null} they go straight into the
     * container, which is the default in a {@link PaginatedList}; a {@link VirtualRepeat} has {@code div}.
     *
     * @throws IllegalArgumentException if it is not a lower-case tag name
     */
    public void setItemTag(@Nullable String tag) {
        container.setItemTag(tag);
        requestRedraw();
    }

    /** Sets a component before the repeated part, such as a table's {@code thead}; {@code null} removes it. */
    public void setHeader(@Nullable Component header) {
        container.setHeader(header);
        requestRedraw();
    }

    /** Sets the text shown when there are no items. */
    public void setEmptyStateText(String text) {
        emptyState.setText(requireNonNull(text, "text is null"));
    }

    /** Sets the component shown when there are no items. */
    public void setEmptyStateComponent(Component component) {
        requireNonNull(component, "component is null");
        emptyState.removeAll();
        emptyState.add(component);
    }

    /** Returns the selection. The first call makes the items selectable. */
    public Selection<T> getSelection() {
        return listSelection().selection();
    }

    /** Makes the items selectable, with or without a checkbox at the start of each. */
    public void setSelectionType(SelectionType type) {
        listSelection().setType(requireNonNull(type, "type is null"));
        requestRedraw();
    }

    /**
     * Makes the items selectable, and sets the class name of selected ones; {@code pagewise-selected} by default.
     *
     * @throws IllegalArgumentException if it is empty or holds white space
     */
    public void setSelectedClassName(String name) {
        listSelection().setClassName(Gestures.checkName(name));
        requestRedraw();
    }

    /**
     * Makes a checkbox of your own select the item that it is in, in place of the built-in one. Call it in the renderer.
     * The selection sets its value, and disables it on a locked item. Returns the checkbox.
     */
    public <C extends Checkbox> C asSelectionCheckbox(C checkbox) {
        listSelection().adopt(requireNonNull(checkbox, "checkbox is null"));
        return checkbox;
    }

    /** Makes the items selectable, and names each checkbox after its item, for screen readers: "Select order 1042". */
    public void setCheckboxLabelGenerator(ItemLabelGenerator<T> itemLabelGenerator) {
        listSelection().setItemLabels(requireNonNull(itemLabelGenerator, "itemLabelGenerator is null"));
        requestRedraw();
    }

    /** Replaces texts in this list. {@link PagewiseI18n.Key#ITEMS} is its accessible name. */
    public void setI18n(PagewiseI18n i18n) {
        this.i18n = requireNonNull(i18n, "i18n is null");
        requestRedraw();
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        requestRedraw();
    }

    private RowLoader<T> loader() {
        return RowLoader.of(this);
    }

    /** Returns whether the data is known to have no items. */
    abstract boolean hasNoItems();

    /** Adds what only one kind of list shows. */
    abstract void drawExtras(Texts texts);

    List<T> itemsToShow() {
        return loader().getShownItems();
    }

    /** Another provider's ids say nothing about these items, so no updater may carry their components over. */
    final void dropComponentsOn(QueryChange change) {
        if (change == QueryChange.PROVIDER) {
            container.stopUpdating();
        }
    }

    /** Has the items that were just loaded drawn: all of them, or after {@link #dataChanged()} those that differ. */
    final void outdateItems(int version) {
        if (loader().live.onlyDataChangedSince(drawnVersion)) {
            container.outdateChanged(itemsToShow(), loader()::getId);

        } else {
            container.outdate();
        }
        drawnVersion = version;
    }

    final boolean hasDrawn(int version) {
        return drawnVersion == version;
    }

    final void requestRedraw() {
        redraw.request();
    }

    final void onItemRefreshed(T item) {
        container.outdate(loader().getFirstShownIndex() + loader().indexAmongShown(item));
        requestRedraw();
    }

    void draw() {
        Texts texts = Texts.of(this, i18n == null ? List.of() : List.of(i18n));
        container.show(itemsToShow(), loader().getFirstShownIndex(), loader()::getId);
        emptyState.setVisible(hasNoItems());
        if (selection != null) {
            selection.draw(texts);
        }
        ListSemantics.applyRoles(
                container,
                selection != null && selection.isListBox() && !hasNoItems(),
                selection != null && selection.selection().getMode() != ClickMode.SINGLE,
                this instanceof VirtualRepeat,
                texts.get(PagewiseI18n.Key.ITEMS));
        drawExtras(texts);
    }

    private static <T> MultiItemRenderer<T> single(ItemRenderer<T> renderer) {
        return (item, onPage, absolute) -> List.of(requireNonNull(
                renderer.render(item, onPage, absolute),
                () -> "The renderer returned null for the item at index " + absolute));
    }

    private void sendColumns() {
        getElement().setAttribute("data-pagewise-gallery", container.isGallery());
        getElement().setProperty("minColumnWidth", minColumnWidth).setProperty("gap", gap);
        getStyle().set("--_min-column", minColumnWidth + "px").set("--_gallery-gap", gap + "px");
        requestRedraw();
    }

    private ListSelection<T> listSelection() {
        if (selection == null) {
            selection = new ListSelection<>(this, container, loader());
            selection.selection().addStateChangeListener(this::requestRedraw);
            requestRedraw();
        }
        return selection;
    }
}
