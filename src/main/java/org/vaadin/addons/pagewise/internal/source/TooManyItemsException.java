package org.vaadin.addons.pagewise.internal.source;

/** "All items on one page" met more items than a page may have. */
public final class TooManyItemsException extends IllegalStateException {
    TooManyItemsException(long items, int limit) {
        super("Cannot show all items on one page: there are " + items + " or more, and the limit is " + limit);
    }
}
