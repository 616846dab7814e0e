package example;

import com.vaadin.flow.component.Direction;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.controls.ItemNavigator;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.export.ExportButton;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.state.ViewState;

/** A back-office screen, with none of the optional dependencies. */
@Route("office")
@AnonymousAllowed
public class OfficeView extends VerticalLayout implements BeforeEnterObserver {
    public OfficeView() {
        List<Integer> numbers = new CopyOnWriteArrayList<>(
                IntStream.rangeClosed(1, 2_000).boxed().toList());
        PaginatedGrid<Integer> grid = new PaginatedGrid<>(10);
        grid.addColumn(number -> number).setHeader("No").setKey("number");
        grid.setCardRenderer(LitRenderer.<Integer>of("Card ${item.no}").withProperty("no", number -> number));
        grid.setHeight("15rem");
        var view = grid.setItems(numbers);

        IntegerField most = new IntegerField("At most");
        most.addValueChangeListener(event -> view.setFilter(number -> most.isEmpty() || number <= most.getValue()));
        ViewState state = ViewState.of(grid, UrlBinding.bind(grid).withParameter("most", most, Integer.class));
        state.restore(state.save());

        Selection<Integer> selection = SelectionColumn.addTo(grid).getSelection();
        SelectionBar bar = new SelectionBar(selection);
        bar.addActions(
                new BulkAction<>("Delete", selection, ForkJoinPool.commonPool(), numbers::removeAll),
                new ExportButton(
                        "Export",
                        "numbers.csv",
                        () -> Export.selected(selection).columnsOf(grid)));
        PaginationControls controls = new PaginationControls();
        controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY, ControlsPart.PAGE_SIZE, ControlsPart.JUMP);
        controls.setResponsive(true);
        ItemNavigator<Integer> navigator = new ItemNavigator<>(grid);
        navigator.setValue(1);
        Span record = new Span();
        record.setId("record");
        navigator.addValueChangeListener(event -> record.setText(String.valueOf(event.getValue())));
        add(most, bar, grid, controls, navigator, record);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String language = event.getLocation()
                .getQueryParameters()
                .getSingleParameter("lang")
                .orElse("en");
        UI.getCurrent().setLocale(Locale.forLanguageTag(language));
        UI.getCurrent().setDirection(language.equals("ar") ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT);
    }
}
