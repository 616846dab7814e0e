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
        List<String> own = new ArrayList<>();
        String onAButton = "";
        for (HeaderRow row : grid.getHeaderRows()) {
            HeaderRow.HeaderCell cell = row.getCell(column);
            String text = textOf(cell, false);
            boolean joined = row.getCells().size() < grid.getColumns().size()
                    && grid.getColumns().stream().anyMatch(other -> other != column && row.getCell(other) == cell);
            if (!text.isBlank()) {
                (joined ? texts : own).add(text);
            } else if (!joined && onAButton.isEmpty()) {
                onAButton = textOf(cell, true);
            }
        }
        if (own.isEmpty()) {
            own.add(onAButton.isBlank() ? Objects.requireNonNullElse(column.getKey(), "") : onAButton);
        }
        texts.addAll(own);
        texts.removeIf(String::isEmpty);
        return String.join(" / ", texts);
    }

    private static String textOf(HeaderRow.HeaderCell cell, boolean withButtons) {
        return cell.getComponent() != null
                ? textOf(cell.getComponent().getElement(), withButtons)
                        .replaceAll("\\s+", " ")
                        .strip()
                : Objects.requireNonNullElse(cell.getText(), "");
    }

    /** What a filter field holds is no name, and a button's label is one only where there is no other. */
    private static String textOf(Element element, boolean withButtons) {
        if (element.isTextNode()) {
            return element.getText();
        }
        if (!element.isVisible()
                || (!withButtons && element.getTag().endsWith("button"))
                || element.getComponent().filter(HasValue.class::isInstance).isPresent()) {
            return "";
        }
        String text = element.hasProperty("innerHTML")
                ? Jsoup.parseBodyFragment(element.getProperty("innerHTML", "")).text()
                : element.getChildren().map(child -> textOf(child, withButtons)).collect(Collectors.joining());
        boolean flows = INLINE.contains(element.getTag())
                && (element.getParent() == null || !element.getParent().getTag().endsWith("-layout"));
        return flows ? text : " " + text + " ";
    }
}
