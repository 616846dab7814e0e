package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;

/** Generated sample data. */
public record Product(int id, String name, int stock) implements Serializable {
    private static final List<String> WOODS = List.of("Ash", "Beech", "Cherry", "Oak", "Pine", "Teak", "Walnut");
    private static final List<String> KINDS = List.of("bench", "chair", "desk", "shelf", "stool");

    static Product numbered(int id) {
        return new Product(
                id, WOODS.get(id % WOODS.size()) + " " + KINDS.get(id % KINDS.size()), (int) (id * 37L % 101));
    }

    static List<Product> first(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Product::numbered).collect(Collectors.toList());
    }

    /** A lazy back end of any size. */
    static Stream<Product> fetch(Query<Product, Void> query, int total) {
        return IntStream.range(query.getOffset(), Math.min(total, query.getOffset() + query.getLimit()))
                .mapToObj(index -> numbered(index + 1));
    }

    static <G extends Grid<Product>> G withColumns(G grid) {
        grid.addColumn(Product::id).setHeader("No.").setKey("id").setSortable(true);
        grid.addColumn(Product::name).setHeader("Name").setKey("name").setSortable(true);
        grid.addColumn(Product::stock).setHeader("In stock").setKey("stock").setSortable(true);
        return grid;
    }

    /** A grid that is as high as its five rows. */
    static PaginatedGrid<Product> smallGrid(int count) {
        PaginatedGrid<Product> grid = withColumns(new PaginatedGrid<>(first(count)));
        grid.setItemsPerPage(5);
        grid.setAllRowsVisible(true);
        return grid;
    }

    Div card() {
        Div card =
                new Div(new Text(name), new HtmlContainer("small", new Text("No. " + id + ", " + stock + " in stock")));
        card.addClassName("card");
        return card;
    }
}
