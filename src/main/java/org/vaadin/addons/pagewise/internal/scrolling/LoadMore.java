package org.vaadin.addons.pagewise.internal.scrolling;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** The "Load more" button, and how many items it has revealed. With a step of 0 there is no button and no limit. */
public final class LoadMore implements Serializable {
    private final NativeButton button = new NativeButton();
    private final Div footer = new Div(button);
    private int step;
    private long revealed;
    private long shift;

    LoadMore(SerializableRunnable onClick) {
        footer.addClassName("pagewise-load-more");
        footer.setVisible(false);
        button.addClassName("pagewise-button");
        button.getElement().setAttribute("type", "button");
        button.addClickListener(event -> onClick.run());
    }

    public Element element() {
        return footer.getElement();
    }

    public int step() {
        return step;
    }

    void setStep(int items) {
        if (items != step) {
            step = items;
            restart();
        }
    }

    void restart() {
        revealed = step;
    }

    /** Reveals as many more steps as it takes to reach an item. */
    void reveal(int index) {
        if (step > 0 && index >= revealed) {
            revealed += ((index - revealed) / step + 1) * step;
        }
    }

    /** An item that has to be revealed brings a screenful after it, or it could not reach the start of the view. */
    void revealForJump(int index, int screenful) {
        if (index >= revealed) {
            reveal((int) Math.min(Integer.MAX_VALUE, (long) index + screenful));
        }
    }

    /** Items that a refresh puts in front must not push those on show behind the button. */
    void follow(long newShift) {
        revealed += Math.max(0, newShift - shift);
        shift = newShift;
    }

    /** Returns how many of so many items are before the button. */
    int cut(int count) {
        return step == 0 ? count : (int) Math.min(count, revealed);
    }

    void draw(int count, Texts texts) {
        footer.setVisible(cut(count) < count);
        if (footer.isVisible()) {
            button.setText(texts.get(PagewiseI18n.Key.LOAD_MORE));
        }
    }
}
