package org.vaadin.addons.pagewise.controls;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.instant.PagerPreviews;
import org.vaadin.addons.pagewise.internal.pager.PageLinkButton;
import org.vaadin.addons.pagewise.model.PageLink;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.ControlsOptions;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** The row of page links with its ellipses and arrows. */
@Tag("pagewise-links")
public class PaginationLinks extends PaginationPart {
    private final PageButton first = new PageButton(PageButton.Action.FIRST);
    private final PageButton previous = new PageButton(PageButton.Action.PREVIOUS);
    private final PageButton next = new PageButton(PageButton.Action.NEXT);
    private final PageButton last = new PageButton(PageButton.Action.LAST);
    private final Element pages = Elements.span("pagewise-pages");
    private final Element compact = Elements.span("pagewise-compact");
    private final List<PageLinkButton> places = new ArrayList<>();
    private boolean linkClicked;

    /** Creates links that find their partner by themselves. */
    public PaginationLinks() {}

    /** Creates links for the grid or list with a pagination id. */
    public PaginationLinks(String paginationId) {
        super(paginationId);
    }

    /** Creates links for a pagination. */
    public PaginationLinks(Pagination pagination) {
        super(pagination);
    }

    @Override
    protected void draw(Pagination pagination, Texts texts) {
        ControlsOptions options = getOptions();
        drawPages(pagination, texts, options.getMaxSize());
        arrange(options);
        if (options.isResponsive()) {
            Elements.setText(compact, compactText(pagination, texts, pagination.getCurrentPage()));
            Elements.setStyle(
                    compact,
                    "--_chars",
                    compactText(pagination, texts, pagination.getLastPage()).length());
        }
        if (PagerPreviews.draw(getElement(), pagination, turned -> preview(turned, texts))) {
            Elements.setAttribute(getElement(), "data-page-label", texts.get(PagewiseI18n.Key.PAGE));
            Elements.setAttribute(getElement(), "data-skip-label", texts.get(PagewiseI18n.Key.SKIP_TO_PAGE));
        }
        if (linkClicked) {
            linkClicked = false;
            getElement().executeJs("Pagewise.focusCurrentPage(this)");
        }
    }

    private static String compactText(Pagination pagination, Texts texts, int page) {
        boolean counted = pagination.getTotalItems().isPresent();
        return texts.get(
                counted ? PagewiseI18n.Key.COMPACT : PagewiseI18n.Key.COMPACT_UNKNOWN, page, pagination.getLastPage());
    }

    /** The compact text, then each link: "*" if current or "~" if an ellipsis, the page, and its local form if other. */
    private List<String> preview(Pagination pagination, Texts texts) {
        List<String> fields = new ArrayList<>();
        fields.add(getOptions().isResponsive() ? compactText(pagination, texts, pagination.getCurrentPage()) : "");
        for (PageLink link : pagination.getPageLinks(getOptions().getMaxSize())) {
            String plain = String.valueOf(link.page());
            String local = texts.format(link.page());
            fields.add((link.current() ? "*" : link.ellipsis() ? "~" : "")
                    + plain
                    + (local.equals(plain) ? "" : "=" + local));
        }
        return fields;
    }

    private void drawPages(Pagination pagination, Texts texts, int maxSize) {
        List<PageLink> links = pagination.getPageLinks(maxSize);
        while (places.size() < links.size()) {
            places.add(new PageLinkButton(this::onLinkClick));
        }
        places.subList(links.size(), places.size()).clear();
        boolean hasItems = pagination.getRange().upper() > 0;
        for (int i = 0; i < links.size(); i++) {
            places.get(i).show(links.get(i), hasItems, texts);
        }
        pages.setAttribute("data-more", pagination.getTotalItemsAbove().isPresent());
        Elements.setChildren(pages, places.stream().map(Component::getElement).toList());
        // Equal widths, and room for links still to come, keep Next under the pointer.
        Elements.setStyle(
                pages, "--_chars", texts.format(pagination.getLastPage()).length());
        Elements.setStyle(
                pages, "--_places", pagination.getTotalItems().isPresent() || !hasItems ? 0 : Math.max(5, maxSize));
    }

    private void arrange(ControlsOptions options) {
        if (next.isLabelVisible() != options.isDirectionLabels()) {
            previous.setLabelVisible(options.isDirectionLabels());
            next.setLabelVisible(options.isDirectionLabels());
        }
        List<Element> children = new ArrayList<>(List.of(pages));
        if (options.isResponsive()) {
            children.add(compact);
        }
        if (options.isDirectionLinks() || options.isResponsive()) {
            children.add(0, previous.getElement());
            children.add(next.getElement());
        }
        if (options.isBoundaryLinks()) {
            children.add(0, first.getElement());
            children.add(last.getElement());
        }
        Elements.setChildren(getElement(), children);
        getElement().setAttribute("responsive", options.isResponsive());
        getElement().setAttribute("data-no-direction-links", !options.isDirectionLinks());
    }

    private void onLinkClick(int page) {
        act(pagination -> {
            linkClicked = true;
            requestRedraw();
            pagination.setCurrentPage(page, true);
        });
    }
}
