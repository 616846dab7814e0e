package org.vaadin.addons.pagewise.controls;

import com.vaadin.flow.component.Tag;
import java.util.List;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.instant.PagerPreviews;
import org.vaadin.addons.pagewise.model.ItemRange;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** The text "16–20 of 53", or "of many" and "of about 500" while the total is unknown. */
@Tag("pagewise-summary")
public class PaginationSummary extends PaginationPart {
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
        Elements.setText(getElement(), text(pagination, texts, pagination.getRange()));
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

    private static String text(Pagination pagination, Texts texts, ItemRange range) {
        boolean counted = pagination.getTotalItems().isPresent();
        if (range.upper() == 0) {
            return counted ? texts.get(PagewiseI18n.Key.SUMMARY_EMPTY) : "";
        }
        PagewiseI18n.Key uncounted = pagination.getEstimatedItems().isPresent()
                ? PagewiseI18n.Key.SUMMARY_ESTIMATED
                : PagewiseI18n.Key.SUMMARY_UNKNOWN;
        return texts.get(
                counted ? PagewiseI18n.Key.SUMMARY : uncounted, range.lower(), range.upper(), total(pagination));
    }

    private static long total(Pagination pagination) {
        return pagination.getTotalItems().orElse(pagination.getEstimatedItems().orElse(0));
    }
}
