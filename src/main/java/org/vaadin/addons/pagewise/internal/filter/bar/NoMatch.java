package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** Stands in for a component's empty state while a filter is set, and offers to clear that. */
public final class NoMatch extends Div {
    private final Component owner;
    private final Span text = new Span();
    private final Element clear = Elements.button("pagewise-button").setAttribute("data-clear", true);
    private @Nullable String ownText;
    private @Nullable Component ownComponent;
    private List<Element> ownChildren = List.of();

    public NoMatch(Component owner, SerializableRunnable onClear) {
        this.owner = owner;
        addClassName("pagewise-no-match");
        getElement().appendChild(text.getElement(), clear);
        clear.addEventListener("click", event -> onClear.run());
    }

    public void show(Wording wording, boolean enabled) {
        Elements.setText(text.getElement(), wording.text(PagewiseI18n.Key.FILTER_NO_MATCH));
        Elements.setText(clear, wording.text(PagewiseI18n.Key.FILTER_CLEAR));
        clear.setVisible(enabled);
        if (isShown()) {
            return;
        }
        if (owner instanceof Grid<?> grid) {
            ownText = grid.getEmptyStateText();
            ownComponent = grid.getEmptyStateComponent();
            grid.setEmptyStateComponent(this);
        } else {
            owner.getElement()
                    .getChildren()
                    .filter(child -> child.getClassList().contains("pagewise-empty"))
                    .forEach(place -> {
                        ownChildren = place.getChildren().toList();
                        Elements.setChildren(place, List.of(getElement()));
                    });
        }
    }

    /** Brings back the application's own, unless that has set a newer one. */
    public void hide() {
        if (!isShown()) {
            return;
        }
        if (!(owner instanceof Grid<?> grid)) {
            Elements.setChildren(getElement().getParent(), ownChildren);
        } else if (ownComponent != null) {
            grid.setEmptyStateComponent(ownComponent);
        } else {
            grid.setEmptyStateText(ownText);
        }
    }

    private boolean isShown() {
        return owner instanceof Grid<?> grid
                ? grid.getEmptyStateComponent() == this
                : getElement().getParent() != null;
    }
}
