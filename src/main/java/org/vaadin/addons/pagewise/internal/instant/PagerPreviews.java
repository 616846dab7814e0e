package org.vaadin.addons.pagewise.internal.instant;

import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.paging.PageState;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * Tells the browser how a part looks a page back, now and a page on, so that it can redraw the part in an instant turn.
 * A preview is a line of fields, which {@code instant-pager.js} reads.
 */
public final class PagerPreviews {
    private static final String PREVIEWS = "data-pagewise-faces";

    private PagerPreviews() {}

    /** Returns whether there are previews. A part that once had them keeps them, as the browser restores it from them. */
    public static boolean draw(Element part, Pagination pagination, Function<Pagination, List<String>> look) {
        PageState state = PageState.of(pagination);
        if (state.holderName().isEmpty() && !part.hasAttribute(PREVIEWS)) {
            return false;
        }
        Elements.setAttribute(part, "data-pagewise-pager", state.holderName().orElse(null));
        String before = pagination.isFirstPage() ? "" : line(look.apply(state.afterTurn(-1)));
        String after = pagination.isLastPage() ? "" : line(look.apply(state.afterTurn(1)));
        Elements.setAttribute(part, PREVIEWS, String.join("\n", before, line(look.apply(pagination)), after));
        return true;
    }

    private static String line(List<String> fields) {
        return fields.stream()
                .map(field -> field.replace('\t', ' ').replace('\n', ' '))
                .collect(Collectors.joining("\t"));
    }
}
