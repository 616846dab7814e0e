package org.vaadin.addons.pagewise.controls;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.DetachEvent;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JavaScript;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.i18n.LocaleChangeEvent;
import com.vaadin.flow.i18n.LocaleChangeObserver;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.pager.SelectAllButton;
import org.vaadin.addons.pagewise.internal.selection.Gestures;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.internal.selection.TickedBranches;
import org.vaadin.addons.pagewise.internal.vaadin.FlowInternals;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;
import org.vaadin.addons.pagewise.selection.PageSelectionState;
import org.vaadin.addons.pagewise.selection.Selection;

/**
 * Shows how many rows are selected, offers "Select all 1,000,000 matching" and "Clear selection", and holds your
 * bulk-action buttons. It stays in place while nothing is selected, so that rows do not move under the pointer.
 *
 * <pre>{@code
 * var bar = new SelectionBar(selection);
 * bar.addActions(new BulkAction<>("Archive", selection, executor, orders::archive));
 * add(bar, grid);
 * }</pre>
 */
@Tag("pagewise-selection-bar")
@StyleSheet("context://pagewise/pagewise.css")
@JavaScript("context://pagewise/paging.js")
public class SelectionBar extends Component implements HasSize, HasEnabled, LocaleChangeObserver {
    private final Selection<?> selection;
    private final ResponseTask redraw = new ResponseTask(getElement(), this::draw);
    private final Element count = Elements.span("pagewise-selection-count").setAttribute("role", "status");
    private final SelectAllButton selectAll;
    private final Element clear = Elements.button("pagewise-button").setAttribute("data-clear", true);
    private final Element status = Elements.span("pagewise-selection-status");
    private final Div actions = new Div();
    private @Nullable PagewiseI18n i18n;
    private @Nullable Registration registration;

    /** Creates a bar for a selection. */
    public SelectionBar(Selection<?> selection) {
        this.selection = requireNonNull(selection, "selection is null");
        actions.addClassName("pagewise-selection-actions");
        getElement().setAttribute("role", "group");
        selectAll = new SelectAllButton(selection, this::onSelectAll);
        clear.addEventListener("click", event -> selection.runAsUser(selection::clear));
    }

    /** Adds bulk-action components. They are disabled while nothing is selected. */
    public void addActions(Component... components) {
        actions.add(components);
    }

    /** Replaces texts in this bar. */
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
        if (registration == null) {
            registration = selection.addStateChangeListener(redraw::request);
        }
        redraw.request();
    }

    @Override
    protected void onDetach(DetachEvent event) {
        if (registration != null) {
            registration.remove();
            registration = null;
        }
    }

    private void onSelectAll() {
        if (selection.canSelectAllMatching()) {
            getElement().executeJs("Pagewise.keepFocusNear(this)");
            Gestures.runAsUser(this, selection, selection::selectAllMatching);
        }
    }

    private void draw() {
        Texts texts = Texts.of(this, i18n == null ? List.of() : List.of(i18n));
        OptionalLong matching = selection.getKnownMatchingCount();
        boolean empty = selection.isEmpty();
        boolean frozen = selection.isReadOnly() || !isEnabled();
        boolean complete = selection.coversAllMatching()
                || (matching.isPresent()
                        && matching.equals(selection.getKnownCount())
                        && selection.getPageState() == PageSelectionState.ALL);
        boolean offerAll = !empty && !frozen && !complete && selection.canSelectAllMatching();

        Elements.setAttribute(getElement(), "aria-label", texts.get(PagewiseI18n.Key.SELECTION));
        getElement().setAttribute("empty", empty);
        Elements.setText(count, describe(texts));
        selectAll.drawFor(selection);
        Elements.setText(
                selectAll.getElement(),
                matching.isPresent()
                        ? texts.get(PagewiseI18n.Key.SELECT_ALL_MATCHING, matching.getAsLong())
                        : texts.get(PagewiseI18n.Key.SELECT_ALL_MATCHING_UNKNOWN));
        Elements.setAttribute(
                selectAll.getElement(), "aria-label", selectAll.getElement().getText());
        Elements.setAttribute(selectAll.getElement(), "data-short", texts.get(PagewiseI18n.Key.SELECT_ALL_SHORT));
        Elements.setText(clear, texts.get(PagewiseI18n.Key.CLEAR_SELECTION));
        Elements.setUnavailable(clear, empty || frozen);
        if (FlowInternals.isEnabledItself(actions.getElement()) == empty) {
            actions.setEnabled(!empty);
        }
        Elements.setChildren(status, offerAll ? List.of(count, selectAll.getElement(), clear) : List.of(count, clear));
        Elements.setChildren(getElement(), List.of(status, actions.getElement()));
    }

    private String describe(Texts texts) {
        OptionalLong selected = selection.getKnownCount();
        TickedBranches branches = SelectionEngine.of(selection).tickedBranches().orElse(null);
        if (selected.isEmpty() && branches != null && !selection.isAllMatching()) {
            return texts.get(
                    branches.partial()
                            ? PagewiseI18n.Key.SELECTED_PARTS_OF_BRANCHES
                            : PagewiseI18n.Key.SELECTED_BRANCHES,
                    branches.count());
        }
        if (selected.isEmpty()) {
            return texts.get(
                    selection.coversAllMatching()
                            ? PagewiseI18n.Key.SELECTED_ALL_MATCHING
                            : PagewiseI18n.Key.SELECTED_MOST_MATCHING);
        }
        long elsewhere = selection.getKnownCountOnOtherPages().orElse(0);
        return texts.get(
                elsewhere > 0 ? PagewiseI18n.Key.SELECTED_WITH_OTHER_PAGES : PagewiseI18n.Key.SELECTED,
                selected.getAsLong(),
                elsewhere);
    }
}
