package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeader;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.selection.SelectionType;

@Route(value = "virtual", layout = DemoLayout.class)
@PageTitle("Virtual scrolling")
public class VirtualView extends VerticalLayout {
    private static final int TEN_MILLION = 10_000_000;

    public VirtualView() {
        VirtualRepeat<Product> list = new VirtualRepeat<>(
                (product, onPage, index) -> new Span("No. " + product.id() + ": " + product.name()));
        list.setItems(query -> Product.fetch(query, TEN_MILLION), query -> TEN_MILLION);
        list.setContainerTag("ul");
        list.setItemTag("li");
        list.setItemSize(40);
        list.setSelectionType(SelectionType.BASIC);
        list.addClassNames("framed", "rows");
        Span inView = new Span();
        list.addVisibleRangeListener(
                event -> inView.setText("In view: " + (event.getStartIndex() + 1) + " to " + event.getEndIndex()));
        add(
                new H2("Ten million items"),
                list,
                new HorizontalLayout(
                        Alignment.BASELINE,
                        new Button("Middle", event -> list.scrollToIndex(TEN_MILLION / 2)),
                        new Button("End", event -> list.scrollToEnd()),
                        inView));

        VirtualRepeat<Product> strip = new VirtualRepeat<>((product, onPage, index) -> product.card());
        strip.setItems(query -> Product.fetch(query, 100_000), query -> 100_000);
        strip.setHorizontal(true);
        strip.setItemSize(200);
        strip.addClassNames("framed", "padded");
        add(new H2("A horizontal strip"), strip, new H2("A table"), table());
    }

    private static VirtualRepeat<Product> table() {
        VirtualRepeat<Product> table = new VirtualRepeat<>();
        table.setItems(Product.first(5_000));
        table.setContainerTag("tbody");
        table.setItemTag("tr");
        table.setHeader(new NativeTableHeader(new NativeTableRow(
                new NativeTableHeaderCell("No."),
                new NativeTableHeaderCell("Name"),
                new NativeTableHeaderCell("In stock"))));
        table.setMultiRenderer((product, onPage, index) -> Stream.of(product.id(), product.name(), product.stock())
                .map(value -> new NativeTableCell(String.valueOf(value)))
                .toList());
        table.setOffsetBefore(34);
        table.setHeight("240px");
        table.addClassNames("framed", "ledger");
        return table;
    }
}
