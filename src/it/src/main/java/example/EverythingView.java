package example;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.PaginationControlsVariant;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.selection.SelectionType;

@Route("")
@AnonymousAllowed
public class EverythingView extends VerticalLayout {
    private static final int TOTAL = 1_000_000;

    public EverythingView() {
        UI.getCurrent().setLocale(Locale.ENGLISH);
        AtomicInteger fetches = new AtomicInteger();
        AtomicInteger suffix = new AtomicInteger();
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(10);
        grid.addColumn(number -> number)
                .setHeader("No")
                .setKey("number")
                .setSortable(true)
                .setAutoWidth(true)
                .setFlexGrow(0);
        grid.setAllRowsVisible(true);
        grid.setItems(
                query -> {
                    fetches.incrementAndGet();
                    return numbers(query);
                },
                query -> TOTAL);
        UrlBinding.bind(grid);
        Selection<Integer> selection = SelectionColumn.addTo(grid).getSelection();
        selection.setSelectablePredicate(number -> number != 5);
        PaginationControls controls = new PaginationControls();
        controls.setParts(ControlsPart.values());
        controls.setBoundaryLinks(true);

        Span report = new Span();
        report.setId("report");
        HorizontalLayout actions = new HorizontalLayout(
                action(
                        "add-column",
                        () -> grid.addComponentColumn(number -> new Span(number + "/" + suffix))
                                .setHeader("Added")),
                action("refresh-item", () -> {
                    suffix.incrementAndGet();
                    grid.getDataProvider().refreshItem(grid.getPageItems().get(0));
                }),
                action("background", () -> grid.getLoadOptions().setExecutor(ForkJoinPool.commonPool())),
                action("serialize", () -> report.setText(serializes(grid.getPagination()))),
                action("fetches", () -> report.setText(fetches.getAndSet(0) + " fetches, " + grid.getSelectedItems())),
                action("search", () -> {
                    grid.filterChanged();
                    UI.getCurrent().getPage().getHistory().replaceState(null, "?q=y");
                }),
                action("refresh-route", () -> UI.getCurrent().refreshCurrentRoute(false)),
                report);
        add(new VerticalLayout(new SelectionBar(selection), grid, controls, actions), lists(), plainGrid());
    }

    private static Component lists() {
        PaginatedList<Integer> list = new PaginatedList<>((number, onPage, absolute) -> new Div("Card " + number));
        list.setItems(EverythingView::numbers);
        list.setItemsPerPage(3);
        list.setSelectionType(SelectionType.CHECKBOX);
        PaginationControls controls = new PaginationControls();
        controls.addThemeVariants(PaginationControlsVariant.SMALL);
        VirtualRepeat<Integer> repeat = new VirtualRepeat<>();
        repeat.setItems(EverythingView::numbers, query -> TOTAL);
        repeat.setItemSize(30);
        repeat.setHeight("150px");
        repeat.setSelectionType(SelectionType.BASIC);
        return new VerticalLayout(list, controls, repeat);
    }

    private static Component plainGrid() {
        Grid<Integer> grid = new Grid<>();
        grid.addColumn(number -> number).setHeader("Plain");
        grid.setItems(EverythingView::numbers, query -> TOTAL);
        grid.setHeight("250px");
        SelectionColumn.addTo(grid);
        return grid;
    }

    private static Stream<Integer> numbers(Query<Integer, Void> query) {
        boolean descending =
                query.getSortOrders().stream().anyMatch(order -> order.getDirection() == SortDirection.DESCENDING);
        return IntStream.range(query.getOffset(), Math.min(TOTAL, query.getOffset() + query.getLimit()))
                .mapToObj(index -> descending ? TOTAL - index : index + 1);
    }

    /** Serialization reflects on every class it meets, which finds any signature that this Vaadin lacks. */
    private static String serializes(Serializable part) {
        try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
            out.writeObject(part);
            return "serialized";
        } catch (IOException e) {
            return e.toString();
        }
    }

    private static Button action(String id, SerializableRunnable action) {
        Button button = new Button(id, event -> action.run());
        button.setId(id);
        return button;
    }
}
