package org.vaadin.addons.pagewise.list;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.PageItemsEvent;
import org.vaadin.addons.pagewise.data.PageLoader;
import org.vaadin.addons.pagewise.internal.list.RenderedItem;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.pairing.PagerPairing;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * Shows one page of items as any components: cards, list items, table rows. Controls pair with it as with a {@code
 * PaginatedGrid}. Its own element lays the items out, so a CSS grid or flex layout can be set on it directly.
 *
 * <pre>{@code
 * var list = new PaginatedList<Order>((order, indexOnPage, absoluteIndex) -> new Div(order.getCustomer()));
 * list.setItems(orders::fetch, orders::count);
 * list.setIdentifierProvider(Order::getId);
 * list.setMinColumnWidth(200);
 * add(list, new PaginationControls());
 * }</pre>
 */
@Tag("pagewise-list")
public class PaginatedList<T> extends AbstractItemList<T> implements HasPagination {
    private final PagingLoader<T> loader = new PagingLoader<>(this);
    private boolean moved;
    private @Nullable Long wantedIndex;

    /** Creates an empty list. */
    public PaginatedList() {
        super(false);
        loader.addItemRefreshListener(this::onItemRefreshed);
        loader.addRowsListener(pageMoved -> {
            moved |= pageMoved;
            if (!pageMoved && !container.rendered().isEmpty()) {
                getElement().executeJs("Pagewise.keepFocus(this)");
            }
            outdateItems(loader.query().version());
            requestRedraw();
        });
        loader.query().addChangeListener(this::dropComponentsOn);
        PagerPairing.offer(this);
    }

    /** Creates an empty list with a renderer. */
    public PaginatedList(ItemRenderer<T> renderer) {
        this();
        setRenderer(renderer);
    }

    @Override
    public final Pagination getPagination() {
        return loader.getPagination();
    }

    /**
     * Returns the items of the current page, read-only, and loads them first if need be. With background loading it
     * returns those on show.
     */
    public List<T> getPageItems() {
        return loader.getPageItems().orElseThrow();
    }

    /**
     * Goes to the page that holds an item under the current sort and filter, and scrolls to it. If the item no longer
     * matches, it returns false and stays. See {@link #findItemIndex} for the cost.
     */
    public boolean goToItem(T item) {
        OptionalLong index = findItemIndex(item);
        if (index.isPresent()) {
            long place = loader.placeOf(item, index.getAsLong());
            setCurrentPage(Pagination.countPages(place + 1, getItemsPerPage()));
            wantedIndex = place;
            requestRedraw();
        }
        return index.isPresent();
    }

    /**
     * Listens for the items on show. It fires once, just before the response, whenever other items or a refreshed item are
     * on show.
     */
    public Registration addPageItemsListener(ComponentEventListener<PageItemsEvent<T>> listener) {
        return loader.addPageItemsListener(listener);
    }

    @Override
    void draw() {
        loader.load();
        super.draw();
    }

    @Override
    boolean hasNoItems() {
        return getPagination().getTotalItems().orElse(-1) == 0;
    }

    @Override
    void drawExtras(Texts texts) {
        if (wantedIndex != null && loader.isUpToDate()) {
            long wanted = wantedIndex;
            wantedIndex = null;
            for (RenderedItem<T> entry : container.rendered()) {
                if (entry.index == wanted) {
                    moved = false;
                    entry.first().executeJs("this.scrollIntoView({ block: 'nearest', inline: 'nearest' })");
                }
            }
        }
        if (moved) {
            moved = false;
            getElement().executeJs("Pagewise.toTop(this)");
        }
    }

    /**
     * Internal, not API: the loader, for code that was written against it.
     *
     * @deprecated Use this component's own methods.
     * @hidden
     */
    @Deprecated(since = "1.2")
    @Override
    @SuppressWarnings("unchecked")
    public final PageLoader<T> getLoader() {
        PageLoader<T> shell = ComponentUtil.getData(this, PageLoader.class);
        return shell != null ? shell : new PageLoader<>(this);
    }
}
