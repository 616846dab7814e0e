package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.scope.ControlsPart;

@Route(value = "lists", layout = DemoLayout.class)
@PageTitle("Lists")
public class ListsView extends VerticalLayout {
    public ListsView() {
        PaginatedList<Product> cards = new PaginatedList<>((product, onPage, absolute) -> product.card());
        cards.setItems(query -> Product.fetch(query, 5_000), query -> 5_000);
        cards.setItemsPerPage(12);
        cards.addClassName("cards");
        addSection("Selectable cards", cards);
        SelectionBar bar = new SelectionBar(cards.getSelection());
        bar.setWidthFull();
        addComponentAtIndex(1, bar);

        PaginatedList<Product> definitions = new PaginatedList<>();
        definitions.setContainerTag("dl");
        definitions.setMultiRenderer((product, onPage, absolute) -> List.of(
                new DescriptionList.Term(absolute + 1 + ". " + product.name()),
                new DescriptionList.Description(product.stock() + " in stock")));
        definitions.setItems(Product.first(14));
        definitions.setItemsPerPage(3);
        addSection("Two elements per item", definitions);
    }

    private void addSection(String title, PaginatedList<Product> list) {
        PaginationControls controls = new PaginationControls(list.getPagination());
        controls.setAriaLabel(title);
        controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY);
        add(new H2(title), list, controls);
    }
}
