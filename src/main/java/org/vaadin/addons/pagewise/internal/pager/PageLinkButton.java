package org.vaadin.addons.pagewise.internal.pager;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.DomEvent;
import com.vaadin.flow.component.EventData;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.model.PageLink;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** One place in the row of page links. It is kept, and shows whichever link falls on it. */
@Tag(Tag.BUTTON)
public final class PageLinkButton extends Component {
    private int page;

    public PageLinkButton(SerializableConsumer<Integer> onClick) {
        addClassName("pagewise-button");
        getElement().setAttribute("type", "button");
        // The browser says which number it showed: after a quick second click, this place has another already.
        addListener(
                Click.class,
                event -> (event.page == null ? OptionalInt.of(page) : PageNumbers.parsePlain(event.page))
                        .ifPresent(onClick::accept));
    }

    public void show(PageLink link, boolean available, Texts texts) {
        page = link.page();
        Element element = getElement();
        Elements.setText(element, link.ellipsis() ? "…" : texts.format(page));
        Elements.setAttribute(element, "data-page", String.valueOf(page));
        Elements.setAttribute(element, "data-ellipsis", link.ellipsis() ? "" : null);
        Elements.setAttribute(element, "aria-current", link.current() ? "page" : null);
        Elements.setAttribute(
                element,
                "aria-label",
                texts.get(link.ellipsis() ? PagewiseI18n.Key.SKIP_TO_PAGE : PagewiseI18n.Key.PAGE, page));
        Elements.setUnavailable(element, !available);
    }

    /** Public only because Flow creates it by reflection. */
    @DomEvent("click")
    public static final class Click extends ComponentEvent<PageLinkButton> {
        private final @Nullable String page;

        public Click(
                PageLinkButton source, boolean fromClient, @EventData("element.dataset.page") @Nullable String page) {
            super(source, fromClient);
            this.page = page;
        }
    }
}
