package org.vaadin.addons.pagewise.support;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.PreserveOnRefresh;
import java.util.Locale;
import java.util.function.Supplier;

/** Shows whatever the running browser test has built. */
public class FixtureView extends Div {
    static volatile Supplier<Component> content;
    static volatile UI latestUi;

    public FixtureView() {
        latestUi = UI.getCurrent();
        latestUi.setLocale(Locale.ENGLISH);
        add(content.get());
    }

    @PreserveOnRefresh
    public static class Preserved extends FixtureView {}
}
