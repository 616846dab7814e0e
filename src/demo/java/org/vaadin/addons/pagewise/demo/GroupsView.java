package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.vaadin.addons.pagewise.list.VirtualRepeat;

/** A lazy list with sticky group headers, and a list that grows by a button. */
@Route(value = "groups", layout = DemoLayout.class)
@PageTitle("Groups")
public class GroupsView extends VerticalLayout {
    private static final int TOTAL = 1_000_000;
    private static final int PER_SHELF = 30;

    public GroupsView() {
        VirtualRepeat<Product> grouped = products(TOTAL);
        grouped.setGroups(product -> (product.id() - 1) / PER_SHELF + 1, shelf -> {
            Div header = new Div("Shelf " + shelf);
            header.addClassName("shelf");
            return header;
        });

        VirtualRepeat<Product> growing = products(95);
        growing.setLoadMoreStep(5);
        growing.setHeight("280px");
        add(new H2("A million products by shelf"), grouped, new H2("Five more at each click"), growing);
    }

    private static VirtualRepeat<Product> products(int total) {
        VirtualRepeat<Product> list =
                new VirtualRepeat<>((product, onPage, index) -> new Span(product.id() + ". " + product.name()));
        list.setItems(query -> Product.fetch(query, total), query -> total);
        list.setIdentifierProvider(Product::id);
        list.setItemSize(40);
        list.addClassNames("framed", "rows");
        return list;
    }
}
