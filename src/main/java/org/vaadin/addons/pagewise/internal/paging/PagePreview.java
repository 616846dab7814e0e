package org.vaadin.addons.pagewise.internal.paging;

import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;

/**
 * A page that is not on show, as a value. The application's renderers may ask the grid and its pagination where their row
 * is, so on the thread that renders ahead, both answer from this value. Their own state is never changed.
 */
public final class PagePreview implements Serializable {
    private static final ThreadLocal<PagePreview> RENDERING = new ThreadLocal<>();

    private final PageState live;
    private final PageState turned;
    final @Nullable LoadedPage<?> page;

    public PagePreview(PageState live, int step, @Nullable LoadedPage<?> page) {
        this.live = live;
        this.page = page;
        turned = PageState.of(live.afterTurn(step));
    }

    /** Returns a pagination's state as this thread is to see it. */
    public static PageState seen(PageState live) {
        PagePreview preview = over(live);
        return preview == null ? live : preview.turned;
    }

    static @Nullable PagePreview over(PageState live) {
        PagePreview preview = RENDERING.get();
        return preview != null && preview.live == live ? preview : null;
    }

    public <R> R render(Supplier<R> work) {
        PagePreview outer = RENDERING.get();
        RENDERING.set(this);
        try {
            return work.get();
        } finally {
            RENDERING.set(outer);
        }
    }
}
