package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.hierarchy.TreeData;
import com.vaadin.flow.data.provider.hierarchy.TreeDataProvider;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.WatchedProvider;
import org.vaadin.addons.pagewise.internal.vaadin.ProviderFilters;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;

/** Remembers when and where the rows of a selection were seen, so that those from before a refresh can be read again. */
public final class Sightings<T> implements Serializable {
    private static final int FURTHEST_SEARCH_FOR_A_MOVED_ROW = 10_000;

    private final ComponentRows<T> rows;
    private Map<Object, SightedRow<T>> byId = new HashMap<>();
    private transient @Nullable Sighting<T> current;
    private @Nullable SerializableFunction<List<T>, ? extends Collection<T>> lookup;
    private int singleRefreshes;

    Sightings(ComponentRows<T> rows) {
        this.rows = rows;
    }

    public void setLookup(@Nullable SerializableFunction<List<T>, ? extends Collection<T>> lookup) {
        this.lookup = lookup;
    }

    /** Follows a change of the selection, which is {@code remembering} some of the rows that it touched. */
    void changed(Collection<T> touched, boolean resets, Predicate<Object> remembering, boolean byUser) {
        if (resets) {
            byId.keySet().removeIf(remembering.negate());
            // The table of a large selection would be scanned at each later click.
            rehash();
        }
        Set<Object> outOfDate = touched.isEmpty() || !isOutOfDate()
                ? Set.of()
                : rows.getShownItems().stream().map(rows::getId).collect(Collectors.toSet());
        for (T item : touched) {
            Object id = rows.getId(item);
            SightedRow<T> former = byId.get(id);
            if (!remembering.test(id)) {
                byId.remove(id);
            } else if (former == null || former.item != item) {
                note(id, item, byUser, outOfDate.contains(id));
            }
        }
    }

    void rowsShown(List<T> shown) {
        current = null;
        for (T item : byId.isEmpty() ? List.<T>of() : shown) {
            Object id = rows.getId(item);
            if (byId.containsKey(id) && !isOutOfDate()) {
                note(id, item, true, false);
            }
        }
    }

    void forgetScreen() {
        current = null;
    }

    void rekey() {
        List<SightedRow<T>> picks = List.copyOf(byId.values());
        byId.clear();
        current = null;
        picks.forEach(pick -> byId.put(
                rows.getId(pick.item),
                new SightedRow<>(rows.getId(pick.item), pick.item, pick.seen, pick.knownToMatch)));
    }

    void rowRefreshed(T item) {
        if (byId.containsKey(rows.getId(item))) {
            singleRefreshes++;
        }
    }

    /** Keeps with some chosen rows where the picked ones among them were seen. */
    FrozenPicks<T> freeze(RowSet<T> chosen, List<T> picked) {
        return frozen(
                chosen,
                picked.stream()
                        .map(item -> byId.get(rows.getId(item)))
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** Does the same for rows that an action was given. Those that were not picked matched the screen of its choice. */
    FrozenPicks<T> freezeGiven(RowSet<T> chosen, List<T> given, FrozenPicks<T> former, Sighting<T> screen) {
        Map<Object, SightedRow<T>> formerById = new HashMap<>();
        former.picks.forEach(pick -> formerById.put(pick.id, pick));
        List<SightedRow<T>> picks = new ArrayList<>();
        for (T item : given) {
            Object id = rows.getId(item);
            SightedRow<T> pick = formerById.get(id);
            picks.add(new SightedRow<>(id, item, pick == null ? screen : pick.seen, pick == null || pick.knownToMatch));
        }
        return frozen(chosen, picks);
    }

    FrozenPicks<T> frozen(RowSet<T> chosen, List<SightedRow<T>> picks) {
        return new FrozenPicks<>(chosen, picks, rows.watch().orElse(null), rows.version(Aspect.MATCH), singleRefreshes);
    }

    /** Returns whether the provider that some picks came from was refreshed after they were frozen. */
    boolean wereRefreshedSince(FrozenPicks<T> frozen) {
        return !frozen.picks.isEmpty()
                && rows.watch().orElse(null) == frozen.watch
                && (frozen.match != rows.version(Aspect.MATCH) || frozen.singleRefreshes != singleRefreshes);
    }

    /** Returns rows in which the picks that are older than the last refresh are read again, or {@code all} of them. */
    RowSet<T> refreshing(FrozenPicks<T> frozen, boolean all, LockRule<T> locks, @Nullable Lineage<T> lineage) {
        List<SightedRow<T>> due = frozen.picks.stream()
                .filter(pick -> all || pick.seen.match != frozen.match)
                .toList();
        return due.isEmpty()
                ? frozen.rows
                : new RefreshedRows<>(frozen.rows, search(due, lineage), rows.getIdentity(), locks);
    }

    /** Returns those of some rows that were on show since the last refresh. */
    List<SightedRow<T>> seenOf(Set<Object> ids) {
        int match = rows.version(Aspect.MATCH);
        return ids.stream()
                .map(byId::get)
                .filter(pick -> pick != null && pick.seen.match == match && pick.seen.ids.contains(pick.id))
                .toList();
    }

    void rehash() {
        byId = new HashMap<>(byId);
    }

    Optional<Sighting<T>> screen() {
        int match = rows.version(Aspect.MATCH);
        if (current == null || current.match != match) {
            current = rows.screen()
                    .map(screen -> new Sighting<>(match, rows.version(Aspect.HIDDEN_FILTER), screen))
                    .orElse(null);
        }
        return Optional.ofNullable(current);
    }

    private void note(Object id, T item, boolean knownToMatch, boolean old) {
        screen().ifPresent(seen -> {
            byId.put(
                    id,
                    new SightedRow<>(
                            id,
                            item,
                            old
                                    ? new Sighting<>(
                                            -1, seen.hiddenFilter, rows.screen().orElseThrow())
                                    : seen,
                            !old && (knownToMatch || seen.ids.contains(id))));
        });
    }

    /** Returns whether the rows on show are from before the last change. */
    private boolean isOutOfDate() {
        return screen().filter(seen -> !seen.place.isKnown()).isPresent();
    }

    private PickSearch<T> search(List<SightedRow<T>> picks, @Nullable Lineage<T> lineage) {
        ScreenState<T> screen = rows.screen().orElseThrow();
        WatchedProvider watch = rows.watch().orElseThrow();
        Optional<Stream<T>> inMemory = lookup == null ? allInMemory(watch.provider()) : Optional.empty();
        PickSearch<T> search = new PickSearch<>(picks, screen, watch, lookup);
        if (inMemory.isPresent()) {
            search.settleAmong(inMemory.get());
        } else if (lineage != null && lookup == null) {
            search.lookInTree(
                    lineage.around(picks.stream().map(pick -> pick.id).collect(Collectors.toSet())),
                    rows.getMatching(),
                    FURTHEST_SEARCH_FOR_A_MOVED_ROW);
        }
        if (watch.provider().isInMemory()) {
            // No other thread may read them there.
            search.findings();
        }
        return search;
    }

    /** Vaadin's own providers show all that they have, whatever their filters. */
    @SuppressWarnings("unchecked") // Wrappers change the filter's type, and not the item's.
    private static <T> Optional<Stream<T>> allInMemory(DataProvider<?, ?> provider) {
        Object source = ProviderFilters.innermost(provider);
        if (source.getClass() == TreeDataProvider.class) {
            TreeData<T> tree = ((TreeDataProvider<T>) source).getTreeData();
            List<T> all = new ArrayList<>(tree.getRootItems());
            for (int i = 0; i < all.size(); i++) {
                all.addAll(tree.getChildren(all.get(i)));
            }
            return Optional.of(all.stream());
        }
        return source instanceof ListDataProvider<?> list && fetchesItsItems(list)
                ? Optional.of(((Collection<T>) list.getItems()).stream())
                : Optional.empty();
    }

    private static boolean fetchesItsItems(ListDataProvider<?> provider) {
        try {
            return provider.getClass().getMethod("fetch", Query.class).getDeclaringClass() == ListDataProvider.class;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }
}
