package org.vaadin.addons.pagewise.list;

import com.vaadin.flow.component.ComponentEvent;

/** Tells that the view has left the end of a {@link VirtualRepeat} that sticks to it, or has returned there. */
public final class AtEndChangeEvent extends ComponentEvent<VirtualRepeat<?>> {
    private final boolean atEnd;

    AtEndChangeEvent(VirtualRepeat<?> source, boolean atEnd) {
        super(source, true);
        this.atEnd = atEnd;
    }

    /** Returns whether the view is at the end now, and so follows new items. */
    public boolean isAtEnd() {
        return atEnd;
    }
}
