package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.selection.SelectionType;

/** Ten million cards in as many columns as fit. */
@Route(value = "gallery", layout = DemoLayout.class)
@PageTitle("Gallery")
public class GalleryView extends VerticalLayout {
    private static final int TOTAL = 10_000_000;

    public GalleryView() {
        VirtualRepeat<Product> gallery = new VirtualRepeat<>((product, onPage, index) -> cardOf(product));
        gallery.setItems(query -> Product.fetch(query, TOTAL), query -> TOTAL);
        gallery.setIdentifierProvider(Product::id);
        gallery.setItemTag(null);
        gallery.setMinColumnWidth(150);
        gallery.setGap(12);
        gallery.setSelectionType(SelectionType.BASIC);
        gallery.setHeight("75vh");
        add(new H2("Ten million cards. Click to select, and move with the arrow keys."), gallery);
    }

    private static Div cardOf(Product product) {
        Div swatch = new Div();
        swatch.addClassName("swatch");
        swatch.getStyle().set("background", "hsl(" + product.id() * 47 % 360 + " 45% 65%)");
        Div card = product.card();
        card.addComponentAsFirst(swatch);
        return card;
    }
}
