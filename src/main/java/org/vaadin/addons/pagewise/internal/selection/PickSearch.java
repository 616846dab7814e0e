package org.vaadin.addons.pagewise.internal.selection;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.Fields;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.query.WatchedProvider;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.walk.AllRows;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.internal.walk.ShownRowIds;
import org.vaadin.addons.pagewise.internal.walk.Walk;

/** Reads picked rows again, once: through the application's lookup, by key, where they were seen, or from the start. */
final class PickSearch<T> implements Serializable {
    private static final int FURTHEST_SEARCH = 100_000;

    private final List<SightedRow<T>> picks;
    private final ScreenState<T> screen;
    private final @Nullable SerializableFunction<List<T>, ? extends Collection<T>> lookup;
    private final WatchedProvider watch;
    private @Nullable RowSet<T> branches;
    private @Nullable RowSet<T> wholeTree;
    private int furthestInTree;
    private @Nullable Findings<T> findings;

    PickSearch(
            List<SightedRow<T>> picks,
            ScreenState<T> screen,
            WatchedProvider watch,
            @Nullable SerializableFunction<List<T>, ? extends Collection<T>> lookup) {
        this.picks = picks;
        this.screen = screen;
        this.watch = watch;
        this.lookup = lookup;
    }

    /** Has the rows looked for under their former parents, and then in a part of the whole tree. */
    void lookInTree(RowSet<T> formerBranches, RowSet<T> everything, int furthest) {
        branches = formerBranches;
        wholeTree = everything;
        furthestInTree = furthest;
    }

    /** Ends the search, given all rows that there still are. */
    synchronized void settleAmong(Stream<T> rows) {
        Group group = new Group(screen.query(), picks);
        rows.forEach(group::meet);
        findings = new Findings<>();
        group.sortInto(findings, pick -> true);
    }

    synchronized Findings<T> findings() {
        SerializableFunction<List<T>, ? extends Collection<T>> given = lookup;
        if (findings == null && given != null) {
            List<T> found = new ArrayList<>();
            AllRows.inBatches(picks.stream().map(pick -> pick.item).toList(), screen.batchSize(), batch -> {
                Cancellation.check();
                found.addAll(requireNonNull(given.apply(batch), "The item lookup returned null"));
            });
            settleAmong(found.stream());
        }
        if (findings == null) {
            Findings<T> all = new Findings<>();
            Map<List<@Nullable Object>, List<SightedRow<T>>> byFilter = picks.stream()
                    .collect(Collectors.groupingBy(
                            pick -> queryOf(pick).filterKey(), LinkedHashMap::new, Collectors.toList()));
            byFilter.values().forEach(alike -> new Group(queryOf(alike.get(0)), alike).search(all));
            findings = all;
        }
        return findings;
    }

    /** Puts the instances that were picked in place of those that were found for them. It never searches. */
    synchronized List<T> asPicked(List<T> rows) {
        IdentityHashMap<T, T> pickedByFresh = new IdentityHashMap<>();
        for (SightedRow<T> pick : picks) {
            T fresh = findings == null ? null : findings.fresh().get(pick.id);
            if (fresh != null) {
                pickedByFresh.put(fresh, pick.item);
            }
        }
        return rows.stream().map(row -> pickedByFresh.getOrDefault(row, row)).toList();
    }

    /** A row is looked for under the filter that it was picked under. */
    private RowQuery<T> queryOf(SightedRow<T> pick) {
        return pick.seen.query == null
                        || pick.seen.query.backEnd() != screen.query().backEnd()
                ? screen.query()
                : pick.seen.query;
    }

    /** The picks of one filter. */
    private final class Group implements Serializable {
        private final RowQuery<T> query;
        private final List<SightedRow<T>> members;
        private final Map<Object, T> found = new HashMap<>();
        private final Set<Object> wanted = new HashSet<>();
        private final Set<Object> neighboursNotMet = new HashSet<>();
        private final Set<Sighting<T>> revisited = new HashSet<>();
        private final Map<Sighting<T>, Boolean> sameFilter = new HashMap<>();
        private long totalNow = -1;
        private boolean askedByKey;

        Group(RowQuery<T> query, List<SightedRow<T>> members) {
            this.query = query;
            this.members = members;
            members.forEach(pick -> wanted.add(pick.id));
            members.stream().map(pick -> pick.seen).distinct().forEach(seen -> neighboursNotMet.addAll(seen.ids));
        }

        void search(Findings<T> all) {
            // Without equals, an id is never met again.
            boolean conclusive = Fields.hasEquals(members.get(0).id) && (byKey() || inPlaceOrFromTheStart());
            if (conclusive && totalNow < 0) {
                revisit(pick -> mayHideFilter(pick.seen));
            }
            sortInto(
                    all,
                    pick -> conclusive
                            && (pick.knownToMatch || isUnfiltered())
                            && sameFilter.computeIfAbsent(pick.seen, this::hasSameFilter));
        }

        void meet(T row) {
            Object id = screen.query().idOf(row);
            neighboursNotMet.remove(id);
            if (wanted.contains(id)) {
                found.put(id, row);
            }
        }

        void sortInto(Findings<T> all, Predicate<SightedRow<T>> surelyGone) {
            for (SightedRow<T> pick : members) {
                T fresh = found.get(pick.id);
                (fresh != null ? all.fresh() : surelyGone.test(pick) ? all.gone() : all.unchecked())
                        .put(pick.id, fresh != null ? fresh : pick.item);
            }
        }

        private boolean byKey() {
            Cancellation.check();
            Optional<List<T>> rows = query.backEnd().can(Capability.FIND_BY_KEY)
                    ? query.backEnd()
                            .readAgain(
                                    query,
                                    members.stream().map(pick -> pick.item).toList())
                    : Optional.empty();
            rows.ifPresent(fresh -> fresh.forEach(this::meet));
            askedByKey = rows.isPresent();
            return askedByKey;
        }

        private boolean inPlaceOrFromTheStart() {
            if (query.backEnd().can(Capability.IN_MEMORY) && branches == null) {
                query.backEnd().listAll(query).forEach(this::meet);
                return true;
            }
            revisit(pick -> pick.seen.ids.contains(pick.id));
            if (branches != null && wholeTree != null) {
                return scan(branches::stream, FURTHEST_SEARCH) >= 0
                        && scan(wholeTree::stream, furthestInTree) >= 0
                        && query.filterKey().equals(screen.query().filterKey());
            }
            totalNow = scan(new Walk<>(query, screen.batchSize(), Total.unknown(), () -> {})::stream, FURTHEST_SEARCH);
            return totalNow >= 0;
        }

        /** Reads the pages on which missing rows were seen, with those beside them. */
        private void revisit(Predicate<SightedRow<T>> worthIt) {
            for (SightedRow<T> pick : members) {
                if (!found.containsKey(pick.id)
                        && !pick.seen.ids.isEmpty()
                        && worthIt.test(pick)
                        && revisited.add(pick.seen)) {
                    Cancellation.check();
                    ShownRowIds place = pick.seen.query == null ? pick.seen.place.withoutPositions() : pick.seen.place;
                    place.readAgain(queryOf(pick), place.unit(), place.ids().size() + place.unit())
                            .forEach(this::meet);
                }
            }
        }

        /** Reads until all are found, and returns how many rows that took; -1 if it is more than the limit. */
        private long scan(Supplier<Stream<T>> rows, int limit) {
            long read = 0;
            Iterator<T> next = found.size() < wanted.size() ? rows.get().iterator() : Collections.emptyIterator();
            while (found.size() < wanted.size() && next.hasNext()) {
                if (++read > limit) {
                    return -1;
                }
                meet(next.next());
            }
            return read;
        }

        private boolean isUnfiltered() {
            return query.filter() == null
                    && watch.filtersBeside(null).filter(List::isEmpty).isPresent();
        }

        private boolean mayHideFilter(Sighting<T> seen) {
            return seen.query == null || watch.mayHideChange(query.applicationFilter());
        }

        /**
         * A refresh may hide a new filter, under which a row is missing and yet exists. Then many of its neighbours are
         * missing too, or the total is quite another.
         */
        private boolean hasSameFilter(Sighting<T> seen) {
            if (seen.hiddenFilter != watch.version(Aspect.HIDDEN_FILTER)) {
                return false;
            }
            if (!mayHideFilter(seen)) {
                return true;
            }
            List<Object> neighbours =
                    seen.ids.stream().filter(id -> !wanted.contains(id)).toList();
            boolean counted = totalNow >= 0 && seen.total.isExact();
            long otherChange = counted ? Math.abs(totalNow + wanted.size() - found.size() - seen.total.known()) : 0;
            if (neighbours.isEmpty() && !mostWereMet(seen.ids)) {
                // All rows on show were picked, so none can bear witness. Only a total that fell by just those does.
                return askedByKey ? seen.query != null : counted && otherChange == 0 && totalNow > 0;
            }
            return mostWereMet(neighbours) && otherChange * 4 <= seen.total.known();
        }

        private boolean mostWereMet(Collection<Object> ids) {
            return ids.stream().filter(neighboursNotMet::contains).count() * 3 <= ids.size();
        }
    }
}
