package org.vaadin.addons.pagewise.internal.instant;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;

/** A page whose rows have keys and components on the server, and a copy in the browser. */
final class HeldPage<T> implements Serializable {
    final LoadedPage<T> page;
    /** The browser's name for the copy, which starts with the page number. */
    final String token;
    /** In the order of the rows; none if the page could not be sent. */
    final List<String> keys;
    /** Of earlier copies with the same rows, which the user may still be clicking on. */
    List<String> formerTokens = List.of();
    /** Of the copy, if that is known. */
    @Nullable
    String digest;
    /** A row was refreshed, and the copy has yet to get it. */
    boolean updateDue;

    HeldPage(LoadedPage<T> page, int serial, List<String> keys) {
        this.page = page;
        token = page.target().page() + "-" + serial;
        this.keys = keys;
    }
}
