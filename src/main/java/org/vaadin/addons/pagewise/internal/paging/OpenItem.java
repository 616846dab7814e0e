package org.vaadin.addons.pagewise.internal.paging;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.Fields;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.query.RowOrder;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.DataFacts;
import org.vaadin.addons.pagewise.internal.walk.NeighbourSearch;
import org.vaadin.addons.pagewise.internal.walk.Neighbours;
import org.vaadin.addons.pagewise.internal.walk.RowRun;
import org.vaadin.addons.pagewise.model.Pagination;

/** The item that a detail view has open. It steps by the rows that were around it, and has the page follow. */
public final class OpenItem<T> implements Serializable {
    /** With fewer on one side on the page, further rows are read when an item is opened. */
    private static final int ENOUGH_NEIGHBOURS = 3;

    private final RowLoader<T> loader;
    private final Pagination pagination;
    /** The directions in which a step has found nothing. */
    private final Set<Boolean> deadEnds = new HashSet<>();

    private @Nullable T item;
    private @Nullable Neighbours<T> known;
    private int knownAt;
    private @Nullable RowOrder<T> knownOrder;
    /** The item was just opened, or the user has sorted or filtered, so it is to be looked up anew. */
    private Doubt doubt = Doubt.NONE;

    private enum Doubt {
        NONE,
        OPENED,
        REARRANGED
    }

    public OpenItem(RowLoader<T> loader, Pagination pagination) {
        this.loader = loader;
        this.pagination = pagination;
    }

    public void open(@Nullable T other) {
        item = other;
        deadEnds.clear();
        // A saved copy of the open item keeps its place, although it may sort elsewhere now.
        boolean same = other != null && known != null && known.id().equals(loader.getId(other));
        if (same) {
            int place = placeOnPage(requireNonNull(other));
            if (place >= 0
                    && knownAt != loader.query().version()
                    && isSameObject(other, loader.getShownItems().get(place))) {
                // No copy, but the row of a newer page: the user has opened it again where it is now.
                takeFromPage();
                doubt = Doubt.NONE;
            }
            return;
        }
        known = null;
        doubt = Doubt.OPENED;
        takeFromPage();
        if (known != null && doubt == Doubt.OPENED) {
            // Now, since opening may change the item: it may be marked as read, and sorted by that.
            reading(this::lookUp);
        }
    }

    public void changed(QueryChange change) {
        deadEnds.clear();
        if (change == QueryChange.SORT) {
            known = null;
        }
        if (change == QueryChange.SORT || change == QueryChange.FILTER) {
            doubt = doubt == Doubt.NONE ? Doubt.REARRANGED : doubt;
        }
    }

    /** Makes up for the changes that were not heard of. */
    public void resume() {
        if (knownAt != loader.query().version()) {
            changed(knownOrder == loader.query().get().order() ? QueryChange.REFRESH : QueryChange.SORT);
        }
    }

    /** Learns the item's neighbours before anything can happen to it. After a sort, only if that takes no long reading. */
    public void beforeResponse() {
        boolean quick =
                loader.query().can(Capability.IN_MEMORY) || loader.query().can(Capability.FIND_BY_KEY);
        if (doubt != Doubt.NONE && item != null) {
            loader.getPageItems();
            takeFromPage();
        }
        if (doubt == Doubt.OPENED || (doubt == Doubt.REARRANGED && quick)) {
            reading(this::lookUp);
        }
    }

    public boolean isAtEnd(boolean forward) {
        if (item == null || deadEnds.contains(forward)) {
            return true;
        }
        if (known != null && doubt == Doubt.NONE && known.count(forward) > 0) {
            return false;
        }
        int place = placeOnPage(item);
        return place >= 0
                ? place == (forward ? loader.getShownItems().size() - 1 : 0)
                        && (forward ? pagination.isLastPage() : pagination.isFirstPage())
                : known != null
                        && known.reachEdge(forward)
                        && knownAt == loader.query().version();
    }

    /** Opens the next or the previous item, and returns it. */
    public Optional<T> step(boolean forward) {
        T from = item;
        if (from == null || isAtEnd(forward)) {
            return Optional.empty();
        }
        Optional<T> found = reading(() -> isRecognizable(from) ? byNeighbours(forward) : byPlaceOnPage(from, forward));
        if (found.isPresent()) {
            item = found.get();
            deadEnds.clear();
        }
        return found;
    }

    private Optional<T> byNeighbours(boolean forward) {
        if (doubt != Doubt.NONE || known == null || isSortedAnew(known)) {
            lookUp();
        }
        Neighbours<T> former = known;
        Optional<Neighbours<T>> found = former == null ? Optional.empty() : search().step(former, forward);
        if (former == null || found.isEmpty()) {
            deadEnds.add(forward);
            return Optional.empty();
        }
        remember(found.get());
        follow(found.get(), found.get().index() == former.index() + (forward ? 1 : -1));
        return Optional.of(found.get().item());
    }

    /** An application that sorts its own list tells only that it has new items. */
    private boolean isSortedAnew(Neighbours<T> former) {
        return knownAt != loader.query().version()
                && loader.query().can(Capability.IN_MEMORY)
                && former.areShuffledIn(loader.rowsNow().stream().map(loader::getId));
    }

    private void follow(Neighbours<T> next, boolean asCounted) {
        if (placeOnPage(next.item()) >= 0) {
            return;
        }
        int page = pageOf(next.index());
        if (asCounted
                && page != pagination.getCurrentPage()
                && !loader.query().get().backEnd().limits().drops()) {
            pagination.setCurrentPage(page, true);
            loader.getPageItems();
            if (!loader.isUpToDate() || pagination.isFailed() || placeOnPage(next.item()) >= 0) {
                return;
            }
        }
        // Rows have come or gone, so what is known of the pages no longer holds.
        loader.finder()
                .indexOf(next.item())
                .ifPresent(index -> pagination.setCurrentPage(pageOf(loader.placeOf(next.item(), index)), true));
    }

    /** Rows that are new objects at each read, and have no id, can only be told by their place. */
    private Optional<T> byPlaceOnPage(T from, boolean forward) {
        int place = placeOnPage(from);
        int wanted = place + (forward ? 1 : -1);
        List<T> page = loader.getShownItems();
        if (place >= 0 && wanted >= 0 && wanted < page.size()) {
            return Optional.of(page.get(wanted));
        }
        if (place < 0 || loader.settings.isBackground()) {
            Optional<Neighbours<T>> same = lookUp();
            if (same.isPresent()) {
                return byNeighbours(forward);
            }
            throw new IllegalStateException("The navigator cannot find its item again, because "
                    + loader.getId(from).getClass().getName()
                    + " has no equals. Call setIdentifierProvider on the data view, the list or the source.");
        }
        pagination.setCurrentPage(pagination.getCurrentPage() + (forward ? 1 : -1), true);
        page = loader.getPageItems().orElseThrow();
        return pagination.isFailed() || page.isEmpty()
                ? Optional.empty()
                : Optional.of(page.get(forward ? 0 : page.size() - 1));
    }

    private void takeFromPage() {
        int place = item == null ? -1 : placeOnPage(item);
        if (place >= 0) {
            RowRun<T> page = new RowRun<>(
                    loader.getFirstShownIndex(), loader.getShownItems(), loader::getId, pagination.isLastPage());
            Neighbours<T> near = new Neighbours<>(page, place, loader::getId);
            remember(near);
            boolean enough = Stream.of(true, false)
                    .allMatch(after -> near.count(after) >= ENOUGH_NEIGHBOURS || near.reachEdge(after));
            doubt = enough || !isRecognizable(near.item()) ? Doubt.NONE : Doubt.OPENED;
        }
    }

    /** If the item is not among the rows, the neighbours from before stay. */
    private Optional<Neighbours<T>> lookUp() {
        T wanted = item;
        boolean justSeen = doubt == Doubt.OPENED && known != null;
        doubt = Doubt.NONE;
        if (wanted == null) {
            return Optional.empty();
        }
        Optional<Neighbours<T>> found =
                justSeen ? search().around(wanted, requireNonNull(known).index(), loader.facts()) : Optional.empty();
        // An item that has moved since the page was read is left where the user saw it, if enough rows mark that place.
        boolean marked = justSeen
                && requireNonNull(known).count(true) + requireNonNull(known).count(false) >= ENOUGH_NEIGHBOURS;
        if (found.isEmpty() && !marked) {
            found = loader.finder().indexOf(wanted).stream()
                    .boxed()
                    .findFirst()
                    .flatMap(index -> search().around(wanted, index, DataFacts.NONE));
        }
        found.ifPresent(this::remember);
        return found;
    }

    private void remember(Neighbours<T> neighbours) {
        known = neighbours;
        knownAt = loader.query().version();
        knownOrder = loader.query().get().order();
    }

    private NeighbourSearch<T> search() {
        return new NeighbourSearch<>(loader.query().get(), loader.facts(), () -> loader.rowsNow().stream());
    }

    private boolean isRecognizable(T row) {
        return loader.query().can(Capability.IN_MEMORY) || Fields.hasEquals(loader.getId(row));
    }

    private <R> Optional<R> reading(Supplier<Optional<R>> read) {
        try {
            return loader.readInRequest(read);
        } catch (RuntimeException | TimeoutException error) {
            loader.report(error);
            return Optional.empty();
        }
    }

    @SuppressWarnings("ReferenceEquality") // A copy may be equal.
    private static boolean isSameObject(Object one, Object other) {
        return one == other;
    }

    private int placeOnPage(T row) {
        return loader.isUpToDate() ? loader.indexAmongShown(row) : -1;
    }

    private int pageOf(long index) {
        return Pagination.countPages(index + 1, pagination.getItemsPerPage());
    }
}
