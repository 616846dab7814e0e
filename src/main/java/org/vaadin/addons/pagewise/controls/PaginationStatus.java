package org.vaadin.addons.pagewise.controls;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import java.util.List;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/**
 * Shows that rows are loading, or that they could not be loaded, with Retry. {@link PaginationControls} always has one;
 * add your own where only single parts are used.
 */
@Tag("pagewise-status")
public class PaginationStatus extends PaginationPart {
    private final Element message = Elements.span("pagewise-error");
    private final Element retry = Elements.button("pagewise-button").setAttribute("data-retry", true);
    private final Element progress = Elements.span("pagewise-progress").setAttribute("role", "progressbar");

    {
        retry.addEventListener(
                "click",
                event -> act(pagination -> {
                    getElement().executeJs("Pagewise.keepFocusNear(this)");
                    pagination.retry();
                }));
    }

    /** Creates a status that finds its partner by itself. */
    public PaginationStatus() {}

    /** Creates a status for the grid or list with a pagination id. */
    public PaginationStatus(String paginationId) {
        super(paginationId);
    }

    /** Creates a status for a pagination. */
    public PaginationStatus(Pagination pagination) {
        super(pagination);
    }

    @Override
    protected void draw(Pagination pagination, Texts texts) {
        List<Element> children = List.of();
        if (pagination.isFailed()) {
            Elements.setAttribute(message, "role", isAnnouncer(pagination, PaginationStatus.class) ? "alert" : null);
            Elements.setText(message, texts.get(PagewiseI18n.Key.LOAD_FAILED));
            Elements.setText(retry, texts.get(PagewiseI18n.Key.RETRY));
            children = List.of(message, retry);
        } else if (pagination.isLoading()) {
            Elements.setAttribute(progress, "aria-label", texts.get(PagewiseI18n.Key.LOADING));
            children = List.of(progress);
        }
        Elements.setChildren(getElement(), children);
        getElement().setAttribute("failed", pagination.isFailed());
    }
}
