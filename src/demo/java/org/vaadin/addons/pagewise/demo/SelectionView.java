package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.orderedlayout.FlexLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;

@Route(value = "selection", layout = DemoLayout.class)
@PageTitle("Selection")
public class SelectionView extends VerticalLayout {
    public SelectionView() {
        PaginatedGrid<Product> grid = Product.smallGrid(95);
        grid.setItemsPerPage(10);
        SelectionColumn<Product> column = SelectionColumn.addTo(grid);
        Selection<Product> selection = column.getSelection();

        FlexLayout options = new FlexLayout(
                choice("Mode", selection.getMode(), selection::setMode),
                choice("Type", column.getType(), column::setType),
                choice("Off the page", selection.getCleanupStrategy(), selection::setCleanupStrategy),
                new Checkbox(
                        "Lock low stock",
                        event -> selection.setSelectablePredicate(
                                event.getValue() ? product -> product.stock() >= 30 : null)));
        options.setFlexWrap(FlexLayout.FlexWrap.WRAP);
        options.setAlignItems(Alignment.BASELINE);
        options.getStyle().set("gap", "1rem");
        SelectionBar bar = new SelectionBar(selection);
        bar.setWidthFull();
        add(options, bar, grid, new PaginationControls());
    }

    private static <E extends Enum<E>> Select<E> choice(String label, E value, SerializableConsumer<E> setter) {
        Select<E> select = new Select<>();
        select.setLabel(label);
        select.setItems(value.getDeclaringClass().getEnumConstants());
        select.setValue(value);
        select.addValueChangeListener(event -> setter.accept(event.getValue()));
        return select;
    }
}
