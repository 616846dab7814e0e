package org.vaadin.addons.pagewise.controls;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Tag;
import java.util.List;
import java.util.Locale;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.instant.PagerPreviews;
import org.vaadin.addons.pagewise.internal.paging.PageState;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** A button that goes to the first, previous, next or last page. It shows an arrow, and its name if asked to. */
@Tag(Tag.BUTTON)
public class PageButton extends PaginationPart {
    private final Action action;
    private boolean labelVisible;

    /** Where a button goes. */
    public enum Action {
        /** To page 1. */
        FIRST(PagewiseI18n.Key.FIRST_PAGE),
        /** One page back. */
        PREVIOUS(PagewiseI18n.Key.PREVIOUS_PAGE),
        /** One page on. */
        NEXT(PagewiseI18n.Key.NEXT_PAGE),
        /** To the last page. It is unavailable while the total is unknown, and counts first if that has stopped at its limit. */
        LAST(PagewiseI18n.Key.LAST_PAGE);

        private final PagewiseI18n.Key label;

        Action(PagewiseI18n.Key label) {
            this.label = label;
        }
    }

    /** Creates a button that finds its partner by itself. */
    public PageButton(Action action) {
        this.action = requireNonNull(action, "action is null");
        addClassName("pagewise-button");
        getElement()
                .setAttribute("type", "button")
                .setAttribute("data-action", action.name().toLowerCase(Locale.ROOT));
        getElement().addEventListener("click", event -> act(this::move));
    }

    /** Returns whether the name is shown beside the arrow; off by default. */
    public boolean isLabelVisible() {
        return labelVisible;
    }

    /** Shows the name beside the arrow. */
    public void setLabelVisible(boolean labelVisible) {
        this.labelVisible = labelVisible;
        requestRedraw();
    }

    @Override
    protected void draw(Pagination pagination, Texts texts) {
        String label = texts.get(action.label);
        Elements.setText(getElement(), labelVisible ? label : "");
        Elements.setAttribute(getElement(), "aria-label", labelVisible ? null : label);
        Elements.setUnavailable(getElement(), step(pagination) == 0);
        PagerPreviews.draw(getElement(), pagination, turned -> List.of(String.valueOf(step(turned))));
    }

    /** Returns how many pages the button moves by. All beyond one count as 2, so that the preview seldom changes. */
    private int step(Pagination pagination) {
        return countsFirst(pagination)
                ? 2
                : Math.max(-2, Math.min(2, target(pagination) - pagination.getCurrentPage()));
    }

    private void move(Pagination pagination) {
        if (countsFirst(pagination)) {
            PageState.of(pagination).requestUncountedLastPage(true);
        } else if (target(pagination) != pagination.getCurrentPage()) {
            pagination.setCurrentPage(target(pagination), true);
        }
    }

    private boolean countsFirst(Pagination pagination) {
        return action == Action.LAST
                && (pagination.getTotalItemsAbove().isPresent()
                        || PageState.of(pagination).isLastPageUncounted());
    }

    private int target(Pagination pagination) {
        int page = pagination.getCurrentPage();
        return switch (action) {
            case FIRST -> 1;
            case PREVIOUS -> pagination.isFirstPage() ? page : page - 1;
            case NEXT -> pagination.isLastPage() ? page : page + 1;
            case LAST -> pagination.getTotalItems().isPresent() ? pagination.getLastPage() : page;
        };
    }
}
