package org.vaadin.addons.pagewise.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.server.Version;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.support.BrowserTest;

/** Each demo view at three widths, light and dark: under Lumo on Vaadin 24, and under Aura on 25. Run by scripts/pictures. */
class EveryView extends BrowserTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "report",
                "controls",
                "lists",
                "url",
                "auto-size",
                "totals",
                "selection",
                "tree",
                "slow",
                "virtual",
                "gallery",
                "chat",
                "groups",
                "feed"
            })
    void fitsItsWindow(String view) {
        String theme = Version.getMajorVersion() < 25 ? "lumo" : "aura";
        for (int width : List.of(390, 768, 1280)) {
            resize(width, 844);
            open("/" + view);
            if (theme.equals("aura")) {
                driver().executeAsyncScript(
                                "document.head.prepend(Object.assign(document.createElement('link'), { rel: 'stylesheet', href: 'aura/aura.css', onload: () => arguments[0]() }))");
            }
            eventually(() ->
                    assertThat(elements("[aria-busy], .pagewise-progress")).isEmpty());
            script(
                    "[...document.querySelectorAll('[data-pagewise-checkbox]')].filter(box => box.offsetParent)[1]?.click()");
            for (String scheme : List.of("light", "dark")) {
                script(
                        "document.documentElement.setAttribute('theme', arguments[0]); document.documentElement.style.colorScheme = arguments[0]",
                        scheme);
                script(
                        "document.getAnimations().filter(each => each instanceof CSSTransition).forEach(each => each.finish())");
                screenshot(String.join(
                        "-", "view", view.isEmpty() ? "orders" : view, theme, scheme, String.valueOf(width)));
            }
            assertThat(elements("pagewise-controls, pagewise-selection-bar, pagewise-filter-bar"))
                    .allMatch(part -> part.getRect().getX() + part.getRect().getWidth() <= width);
        }
    }
}
