package org.vaadin.addons.pagewise.controls;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.shared.Registration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * Previous and Next for a detail view. Its value is the open item, and its buttons step through a grid's or list's rows
 * under the current sort and filter, across pages. The page follows the item.
 *
 * <pre>{@code
 * var title = new H2();
 * var navigator = new ItemNavigator<>(grid);
 * navigator.addValueChangeListener(event -> title.setText(event.getValue().getCustomer()));
 * grid.addItemClickListener(event -> navigator.setValue(event.getItem()));
 * add(title, navigator);
 * }</pre>
 */
@Tag("pagewise-item-navigator")
@StyleSheet("context://pagewise/pagewise.css")
public class ItemNavigator<T> extends AbstractField<ItemNavigator<T>, @Nullable T> implements LocaleChangeObserver {
    private final HasRows<T> rows;
    private final RowLoader<T> loader;
    private final Pagination pagination;
    private final ResponseTask redraw = new ResponseTask(getElement(), this::draw);
    private final Element previous = Elements.button("pagewise-button").setAttribute("data-action", "previous");
    private final Element next = Elements.button("pagewise-button").setAttribute("data-action", "next");

    /** The directions in which a search from the current item has found nothing. */
    private final Set<Boolean> deadEnds = new HashSet<>();

    private @Nullable PagewiseI18n i18n;
    private @Nullable Registration registration;

    /** Creates a navigator over a {@code PaginatedGrid} or {@code PaginatedList}, which need not be on show. */
    public <C extends HasRows<T> & HasPagination> ItemNavigator(C component) {
        super(null);
        rows = requireNonNull(component, "component is null");
        loader = RowLoader.of(component);
        pagination = component.getPagination();
        getElement().setAttribute("role", "group").appendChild(previous, next);
        previous.addEventListener("click", event -> step(false));
        next.addEventListener("click", event -> step(true));
    }

    /** Replaces the texts of the two buttons. */
    public void setI18n(PagewiseI18n i18n) {
        this.i18n = requireNonNull(i18n, "i18n is null");
        redraw.request();
    }

    @Override
    public void localeChange(LocaleChangeEvent event) {
        redraw.request();
    }

    @Override
    public void onEnabledStateChanged(boolean enabled) {
        super.onEnabledStateChanged(enabled);
        redraw.request();
    }

    @Override
    protected void setPresentationValue(@Nullable T item) {
        lookAgain();
    }

    @Override
    protected void onAttach(AttachEvent event) {
        if (registration == null) {
            registration = Registration.combine(
                    pagination.addStateChangeListener(any -> redraw.request()),
                    loader.query().addChangeListener(change -> lookAgain()));
        }
        lookAgain();
    }

    @Override
    protected void onDetach(DetachEvent event) {
        if (registration != null) {
            registration.remove();
            registration = null;
        }
    }

    private void lookAgain() {
        deadEnds.clear();
        redraw.request();
    }

    private void step(boolean forward) {
        T current = getValue();
        if (current == null || isReadOnly() || isAtEnd(current, forward)) {
            return;
        }
        redraw.request();
        Optional<T> found = onPage(current, forward).or(() -> beyondPage(current, forward));
        if (found.isPresent()) {
            deadEnds.clear();
            setModelValue(found.get(), true);
        } else {
            deadEnds.add(forward);
        }
    }

    private Optional<T> onPage(T current, boolean forward) {
        int index = indexOnPage(current);
        int wanted = index + (forward ? 1 : -1);
        List<T> shown = loader.getShownItems();
        return index >= 0 && wanted >= 0 && wanted < shown.size() ? Optional.of(shown.get(wanted)) : Optional.empty();
    }

    private Optional<T> beyondPage(T current, boolean forward) {
        boolean atEdge = indexOnPage(current) >= 0;
        int adjacent = pagination.getCurrentPage() + (forward ? 1 : -1);
        if (atEdge && !loader.settings.isBackground()) {
            // A turn finds the item at no further cost, whatever the source.
            pagination.setCurrentPage(adjacent, true);
            List<T> page = loader.getPageItems().orElseThrow();
            if (pagination.isFailed() || page.isEmpty()) {
                return Optional.empty();
            }
            return indexOnPage(current) >= 0
                    ? onPage(current, forward)
                    : Optional.of(page.get(forward ? 0 : page.size() - 1));
        }
        Optional<T> found = forward ? rows.findItemAfter(current) : rows.findItemBefore(current);
        if (found.isPresent() && atEdge) {
            pagination.setCurrentPage(adjacent, true);
        } else if (found.isPresent()) {
            rows.findItemIndex(found.get())
                    .ifPresent(index -> pagination.setCurrentPage(
                            Pagination.countPages(loader.placeOf(found.get(), index) + 1, pagination.getItemsPerPage()),
                            true));
        }
        return found;
    }

    private int indexOnPage(T item) {
        return loader instanceof PagingLoader<T> pages && pages.isUpToDate() ? loader.indexAmongShown(item) : -1;
    }

    private boolean isAtEnd(T item, boolean forward) {
        int index = indexOnPage(item);
        boolean atEdge =
                index >= 0 && index == (forward ? loader.getShownItems().size() - 1 : 0);
        return (deadEnds.contains(forward) && index < 0)
                || (atEdge && (forward ? pagination.isLastPage() : pagination.isFirstPage()));
    }

    private void draw() {
        Texts texts = Texts.of(this, i18n == null ? List.of() : List.of(i18n));
        T current = getValue();
        boolean off = !isEnabled() || isReadOnly();
        Elements.setText(previous, texts.get(PagewiseI18n.Key.PREVIOUS_ITEM));
        Elements.setText(next, texts.get(PagewiseI18n.Key.NEXT_ITEM));
        Elements.setUnavailable(previous, off || current == null || isAtEnd(current, false));
        Elements.setUnavailable(next, off || current == null || isAtEnd(current, true));
    }
}
