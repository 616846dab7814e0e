package org.vaadin.addons.pagewise.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.Html;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.ColumnPathRenderer;
import com.vaadin.flow.component.grid.ColumnReorderEvent;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.HeaderRow;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.renderer.TextRenderer;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.io.Serializable;
import java.text.DecimalFormat;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.internal.export.GridColumns;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

/** Which columns a file has, and what is in them. */
public class ExportColumnsTest extends UiTest {
    private final List<Account> accounts = List.of(
            new Account(-1, "DE89370400440532013000", new Customer("Ada")),
            new Account(2, "GB29NWBK60161331926819", null));

    public record Customer(String name) implements Serializable {
        public String getName() {
            return name;
        }
    }

    public record Account(int id, String iban, Customer customer) implements Serializable {}

    private static String mask(Account account) {
        return "…" + account.iban().substring(18);
    }

    private Grid<Account> grid(boolean plain) {
        Grid<Account> grid = plain ? new Grid<>(Account.class, false) : new PaginatedGrid<>(Account.class, false);
        grid.setItems(accounts);
        Selection<Account> selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        selection.setItems(accounts);
        ComponentUtil.setData(grid, Selection.class, selection);
        return grid;
    }

    @SuppressWarnings("unchecked")
    private static Export<Account> export(Grid<Account> grid) {
        Selection<Account> selection = ComponentUtil.getData(grid, Selection.class);
        return Export.selected(selection).columnsOf(grid);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMaskedColumnStaysMaskedWhateverItsKey(boolean plain) throws IOException {
        Grid<Account> grid = grid(plain);
        grid.addColumn("id");
        grid.addColumn(ExportColumnsTest::mask).setKey("iban");
        grid.addColumn(Account::iban)
                .setHeader("Replaced")
                .setRenderer(new ColumnPathRenderer<>("own", account -> "***"));
        grid.addColumn(new NumberRenderer<>(Account::id, Locale.US) {
                    @Override
                    protected String getFormattedValue(Number value) {
                        return "secret";
                    }
                })
                .setHeader("Own");
        grid.addColumn(account -> account.id() * 2).setHeader("Twice");
        assertThat(ReadBack.csv(export(grid)))
                .containsExactly("Id|iban|Replaced|Own|Twice", "-1|…3000|***|secret|-2", "2|…6819|***|secret|4");
        assertThat(ReadBack.sheet(export(grid)).getRow(1).getCell(0).getNumericCellValue())
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aComponentOrLitColumnTakesADeclaredValueAndOneWithoutIsLoggedOnce(boolean plain) throws IOException {
        Grid<Account> grid = grid(plain);
        ColumnExport.of(grid.addComponentColumn(account -> new Span()).setHeader("Badge"))
                .value(Account::id)
                .format(CellFormat.number(new DecimalFormat("0.0")));
        ColumnExport.of(grid.addColumn(LitRenderer.of("x"))).header("IBAN").value(ExportColumnsTest::mask);
        ColumnExport.of(grid.addColumn("iban")).exclude();
        ColumnExport.of(grid.addColumn("id")).value(Account::id);
        grid.getColumnByKey("id").setVisible(false);
        grid.addComponentColumn(account -> new Span()).setHeader("Actions");

        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        ch.qos.logback.classic.Logger logger =
                (ch.qos.logback.classic.Logger) LoggerFactory.getLogger(GridColumns.class);
        logger.addAppender(log);
        ReadBack.csv(export(grid));
        List<String> file = ReadBack.csv(export(grid));
        logger.detachAppender(log);
        assertThat(file).containsExactly("Badge|IBAN", "-1.0|…3000", "2.0|…6819");
        assertThat(log.list).singleElement().asString().contains("'Actions'", "ColumnExport");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void columnsComeInTheOrderThatTheUserDraggedThemInto(boolean plain) throws IOException {
        Grid<Account> grid = grid(plain);
        grid.addColumns("id", "iban");
        List<Grid.Column<Account>> own = grid.getColumns();
        Runnable drag = () -> ComponentUtil.fireEvent(
                grid, new ColumnReorderEvent<>(grid, true, List.of(own.get(0), own.get(2), own.get(1))));
        drag.run();
        assertThat(ReadBack.csv(export(grid))).startsWith("Iban|Id");
        grid.setColumnOrder(own);
        assertThat(ReadBack.csv(export(grid))).startsWith("Id|Iban");
        drag.run();
        grid.removeColumnByKey("iban");
        assertThat(ReadBack.csv(export(grid))).startsWith("Id");
    }

    @Test
    void aGridThatShowsCardsExportsItsRealColumns() throws IOException {
        PaginatedGrid<Row> grid = Fixtures.grid();
        grid.setItems(List.of(new Row(8)));
        grid.setCardRenderer(new TextRenderer<>(row -> "card"));
        show(grid);
        FromBrowser.fire(grid.getElement(), "pagewise-narrow", Map.of("event.detail", true));
        assertThat(grid.getElement().hasAttribute("data-pagewise-cards")).isTrue();
        assertThat(ReadBack.csv(Export.allRows(grid))).containsExactly("Id|Group", "8|" + new Row(8).getGroup());
    }

    @Test
    void joinedAndHtmlHeadersGiveTheirTextAndFilterFieldsNone() throws IOException {
        Grid<Account> grid = grid(true);
        Grid.Column<Account> first =
                grid.addColumn(Account::id).setHeader(new Html("<b>Net &amp; <i>tax</i><br>EUR</b>"));
        Grid.Column<Account> second = grid.addColumn(Account::id);
        Grid.Column<Account> third =
                grid.addColumn(Account::id).setHeader(new HorizontalLayout(new Span("Two"), new Span("parts")));
        grid.prependHeaderRow().join(first, second).setText("Amounts");
        Select<String> filter = new Select<>();
        filter.setItems("any");
        grid.appendHeaderRow().getCell(third).setComponent(filter);
        respond();
        assertThat(ReadBack.csv(export(grid))).startsWith("Amounts / Net & tax EUR|Amounts|Two parts");
    }

    @Test
    void aUnitOrAButtonInAFurtherHeaderRowDoesNotReplaceTheName() throws IOException {
        Grid<Account> grid = grid(true);
        Grid.Column<Account> weight = grid.addColumn(Account::id).setHeader("Weight");
        Grid.Column<Account> amount = grid.addColumn(Account::id).setHeader("Amount");
        grid.addColumn(Account::id).setHeader(new Button("Menu"));
        HeaderRow below = grid.appendHeaderRow();
        below.getCell(weight).setText("kg");
        below.getCell(amount).setComponent(new Button("Clear"));
        respond();
        assertThat(ReadBack.csv(export(grid))).startsWith("Weight / kg|Amount|Menu");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anotherThreadFormatsByTheUsersLocale(boolean plain) throws Exception {
        Grid<Account> grid = grid(plain);
        VaadinService service = VaadinService.getCurrent();
        UI.getCurrent().setLocale(Locale.GERMANY);
        grid.addColumn(account -> Month.MAY.getDisplayName(
                java.time.format.TextStyle.FULL, UI.getCurrent().getLocale()));
        // Component.getTranslation finds the I18NProvider through the service.
        grid.addColumn(new TextRenderer<>(account -> String.valueOf(VaadinService.getCurrent() == service)));
        Export<Account> export = export(grid);
        FutureTask<List<String>> writing = new FutureTask<>(() -> {
            List<String> file = ReadBack.csv(export);
            assertThat(UI.getCurrent()).isNull();
            assertThat(VaadinSession.getCurrent()).isNull();
            return file;
        });
        new Thread(writing).start();
        assertThat(writing.get(60, TimeUnit.SECONDS)).endsWith("Mai|true");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMissingStepOfAPathIsAnEmptyCellWhereTheGridAllowsIt(boolean plain) throws IOException {
        Grid<Account> grid = grid(plain);
        grid.setNestedNullBehavior(Grid.NestedNullBehavior.ALLOW_NULLS);
        grid.addColumns("id", "customer.name");
        assertThat(ReadBack.csv(export(grid))).containsExactly("Id|Name", "-1|Ada", "2|");
        grid.setNestedNullBehavior(Grid.NestedNullBehavior.THROW);
        assertThatThrownBy(() -> ReadBack.csv(export(grid))).isInstanceOf(NullPointerException.class);
    }

    @Test
    void anExportAndItsGridCanBeSerializedTogether() throws IOException {
        Grid<Account> grid = grid(true);
        grid.addColumn(ExportColumnsTest::mask).setHeader("IBAN");
        ColumnExport.of(grid.addColumn(LitRenderer.of("x"))).header("Id").value(Account::id);
        ComponentUtil.setData(grid, Export.class, export(grid));
        Grid<Account> restored = Fixtures.deserialize(Fixtures.serialize(grid));
        assertThat(ReadBack.csv(ComponentUtil.getData(restored, Export.class))).startsWith("IBAN|Id", "…3000|-1");
    }
}
