package org.vaadin.addons.pagewise.internal.paging;

import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.pagewise.model.PageLink;
import org.vaadin.addons.pagewise.model.Pagination;

/** Chooses which pages get a link: both ends, and a window around the current page. */
public final class PageLinks {
    private static final int FEWEST_SLOTS = 5;

    private PageLinks() {}

    public static List<PageLink> around(int current, int last, int maxSize) {
        int slots = Math.min(Math.max(maxSize, FEWEST_SLOTS), last);
        if (slots > Pagination.MAX_PAGE_LINKS) {
            throw new IllegalArgumentException(
                    "maxSize " + maxSize + " gives more than " + Pagination.MAX_PAGE_LINKS + " page links");
        }
        int half = (slots + 1) / 2;
        boolean skips = slots < last;
        boolean nearStart = current <= half;
        boolean nearEnd = current > last - half;
        int shift = nearEnd ? last - slots : Math.max(0, current - half);

        List<PageLink> links = new ArrayList<>(slots);
        for (int slot = 1; slot <= slots; slot++) {
            int page = slot == 1 ? 1 : slot == slots ? last : shift + slot;
            boolean ellipsis = skips && ((slot == 2 && !nearStart) || (slot == slots - 1 && !nearEnd));
            links.add(new PageLink(page, ellipsis, page == current));
        }
        return List.copyOf(links);
    }
}
