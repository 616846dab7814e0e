package org.vaadin.addons.pagewise.internal.bulk;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.bulk.BulkProblem;
import org.vaadin.addons.pagewise.internal.query.Watched;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** The lists of rows in a bulk action's dialog, each under a heading with its number. */
final class RowLists<T> extends Div {
    private static final Logger LOG = LoggerFactory.getLogger(RowLists.class);
    private static final int ROWS_LISTED = 100;
    private static final int LONGEST_TEXT = 500;

    private final Texts texts;
    private final BulkSetup<T> setup;
    private final SerializableFunction<T, Object> identity;

    RowLists(Texts texts, BulkSetup<T> setup, SerializableFunction<T, Object> identity) {
        this.texts = texts;
        this.setup = setup;
        this.identity = identity;
    }

    void addProblems(Tally<T> tally) {
        addList(
                "failed",
                PagewiseI18n.Key.BULK_FAILED_ITEMS,
                tally.failed(),
                lines(tally.problems().stream().filter(problem -> problem.kind() == BulkProblem.Kind.FAILED)));
        addList(
                "skipped",
                PagewiseI18n.Key.BULK_SKIPPED_ITEMS,
                tally.skipped(),
                lines(tally.problems().stream().filter(problem -> problem.kind() == BulkProblem.Kind.SKIPPED)));
    }

    void addLeftOut(Tally<T> tally) {
        addList("left-out", PagewiseI18n.Key.BULK_LEFT_OUT, tally.leftOut().size(), lines(tally.leftOut().stream()));
    }

    void addUnchecked(List<T> items) {
        addList(
                "unchecked",
                PagewiseI18n.Key.BULK_UNCHECKED,
                items.size(),
                items.stream().map(item -> line(item, "")));
    }

    private Stream<Element> lines(Stream<Problem<T>> problems) {
        return problems.map(problem -> line(problem.item(), problem.reason(texts)));
    }

    private void addList(String name, PagewiseI18n.Key heading, long count, Stream<Element> lines) {
        if (count == 0) {
            return;
        }
        String title = texts.get(heading, count);
        // It can be focused, so that a keyboard can scroll it.
        Element list = new Element("ul").setAttribute("tabindex", "0").setAttribute("aria-label", title);
        lines.limit(ROWS_LISTED).filter(line -> line.getChildCount() > 0).forEach(list::appendChild);
        if (list.getChildCount() > 0 && count > list.getChildCount()) {
            list.appendChild(new Element("li")
                    .setText(texts.get(PagewiseI18n.Key.BULK_MORE_ITEMS, count - list.getChildCount())));
        }
        Element section = new Element("div")
                .setAttribute("class", "pagewise-bulk-list")
                .setAttribute("data-bulk-list", name)
                .appendChild(new Element("p").setText(title));
        if (list.getChildCount() > 0) {
            section.appendChild(list);
        }
        getElement().appendChild(section);
    }

    private Element line(T item, String reason) {
        Element line = new Element("li");
        labelOf(item).ifPresent(label -> line.appendChild(part("pagewise-bulk-item", label)));
        if (!reason.isBlank()) {
            line.appendChild(
                    Element.createText(line.getChildCount() > 0 ? " " : ""), part("pagewise-bulk-reason", reason));
        }
        return line;
    }

    private static Element part(String className, String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_TEXT;
        return new Element("bdi")
                .setAttribute("class", className)
                .setText(fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…");
    }

    /** Not {@code toString}, which may tell what no column shows. */
    private Optional<String> labelOf(T item) {
        Optional<String> id =
                Optional.of(identity.apply(item)).filter(Watched::isImmutable).map(Object::toString);
        try {
            return setup.labelOf(item).or(() -> id);
        } catch (RuntimeException failure) {
            LOG.error("A bulk action's report could not name a row", failure);
            return id;
        }
    }
}
