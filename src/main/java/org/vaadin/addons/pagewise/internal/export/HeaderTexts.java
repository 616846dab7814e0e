package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.HeaderRow;
import com.vaadin.flow.dom.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;

/** Reads a column's name from a grid's header rows. */
final class HeaderTexts {
    private static final Set<String> INLINE = Set.of("span", "a", "b", "i", "em", "strong", "small", "sub", "sup");

    private HeaderTexts() {}

    /** Returns the texts of the joined cells above a column and then its own, as in "Customer / Name", or else its key. */
    static String of(Grid<?> grid, Grid.Column<?> column) {
        List<String> texts = new ArrayList<>();
        String own = "";
        for (HeaderRow row : grid.getHeaderRows()) {
            HeaderRow.HeaderCell cell = row.getCell(column);
            String text = cell.getComponent() != null
                    ? textOf(cell.getComponent().getElement())
                            .replaceAll("\\s+", " ")
                            .strip()
                    : Objects.requireNonNullElse(cell.getText(), "");
            boolean joined = row.getCells().size() < grid.getColumns().size()
                    && grid.getColumns().stream().anyMatch(other -> other != column && row.getCell(other) == cell);
            if (!text.isBlank() && joined) {
                texts.add(text);
            } else if (!text.isBlank()) {
                own = text;
            }
        }
        texts.add(own.isEmpty() ? Objects.requireNonNullElse(column.getKey(), "") : own);
        texts.removeIf(String::isEmpty);
        return String.join(" / ", texts);
    }

    /** What a filter field holds is no name. */
    private static String textOf(Element element) {
        if (element.isTextNode()) {
            return element.getText();
        }
        if (!element.isVisible()
                || element.getComponent().filter(HasValue.class::isInstance).isPresent()) {
            return "";
        }
        String text = element.hasProperty("innerHTML")
                ? Jsoup.parseBodyFragment(element.getProperty("innerHTML", "")).text()
                : element.getChildren().map(HeaderTexts::textOf).collect(Collectors.joining());
        boolean flows = INLINE.contains(element.getTag())
                && (element.getParent() == null || !element.getParent().getTag().endsWith("-layout"));
        return flows ? text : " " + text + " ";
    }
}
