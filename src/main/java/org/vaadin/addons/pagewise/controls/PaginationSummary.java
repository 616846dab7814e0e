package org.vaadin.addons.pagewise.controls;

import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.instant.PagerPreviews;
import org.vaadin.addons.pagewise.internal.paging.PageState;
import org.vaadin.addons.pagewise.model.ItemRange;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** The text "16–20 of 53", or "of many" and "of about 500" while the total is unknown. Under a count limit it is "of more than 10,000", with a button for the exact number. */
@Tag("pagewise-summary")
public class PaginationSummary extends PaginationPart {
    private @Nullable Element countButton;

    /** Creates a summary that finds its partner by itself. */
    public PaginationSummary() {}

    /** Creates a summary for the grid or list with a pagination id. */
    public PaginationSummary(String paginationId) {
        super(paginationId);
    }

    /** Creates a summary for a pagination. */
    public PaginationSummary(Pagination pagination) {
        super(pagination);
    }

    @Override
    protected void draw(Pagination pagination, Texts texts) {
        String text = text(pagination, texts, pagination.getRange());
        if (pagination.getTotalItemsAbove().isPresent() && !text.isEmpty()) {
            drawWithButton(text, pagination, texts);
        } else {
            dropButton();
            Elements.setText(getElement(), text);
        }
        PagerPreviews.draw(getElement(), pagination, turned -> List.of(text(turned, texts, turned.getRange())));
        long upper = pagination.getRange().upper();
        if (upper > 0) {
            // As wide as on the last page, so that what follows it does not move.
            long widest = Math.max(upper, total(pagination) > 0 ? total(pagination) : 999);
            Elements.setStyle(
                    getElement(),
                    "--_chars",
                    text(pagination, texts, new ItemRange(widest, widest)).length());
        }
    }

    private void drawWithButton(String text, Pagination pagination, Texts texts) {
        if (countButton == null) {
            countButton = Elements.button("pagewise-button").setAttribute("data-count", true);
            countButton.addEventListener("click", event -> act(Pagination::countAllItems));
            getElement().removeAllChildren().appendChild(Element.createText(text), countButton);
        }
        boolean counting = PageState.of(pagination).isExactTotalWanted() && !pagination.isFailed();
        getElement().getChild(0).setText(text);
        Elements.setText(countButton, texts.get(counting ? PagewiseI18n.Key.COUNTING : PagewiseI18n.Key.COUNT_ALL));
        Elements.setUnavailable(countButton, counting || !isEnabled());
        if (counting) {
            getElement()
                    .setAttribute("tabindex", "-1")
                    .executeJs("if (this.contains(document.activeElement)) this.focus()");
        }
    }

    private void dropButton() {
        if (countButton != null) {
            countButton = null;
            getElement().removeAllChildren();
        }
    }

    private static String text(Pagination pagination, Texts texts, ItemRange range) {
        boolean counted = pagination.getTotalItems().isPresent();
        if (range.upper() == 0) {
            return counted ? texts.get(PagewiseI18n.Key.SUMMARY_EMPTY) : "";
        }
        PagewiseI18n.Key uncounted = pagination.getTotalItemsAbove().isPresent()
                ? PagewiseI18n.Key.SUMMARY_ABOVE
                : pagination.getEstimatedItems().isPresent()
                        ? PagewiseI18n.Key.SUMMARY_ESTIMATED
                        : PagewiseI18n.Key.SUMMARY_UNKNOWN;
        return texts.get(
                counted ? PagewiseI18n.Key.SUMMARY : uncounted, range.lower(), range.upper(), total(pagination));
    }

    private static long total(Pagination pagination) {
        return pagination
                .getTotalItems()
                .orElse(pagination
                        .getTotalItemsAbove()
                        .orElse(pagination.getEstimatedItems().orElse(0)));
    }
}
