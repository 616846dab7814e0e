package org.vaadin.addons.pagewise.filter;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.dependency.Uses;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.bar.Chips;
import org.vaadin.addons.pagewise.internal.filter.bar.EditorPopover;
import org.vaadin.addons.pagewise.internal.filter.bar.HeaderButtons;
import org.vaadin.addons.pagewise.internal.filter.bar.NoMatch;
import org.vaadin.addons.pagewise.internal.filter.bar.SearchField;
import org.vaadin.addons.pagewise.internal.filter.bar.Wording;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * Shows a {@link Filtering}: a search field, a chip for each condition, "Add filter" and "Clear all". While a filter leaves
 * no rows, the grid or list says so and offers to clear it.
 *
 * <pre>{@code
 * var bar = new FilterBar(Filtering.addTo(grid, Order.class).add("status", "total").search("customer"));
 * bar.setHeaderButtons(true);
 * add(bar, grid);
 * }</pre>
 */
@Tag("pagewise-filter-bar")
@StyleSheet("context://pagewise/pagewise.css")
@Uses(SearchField.class)
@Uses(EditorPopover.class)
public class FilterBar extends Component implements HasSize, HasEnabled, LocaleChangeObserver {
    private final FilterModel model;
    private final ResponseTask redraw = new ResponseTask(getElement(), this::draw);
    private final NativeButton add = new NativeButton();
    private final Element clear = Elements.button("pagewise-button").setAttribute("data-clear", true);
    private final Element notice = Elements.span("pagewise-filter-notice").setAttribute("role", "alert");
    private final Element status = Elements.span("pagewise-sr-only").setAttribute("role", "status");
    private final SearchField search;
    private final EditorPopover popover;
    private final Chips chips;
    private final HeaderButtons headers;
    private final NoMatch noMatch;
    private final List<Registration> registrations = new ArrayList<>();
    private @Nullable PagewiseI18n i18n;
    private boolean headerButtons;

    /** Creates a bar. A filtering should have one at a time. */
    public FilterBar(Filtering<?> filtering) {
        model = FilterModel.of(filtering);
        addAttachListener(event -> model.setBar(this));
        addDetachListener(event -> model.setBar(null));
        search = new SearchField(model, redraw::request);
        popover = new EditorPopover(model, () -> new Wording(model, texts()), add);
        chips = new Chips(model, popover, add);
        headers = new HeaderButtons(model, popover);
        noMatch = new NoMatch(model.owner, this::clearAll);
        add.addClassName("pagewise-button");
        add.getElement()
                .setAttribute("type", "button")
                .setAttribute("aria-haspopup", "dialog")
                .setAttribute("data-add", true);
        add.addClickListener(event -> popover.offerFilters(add));
        clear.addEventListener("click", event -> clearAll());
        getElement().setAttribute("role", "search");
        getElement()
                .appendChild(
                        search.getElement(),
                        chips.getElement(),
                        add.getElement(),
                        clear,
                        notice,
                        status,
                        popover.getElement());
    }

    /** Returns whether columns have a filter button. */
    public boolean hasHeaderButtons() {
        return headerButtons;
    }

    /**
     * Puts a button into the header of each grid column that has a filter. It opens the editor, and shows whether the filter is
     * set. The header becomes a component that holds the column's own text or component. It is off by default.
     */
    public void setHeaderButtons(boolean shown) {
        headerButtons = shown;
        redraw.request();
    }

    /** Replaces texts in this bar and its editors. */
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
    protected void onAttach(AttachEvent event) {
        if (registrations.isEmpty()) {
            registrations.add(model.addListener(change -> redraw.request()));
            if (model.owner instanceof HasPagination paged) {
                registrations.add(paged.getPagination().addStateChangeListener(any -> redraw.request()));
            }
        }
        redraw.request();
    }

    @Override
    protected void onDetach(DetachEvent event) {
        registrations.forEach(Registration::remove);
        registrations.clear();
        popover.close();
        headers.remove();
        noMatch.hide();
    }

    private void clearAll() {
        EditorPopover.focus((add.isVisible() ? add : search).getElement());
        search.reset(RowFilter.all());
        model.set(RowFilter.all(), FilterModel.Change.SET);
    }

    private Texts texts() {
        return Texts.of(this, i18n == null ? List.of() : List.of(i18n));
    }

    private void draw() {
        Texts texts = texts();
        Wording wording = new Wording(model, texts);
        Pagination pages = model.owner instanceof HasPagination paged ? paged.getPagination() : null;
        boolean failed = pages != null && pages.isFailed();
        OptionalLong total = pages == null || failed || pages.isLoading() || !model.isActive()
                ? OptionalLong.empty()
                : pages.getTotalItems();
        Elements.setAttribute(getElement(), "aria-label", texts.get(PagewiseI18n.Key.FILTERS));
        search.draw(wording);
        chips.draw(wording);
        Elements.setText(add.getElement(), texts.get(PagewiseI18n.Key.FILTER_ADD));
        add.setVisible(!model.fields().isEmpty());
        Elements.setText(clear, texts.get(PagewiseI18n.Key.FILTER_CLEAR_ALL));
        clear.setVisible(model.isActive());
        Elements.setText(notice, wording.leftOut());
        if (pages == null || !pages.isLoading()) {
            Elements.setText(
                    status, total.isPresent() ? texts.get(PagewiseI18n.Key.FILTER_MATCHES, total.getAsLong()) : "");
        }
        if (headerButtons) {
            headers.draw(wording, isEnabled());
        } else {
            headers.remove();
        }
        if (model.isActive() && !failed) {
            noMatch.show(wording, isEnabled());
        } else {
            noMatch.hide();
        }
    }
}
