package org.vaadin.addons.pagewise.internal.export;

import com.vaadin.flow.component.grid.FooterRow;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.grid.ColumnOrder;
import org.vaadin.addons.pagewise.internal.grid.ColumnValue;
import org.vaadin.addons.pagewise.internal.grid.FooterTotals;
import org.vaadin.addons.pagewise.internal.vaadin.RendererValues;

/** A grid's columns as they are on screen at one moment. A value comes from what feeds the renderer, and never by a key. */
public final class GridColumns<T> implements Serializable {
    private static final Logger LOG = LoggerFactory.getLogger(GridColumns.class);

    private final List<FileColumn<T>> columns = new ArrayList<>();
    private final Map<ColumnSettings<T>, String> withoutValue = new LinkedHashMap<>();

    /**
     * Reads the columns. Call it with the session lock.
     *
     * @param exportedWhole the component whose matching rows are all exported, if any
     */
    public GridColumns(Grid<T> grid, @Nullable Object exportedWhole) {
        for (Grid.Column<T> column : ColumnOrder.onScreen(grid)) {
            ColumnSettings<T> declared = ColumnSettings.of(column);
            if (!column.isVisible()
                    || declared.excluded
                    || (declared.value == null && ColumnValue.isAuxiliary(column))) {
                continue;
            }
            String header = declared.header != null ? declared.header : HeaderTexts.of(grid, column);
            Optional<Content<T>> content = declared.value != null
                    ? Optional.of(new Content<>(declared.value, CellStyle.Code.NONE))
                    : contentOf(grid, column);
            if (content.isEmpty()) {
                withoutValue.put(
                        declared,
                        header.isEmpty() ? "number " + (grid.getColumns().indexOf(column) + 1) : "'" + header + "'");
                continue;
            }
            columns.add(new FileColumn<>(
                    header,
                    content.get().value(),
                    declared.style != null ? declared.style : content.get().style(),
                    totalsUnder(grid, column, exportedWhole),
                    RendererValues.isHierarchy(column.getRenderer())));
        }
    }

    /** Returns the columns that have a value, and logs each of the others once. */
    public List<FileColumn<T>> take() {
        withoutValue.forEach((settings, name) -> {
            if (settings.isFirstWarning()) {
                LOG.warn(
                        "The column {} is left out of the export, because its renderer does not tell a value. Call"
                                + " ColumnExport.of(column).value(...) to give it one, or exclude() to leave it out.",
                        name);
            }
        });
        return columns;
    }

    /** A column tells only of its first footer row, and the application may have put another before the totals. */
    private static FileColumn.Totals totalsUnder(Grid<?> grid, Grid.Column<?> column, @Nullable Object exportedWhole) {
        List<FooterTotals.Line> lines = new ArrayList<>();
        for (FooterRow row : grid.getFooterRows()) {
            if (row.getCell(column).getComponent() instanceof FooterTotals footer) {
                lines.addAll(footer.freeze(exportedWhole));
            }
        }
        return lines.isEmpty() ? FileColumn.Totals.NONE : new FileColumn.Totals(lines, FilterModel.zoneOf(grid));
    }

    private static <T> Optional<Content<T>> contentOf(Grid<T> grid, Grid.Column<T> column) {
        Renderer<T> renderer = column.getRenderer();
        boolean allowsNulls = grid.getNestedNullBehavior() == Grid.NestedNullBehavior.ALLOW_NULLS;
        return ColumnValue.of(column)
                .or(() -> RendererValues.givenToGrid(renderer))
                .map(value -> new Content<>(allowsNulls ? allowingNulls(value) : value, CellStyle.Code.NONE))
                .or(() -> formatted(renderer))
                .or(() -> RendererValues.text(renderer).map(text -> new Content<>(text, CellStyle.Code.NONE)));
    }

    private static <T> Optional<Content<T>> formatted(Renderer<T> renderer) {
        Optional<NumberFormat> numbers = RendererValues.numberFormat(renderer);
        return numbers.flatMap(NumberStyle::of)
                .or(() -> RendererValues.formatString(renderer).flatMap(NumberStyle::of))
                .or(() -> RendererValues.dateFormatter(renderer)
                        .flatMap(DateStyle::of)
                        .filter(DateStyle::isWhole))
                .map(style -> new Content<>(RendererValues.unformatted(renderer), style))
                .or(() -> numbers.map(format ->
                        new Content<>(asText(RendererValues.unformatted(renderer), format), CellStyle.Code.NONE)))
                .map(content -> withNullAs(RendererValues.nullText(renderer), content));
    }

    /** A word such as "never" or "unlimited" tells something, while a dash only stands for an empty cell. */
    private static <T> Content<T> withNullAs(String text, Content<T> content) {
        if (text.codePoints().noneMatch(point -> Character.isLetterOrDigit(point) || point == '∞')) {
            return content;
        }
        return new Content<>(
                item -> {
                    Object value = content.value().apply(item);
                    return value == null ? text : value;
                },
                content.style());
    }

    /** Not through the renderer, whose number format no second thread may use. */
    private static <T> ValueProvider<T, ?> asText(ValueProvider<T, ?> number, NumberFormat format) {
        return item ->
                Optional.ofNullable(number.apply(item)).map(format::format).orElse(null);
    }

    /** As Grid does it. */
    private static <T> ValueProvider<T, ?> allowingNulls(ValueProvider<T, ?> value) {
        return item -> {
            try {
                return value.apply(item);
            } catch (NullPointerException onTheWay) {
                return Optional.empty();
            }
        };
    }

    private record Content<T>(ValueProvider<T, ?> value, CellStyle style) implements Serializable {}
}
