package org.vaadin.addons.pagewise.controls;

import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.model.PaginationDriver;

/**
 * Tells the browser how a part looks a page back, now and a page on, so that it can redraw the part in an instant turn.
 * A face is a line of fields, which {@code instant-pager.js} reads.
 */
final class Faces {
    private static final String FACES = "data-pagewise-faces";

    private Faces() {}

    /** Returns whether there are faces. A part that once had them keeps them, as the browser restores it from them. */
    static boolean draw(Element part, Pagination pagination, Supplier<List<String>> face) {
        PaginationDriver driver = pagination.getDriver();
        if (driver.getInstantGridName().isEmpty() && !part.hasAttribute(FACES)) {
            return false;
        }
        Elements.setAttribute(
                part, "data-pagewise-pager", driver.getInstantGridName().orElse(null));
        String before = pagination.isFirstPage() ? "" : line(driver.asAfterTurn(-1, face));
        String after = pagination.isLastPage() ? "" : line(driver.asAfterTurn(1, face));
        Elements.setAttribute(part, FACES, String.join("\n", before, line(face.get()), after));
        return true;
    }

    private static String line(List<String> fields) {
        return fields.stream()
                .map(field -> field.replace('\t', ' ').replace('\n', ' '))
                .collect(Collectors.joining("\t"));
    }
}
