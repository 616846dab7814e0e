package example;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.filter.FilterBar;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.spring.SpringSources;

@AnonymousAllowed
public class BooksView extends VerticalLayout {
    public BooksView(BookRepository books) {
        PaginatedGrid<Book> grid = new PaginatedGrid<>();
        grid.addColumn(Book::getId).setHeader("By shelf").setSortProperty("shelf");
        grid.addComponentColumn(book -> new Span("Book " + book.getId()));
        grid.setDataProvider(SpringSources.keyset(books));
        PaginatedList<Book> list = new PaginatedList<>((book, onPage, absolute) -> new Span("Book " + book.getId()));
        list.setItems(SpringSources.pages(books, BookRepository::findAll));
        list.setTieBreaker("id");
        FilterBar filters = new FilterBar(Filtering.addTo(grid, Book.class)
                .add("id", "published")
                .addChoice("shelf", List.of(0, 1, 2), shelf -> "Shelf " + shelf)
                .search("title"));
        filters.setHeaderButtons(true);
        add(filters, new Div(grid, new PaginationControls()), new Div(list, new PaginationControls()));
        grid.setWidth("400px");
    }
}
