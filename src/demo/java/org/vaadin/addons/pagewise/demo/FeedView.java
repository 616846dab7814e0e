package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.vaadin.addons.pagewise.list.VirtualRepeat;

/** Posts of uneven height with no count, scrolling with the window. */
@Route(value = "feed", layout = DemoLayout.class)
@PageTitle("Endless feed")
public class FeedView extends VerticalLayout {
    public FeedView() {
        VirtualRepeat<Product> feed = new VirtualRepeat<>((product, onPage, index) -> {
            Div post = product.card();
            post.add(new Paragraph("Made to order and finished by hand. ".repeat(1 + product.stock() % 7)));
            return post;
        });
        feed.setItems(query -> Product.fetch(query, Integer.MAX_VALUE));
        feed.setWindowScrolling();
        feed.addClassNames("feed", "padded");
        add(new H2("An endless feed"), feed);
    }
}
