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
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.paging.OpenItem;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * Previous and Next for a detail view. Its value is the open item, and its buttons step through a grid's or list's rows
 * under the current sort and filter, across pages. The page follows the item. If the open item is deleted,
 * leaves the filter or sorts elsewhere, Next gives the row that followed it when it was opened.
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
    private final OpenItem<T> open;
    private final RowLoader<T> loader;
    private final Pagination pagination;
    private final ResponseTask redraw = new ResponseTask(getElement(), this::draw);
    private final Element previous = Elements.button("pagewise-button").setAttribute("data-action", "previous");
    private final Element next = Elements.button("pagewise-button").setAttribute("data-action", "next");

    private @Nullable PagewiseI18n i18n;
    private @Nullable Registration registration;

    /** Creates a navigator over a {@code PaginatedGrid} or {@code PaginatedList}, which need not be on show. */
    public <C extends HasRows<T> & HasPagination> ItemNavigator(C component) {
        super(null);
        loader = RowLoader.of(requireNonNull(component, "component is null"));
        pagination = component.getPagination();
        open = new OpenItem<>(loader, pagination);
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
        open.open(item);
        redraw.request();
    }

    @Override
    protected void onAttach(AttachEvent event) {
        if (registration == null) {
            registration = Registration.combine(
                    pagination.addStateChangeListener(any -> redraw.request()),
                    loader.query().addChangeListener(change -> {
                        open.changed(change);
                        redraw.request();
                    }));
        }

        open.resume();
        redraw.request();
    }

    @Override
    protected void onDetach(DetachEvent event) {
        if (registration != null) {
            registration.remove();
            registration = null;
        }
    }

    private void step(boolean forward) {
        if (!isReadOnly()) {
            redraw.request();
            open.step(forward).ifPresent(found -> setModelValue(found, true));
        }
    }

    private void draw() {
        open.beforeResponse();
        Texts texts = Texts.of(this, i18n == null ? List.of() : List.of(i18n));
        boolean off = !isEnabled() || isReadOnly();
        Elements.setText(previous, texts.get(PagewiseI18n.Key.PREVIOUS_ITEM));
        Elements.setText(next, texts.get(PagewiseI18n.Key.NEXT_ITEM));
        Elements.setUnavailable(previous, off || open.isAtEnd(false));
        Elements.setUnavailable(next, off || open.isAtEnd(true));
    }
}
