package org.vaadin.addons.pagewise.list;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.IdentifierProvider;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableComparator;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.Feed;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.model.BeforeResponse;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.SelectionInput;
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
    final ItemContainer<T> container;

    private final BeforeResponse redraw = new BeforeResponse(getElement(), this::draw);
    private final Div emptyState = new Div();
    private @Nullable ListSelection<T> selection;
    private @Nullable PagewiseI18n i18n;

    AbstractItemList(boolean virtual) {
        container = new ItemContainer<>(virtual);
        emptyState.addClassName("pagewise-empty");
        emptyState.setVisible(false);
        getElement().appendChild(container.frame(), emptyState.getElement());
        addAttachListener(event -> requestRedraw());
    }

    @Override
    public void setDataProvider(DataProvider<T, ?> dataProvider) {
        getLoader().getFeed().setProvider(dataProvider);
    }

    /** Returns the data provider. */
    public DataProvider<T, ?> getDataProvider() {
        return getLoader().getFeed().getProvider();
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
        getLoader().getFeed().setCounting(false, null);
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
        getLoader().getFeed().setEstimate(estimate);
    }

    /** Sets how items are identified, in place of the data provider's ids. */
    public void setIdentifierProvider(IdentifierProvider<T> identifierProvider) {
        ComponentUtil.setData(
                this, IdentifierProvider.class, requireNonNull(identifierProvider, "identifierProvider is null"));
        getLoader().identityChanged();
    }

    /** Sets the sort for a lazy data provider, and returns to the start. */
    public void setSortOrders(List<QuerySortOrder> sortOrders) {
        getLoader().getFeed().setSort(sortOrders);
    }

    /** Sets the sort for in-memory items, or removes it with {@code null}, and returns to the start. */
    public void setSortComparator(@Nullable SerializableComparator<T> comparator) {
        getLoader().getFeed().setInMemorySort(comparator);
    }

    /** Counts and fetches again, and keeps the position. */
    public void refreshAll() {
        getLoader().getFeed().changed(Feed.Change.REFRESH);
    }

    /** Renders one item again, without fetching. */
    public void refreshItem(T item) {
        getDataProvider().refreshItem(requireNonNull(item, "item is null"));
    }

    /** Sets the renderer. By default an item shows as its string value. */
    public final void setRenderer(ItemRenderer<T> renderer) {
        requireNonNull(renderer, "renderer is null");
        setMultiRenderer((item, onPage, absolute) -> List.of(requireNonNull(
                renderer.render(item, onPage, absolute),
                () -> "The renderer returned null for the item at index " + absolute)));
    }

    /** Sets a renderer that makes several siblings per item. */
    public final void setMultiRenderer(MultiItemRenderer<T> renderer) {
        container.setRenderer(requireNonNull(renderer, "renderer is null"));
        requestRedraw();
    }

    /**
     * Sets the tag of the element that holds the items; {@code div} by default. A {@code tbody} gets a table around it.
     *
     * @throws IllegalArgumentException if it is not a lower-case tag name
     */
    public void setContainerTag(String tag) {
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
        listSelection().setClassName(SelectionInput.checkName(name));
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

    /** Replaces texts in this list. {@link PagewiseI18n.Key#ITEMS} is its accessible name. */
    public void setI18n(PagewiseI18n i18n) {
        this.i18n = requireNonNull(i18n, "i18n is null");
        requestRedraw();
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        requestRedraw();
    }

    /** Returns whether the data is known to have no items. */
    abstract boolean hasNoItems();

    /** Adds what only one kind of list shows. */
    abstract void drawExtras(Texts texts);

    final void requestRedraw() {
        redraw.request();
    }

    final void onItemRefreshed(T item) {
        container.forget(getLoader().getFirstShownIndex() + getLoader().indexAmongShown(item));
        requestRedraw();
    }

    void draw() {
        Texts texts = Texts.of(this, i18n == null ? List.of() : List.of(i18n));
        container.show(getLoader().getShownItems(), getLoader().getFirstShownIndex());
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

    private ListSelection<T> listSelection() {
        if (selection == null) {
            selection = new ListSelection<>(this, container, getLoader());
            selection.selection().addStateChangeListener(this::requestRedraw);
            requestRedraw();
        }
        return selection;
    }
}
