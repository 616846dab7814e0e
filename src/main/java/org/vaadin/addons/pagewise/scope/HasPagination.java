package org.vaadin.addons.pagewise.scope;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.util.Optional;
import org.vaadin.addons.pagewise.internal.pairing.PagerPairing;
import org.vaadin.addons.pagewise.model.PageBoundsCorrectionEvent;
import org.vaadin.addons.pagewise.model.PageChangeEvent;
import org.vaadin.addons.pagewise.model.Pagination;

/** A component that shows one page at a time, and that controls can pair with. */
public interface HasPagination extends HasElement {
    /** Returns the paging state. */
    Pagination getPagination();

    /** Returns the id that controls pair by, if there is one. */
    default Optional<String> getPaginationId() {
        return PagerPairing.getId(this);
    }

    /** Sets the id that controls in the same UI pair by. Any string will do, but only one component may have it. */
    default void setPaginationId(String id) {
        PagerPairing.setId(this, requireNonNull(id, "id is null"));
    }

    /** Returns the current page, counted from 1. */
    default int getCurrentPage() {
        return getPagination().getCurrentPage();
    }

    /** Moves to a page; see {@link Pagination#setCurrentPage(int)}. */
    default void setCurrentPage(int page) {
        getPagination().setCurrentPage(page);
    }

    /** Returns the page size. */
    default int getItemsPerPage() {
        return getPagination().getItemsPerPage();
    }

    /** Sets the page size; see {@link Pagination#setItemsPerPage(int)}. */
    default void setItemsPerPage(int itemsPerPage) {
        getPagination().setItemsPerPage(itemsPerPage);
    }

    /** Returns whether all items are on one page. */
    default boolean isAllItemsOnOnePage() {
        return getPagination().isAllItemsOnOnePage();
    }

    /** Puts all items on one page; see {@link Pagination#setAllItemsOnOnePage(boolean)}. */
    default void setAllItemsOnOnePage(boolean allItems) {
        getPagination().setAllItemsOnOnePage(allItems);
    }

    /** Returns whether the page size follows the component's height. */
    default boolean isAutoPageSize() {
        return false;
    }

    /** Returns whether a page turn scrolls the window or a scroller back to this component's top; on by default. */
    default boolean isRevealOnPageChange() {
        return !getElement().hasAttribute("data-pagewise-stay");
    }

    /** Sets whether a page turn scrolls the window or a scroller back to this component's top, if that is out of view. */
    default void setRevealOnPageChange(boolean reveal) {
        getElement().setAttribute("data-pagewise-stay", !reveal);
    }

    /** Listens for moves to another page. */
    default Registration addPageChangeListener(SerializableConsumer<PageChangeEvent> listener) {
        return getPagination().addPageChangeListener(listener);
    }

    /** Listens for corrections of pages that do not exist. */
    default Registration addPageBoundsCorrectionListener(SerializableConsumer<PageBoundsCorrectionEvent> listener) {
        return getPagination().addPageBoundsCorrectionListener(listener);
    }
}
