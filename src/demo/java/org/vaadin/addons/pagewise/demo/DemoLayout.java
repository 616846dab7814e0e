package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.Direction;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.sidenav.SideNav;
import com.vaadin.flow.component.sidenav.SideNavItem;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

@StyleSheet("context://demo.css")
public class DemoLayout extends AppLayout {
    private static final List<Locale> LOCALES = Stream.of("en", "de", "fr", "es", "pt", "zh", "ja", "ar")
            .map(Locale::forLanguageTag)
            .toList();

    public DemoLayout() {
        SideNav navigation = new SideNav();
        navigation.getElement().setAttribute("aria-label", "Examples");
        navigation.addItem(
                new SideNavItem("Orders", OrdersView.class),
                new SideNavItem("Counts and totals", ReportView.class),
                new SideNavItem("Controls", ControlsView.class),
                new SideNavItem("Lists", ListsView.class),
                new SideNavItem("Pages in the URL", UrlView.class),
                new SideNavItem("Automatic page size", AutoSizeView.class),
                new SideNavItem("Totals over grids", TotalsView.class),
                new SideNavItem("Selection", SelectionView.class),
                new SideNavItem("Tree", TreeView.class),
                new SideNavItem("Slow and failing", SlowBackEndView.class),
                new SideNavItem("Virtual scrolling", VirtualView.class),
                new SideNavItem("Gallery", GalleryView.class),
                new SideNavItem("Chat", ChatView.class),
                new SideNavItem("Groups", GroupsView.class),
                new SideNavItem("Endless feed", FeedView.class));
        VerticalLayout settings = new VerticalLayout(languageSelect(), darkSwitch());
        addToDrawer(navigation, settings);
        addToNavbar(new DrawerToggle(), new H1("Pagewise"));
    }

    private static Select<Locale> languageSelect() {
        UI ui = UI.getCurrent();
        Select<Locale> language = new Select<>();
        language.setId("language");
        language.setLabel("Language of the controls");
        language.setItems(LOCALES);
        language.setItemLabelGenerator(locale -> locale.getDisplayLanguage(locale));
        language.addValueChangeListener(event -> {
            ui.setLocale(event.getValue());
            ui.setDirection(
                    event.getValue().getLanguage().equals("ar") ? Direction.RIGHT_TO_LEFT : Direction.LEFT_TO_RIGHT);
        });
        language.setValue(Locale.ENGLISH);
        return language;
    }

    private static Checkbox darkSwitch() {
        Checkbox dark = new Checkbox(
                "Dark",
                event -> UI.getCurrent()
                        .getPage()
                        .executeJs(
                                "document.documentElement.setAttribute('theme', $0)", event.getValue() ? "dark" : ""));
        dark.setId("dark");
        return dark;
    }
}
