package org.vaadin.addons.pagewise.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.LocalDateTimeRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.renderer.Renderer;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.UiTest;

/** Numbers and dates are cells of their type, and look as they do on screen. */
class ExportFormatsTest extends UiTest {
    private static final LocalDateTime TIME = LocalDateTime.of(2026, 3, 4, 17, 6, 7);

    @SafeVarargs
    private static <V> Export<V> rendered(Renderer<V> renderer, V... values) {
        PaginatedGrid<V> grid = new PaginatedGrid<>(List.of(values));
        grid.addColumn(renderer).setHeader("Value");
        return Export.allRows(grid);
    }

    private static Cell first(Export<?> export) throws IOException {
        return ReadBack.sheet(export).getRow(1).getCell(0);
    }

    @Test
    void aNumberRendererGivesANumberAsOnScreen() throws IOException {
        Export<Number> export = rendered(new NumberRenderer<>(number -> number, "%.2f", Locale.US), 0.1 + 0.2);
        assertThat(ReadBack.csv(export)).endsWith("0.30");
        assertThat(first(export).getNumericCellValue()).isEqualTo(0.3);
        assertThat(first(export).getCellStyle().getDataFormatString()).isEqualTo("0.00");

        Export<Number> euros = rendered(
                new NumberRenderer<>(number -> number, NumberFormat.getCurrencyInstance(Locale.GERMANY)), -1234.5);
        assertThat(ReadBack.csv(euros)).endsWith("-1234.50");
        assertThat(first(euros).getCellStyle().getDataFormatString()).isEqualTo("#,##0.00\"\u00a0€\"");
    }

    @Test
    void anyNumberIsShownAsItsRendererShowsIt() throws IOException {
        Random random = new Random(25);
        Number[] numbers = Stream.<Number>concat(
                        Stream.of(0.125, 2.675, 1.005, 0.1f, 12, -7L, new BigDecimal("1234567.50"), 0),
                        random.doubles(60, -5_000, 5_000).mapToObj(value -> Math.rint(value * 2_000) / 2_000))
                .toArray(Number[]::new);
        DecimalFormatSymbols us = DecimalFormatSymbols.getInstance(Locale.US);
        DecimalFormat down = new DecimalFormat("0.0", us);
        down.setRoundingMode(RoundingMode.DOWN);
        for (NumberFormat format : List.of(
                NumberFormat.getInstance(Locale.US),
                NumberFormat.getCurrencyInstance(Locale.US),
                NumberFormat.getPercentInstance(Locale.US),
                new DecimalFormat("#,##0.00 'kg';(#,##0.00 'kg')", us),
                new DecimalFormat("0.0#%", us),
                down)) {
            XSSFSheet sheet = ReadBack.sheet(rendered(new NumberRenderer<>(number -> number, format), numbers));
            assertThat(sheet.getRow(1).getCell(0).getCellType()).isEqualTo(CellType.NUMERIC);
            assertThat(ReadBack.shown(sheet).stream().skip(1))
                    .containsExactlyElementsOf(
                            Stream.of(numbers).map(format::format).toList());
        }
        Double[] doubles = Stream.of(numbers).map(Number::doubleValue).toArray(Double[]::new);
        for (String format : List.of("%.2f", "%,.1f kg", "%(,.2f")) {
            XSSFSheet sheet =
                    ReadBack.sheet(rendered(new NumberRenderer<>(number -> number, format, Locale.US), doubles));
            assertThat(sheet.getRow(1).getCell(0).getCellType()).isEqualTo(CellType.NUMERIC);
            assertThat(ReadBack.shown(sheet).stream().skip(1))
                    .containsExactlyElementsOf(Stream.of(doubles)
                            .map(value -> String.format(Locale.US, format, value))
                            .toList());
        }
    }

    @Test
    void whatASpreadsheetCannotShowIsTheTextOnScreen() throws IOException {
        NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
        NumberFormat lastDigits = new DecimalFormat("0000");
        lastDigits.setMaximumIntegerDigits(4);
        assertThat(ReadBack.csv(rendered(new NumberRenderer<Number>(number -> number, compact), 12_345)))
                .endsWith("12K");
        assertThat(ReadBack.csv(rendered(new NumberRenderer<Number>(number -> number, lastDigits), 12_345)))
                .endsWith("2345");
        assertThat(ReadBack.csv(rendered(new NumberRenderer<Number>(number -> number, "%x"), 255)))
                .endsWith("ff");
        Map<String, String> dates = Map.of("yyyy", "2026", "d MMM", "4 Mar", "QQQ yyyy", "Q1 2026");
        for (String pattern : dates.keySet()) {
            assertThat(ReadBack.csv(
                            rendered(new LocalDateRenderer<>(day -> day, pattern, Locale.US), TIME.toLocalDate())))
                    .endsWith(dates.get(pattern));
        }
        assertThatThrownBy(() -> CellFormat.number(compact)).hasMessageContaining("1K");
        assertThatThrownBy(() -> CellFormat.date(DateTimeFormatter.ISO_OFFSET_DATE_TIME))
                .hasMessageContaining("zone");
        assertThatThrownBy(() -> CellFormat.code(" ")).hasMessageContaining("1 to 255");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dd.MM.yyyy HH:mm|de|dd\\.mm\\.yyyy hh:mm|2026-03-04T17:06",
                "M/d/yy h:mm:ss a|en|[$-409]m\\/d\\/yy h:mm:ss AM/PM|2026-03-04T17:06:07",
                "EEEE, d. MMMM yyyy|de|[$-407]dddd\\, d\\. mmmm yyyy|2026-03-04",
                "d 'de' MMM yyyy|es|[$-C0A]d \"de\" mmm yyyy|2026-03-04",
                "yyyy年M月d日|ja|yyyy\"年\"m\"月\"d\"日\"|2026-03-04",
                "HH:mm|en|hh:mm|17:06"
            })
    void aDateRendererGivesItsFormatAndNoMoreThanItShows(String pattern, String language, String code, String inCsv)
            throws IOException {
        Export<LocalDateTime> export =
                rendered(new LocalDateTimeRenderer<>(time -> time, pattern, Locale.forLanguageTag(language)), TIME);
        assertThat(first(export).getCellType()).isEqualTo(CellType.NUMERIC);
        assertThat(first(export).getCellStyle().getDataFormatString()).isEqualTo(code);
        assertThat(ReadBack.csv(export)).endsWith(inCsv);
    }

    @Test
    void theApplicationCanGiveAFormat() throws IOException {
        Export<Object> export = ReadBack.rowsOf(0.256)
                .column("Share", value -> value, CellFormat.number(NumberFormat.getPercentInstance(Locale.US)))
                .column("Code", value -> value, CellFormat.code("0.0"))
                .column("Month", value -> TIME.toLocalDate(), CellFormat.date(DateTimeFormatter.ofPattern("MM-yyyy")))
                .column("Price", value -> new BigDecimal("12.50"))
                .column("Id", value -> 123_456_789_012L);
        assertThat(ReadBack.shown(ReadBack.sheet(export))).endsWith("26%|0.3|03-2026|12.50|123456789012");
        assertThat(ReadBack.csv(export)).endsWith("0.26|0.256|2026-03-04|12.50|123456789012");
    }

    @Test
    void theLastMomentOfADayStaysInThatDay() throws IOException {
        Export<Object> export =
                ReadBack.rowsOf(TIME.with(LocalTime.MAX), LocalTime.MAX).column("At", value -> value);
        assertThat(ReadBack.shown(ReadBack.sheet(export))).containsExactly("At", "2026-03-04 23:59:59", "23:59:59");
        assertThat(first(export).getLocalDateTimeCellValue()).isEqualTo("2026-03-04T23:59:59");
    }

    @Test
    void instantsCanBeWrittenInAZone() throws IOException {
        Instant instant = TIME.toInstant(ZoneOffset.UTC);
        Export<Object> export = ReadBack.rowsOf(
                        instant, instant.atZone(ZoneId.of("America/Lima")), Date.from(instant), TIME)
                .column("At", value -> value);
        assertThatThrownBy(export::withUserZone).hasMessageContaining("has not told its time zone");
        export.withZone(ZoneId.of("Asia/Tokyo"));
        String inTokyo = "2026-03-05 02:06:07";
        assertThat(ReadBack.shown(ReadBack.sheet(export)))
                .containsExactly("At", inTokyo, inTokyo, inTokyo, "2026-03-04 17:06:07");
        assertThat(ReadBack.csv(export)).startsWith("At", "2026-03-05T02:06:07+09:00");
    }

    @Test
    void aRenderersWordForNullIsKeptAndADashIsAnEmptyCell() throws IOException {
        NumberFormat plain = NumberFormat.getInstance(Locale.US);
        NumberFormat compact = NumberFormat.getCompactNumberInstance(Locale.US, NumberFormat.Style.SHORT);
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(List.of(0, 5));
        for (NumberFormat format : List.of(plain, compact)) {
            grid.addColumn(new NumberRenderer<>(limit -> limit == 0 ? null : limit, format, "unlimited"));
        }
        grid.addColumn(new NumberRenderer<>(limit -> null, plain, "-"));
        grid.addColumn(new LocalDateRenderer<>(limit -> null, "dd.MM.yyyy", Locale.US, "never"));
        Export<Integer> export = Export.allRows(grid);
        assertThat(ReadBack.csv(export)).endsWith("unlimited|unlimited||never", "5|5||never");
        assertThat(ReadBack.sheet(export).getRow(2).getCell(0).getNumericCellValue())
                .isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"HH'h' MM/dd/yyyy", "h a M/d/yy", "dd.MM.yyyy mm HH"})
    void aSpreadsheetIsNotLeftToMixUpMonthsAndMinutes(String pattern) throws IOException {
        assertThat(first(rendered(new LocalDateTimeRenderer<>(time -> time, pattern, Locale.US), TIME))
                        .getStringCellValue())
                .isEqualTo(DateTimeFormatter.ofPattern(pattern, Locale.US).format(TIME));
    }

    @Test
    void aFormattersOwnZoneGoesBeforeThatOfTheExport() throws IOException {
        DateTimeFormatter berlin =
                DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm").withZone(ZoneId.of("Europe/Berlin"));
        Export<Object> export = ReadBack.rowsOf(Instant.parse("2026-03-01T23:30:00Z"))
                .column("At", value -> value, CellFormat.date(berlin));
        assertThat(first(export).getLocalDateTimeCellValue()).isEqualTo("2026-03-02T00:30");
        assertThat(ReadBack.csv(export.withZone(ZoneId.of("Asia/Tokyo")))).endsWith("2026-03-02T00:30+01:00");
    }

    @Test
    void theEndsOfTimeAreText() throws IOException {
        Export<Object> export = ReadBack.rowsOf(Instant.MAX, Instant.MIN).column("Until", value -> value);
        assertThat(first(export).getStringCellValue()).isEqualTo(Instant.MAX.toString());
        assertThat(ReadBack.shown(ReadBack.sheet(export.withZone(ZoneId.of("Asia/Tokyo")))))
                .endsWith(Instant.MAX.toString(), Instant.MIN.toString());
    }
}
