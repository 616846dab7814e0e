package org.vaadin.addons.pagewise.internal.tree;

import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.WatchedProvider;
import org.vaadin.addons.pagewise.internal.selection.TreeScope;
import org.vaadin.addons.pagewise.internal.walk.AllRows;
import org.vaadin.addons.pagewise.internal.walk.DepthBatches;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.SeenRows;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** Some or all rows of a tree as they were chosen at one moment, to be read later and on any thread. */
public final class TreeRead<T> implements RowSet<T> {
    /** How many roots are read to find the order of ticked rows. */
    private static final int FURTHEST_SEARCH = 100_000;

    private final AllRows<T> roots;
    private final TreeScope<T> scope;
    private final @Nullable List<TreeNode<T>> inMemory;

    /** Freezes the rows. Those in memory are listed now, as no other thread may read them there. */
    public TreeRead(AllRows<T> roots, TreeScope<T> scope) {
        this.roots = roots;
        this.scope = scope;
        inMemory = roots.provider().isInMemory() ? nodes().toList() : null;
    }

    /** Streams the rows lazily, each before its children. */
    @Override
    public Stream<T> stream() {
        return streamPlaced().orElseThrow().map(TreeNode::item);
    }

    @Override
    public Optional<Stream<TreeNode<T>>> streamPlaced() {
        return Optional.of(inMemory != null ? inMemory.stream() : nodes());
    }

    @Override
    public OptionalLong askTotal() {
        return OptionalLong.empty();
    }

    @Override
    public boolean isTree() {
        return true;
    }

    /** Visits each row once, in a later batch than its descendants. The action may delete or update them. */
    @Override
    public void forEachBatch(Consumer<List<T>> action) {
        forEachPlacedBatch((batch, above) -> action.accept(batch));
    }

    @Override
    public void forEachPlacedBatch(BiConsumer<List<T>, Function<Object, List<Object>>> action) {
        DepthBatches<T> batches = new DepthBatches<>(
                roots.view().batchSize(),
                (batch, above) -> WatchedProvider.runAction(() -> action.accept(batch, above)));
        if (inMemory != null) {
            batches.addAll(inMemory);
            return;
        }
        TreeWalk<T> walk = new TreeWalk<>(roots);
        TreePass pass = new TreePass();
        Consumer<TreeNode<T>> visit = top -> walk.up(top, pass::opens, node -> {
            if (pass.takes(node)) {
                batches.add(node);
            } else if (!pass.isFirstMeeting(node)) {
                // A ticked row has moved here. It may still wait in a batch, which its new ancestors must not share.
                batches.flush(0);
            }
        });
        if (scope.all()) {
            roots.forEachBatch(batch -> batch.forEach(root -> visit.accept(walk.root(root))));
        }
        scope.ticks().values().forEach(visit);
        batches.flush(0);
    }

    private Stream<TreeNode<T>> nodes() {
        TreeWalk<T> walk = new TreeWalk<>(roots);
        TreePass pass = new TreePass();
        Stream<T> searched = scope.all()
                ? roots.stream()
                : scope.inSortOrder() && scope.ticks().size() > 1
                        ? roots.stream().limit(FURTHEST_SEARCH).takeWhile(root -> pass.lacksTicks())
                        : Stream.empty();
        return walk.down(Stream.concat(searched.map(walk::root), scope.ticks().values().stream()), pass::opens)
                .filter(pass::takes);
    }

    /** A ticked row is met in its place, if the walk comes by there, and as a start of its own. The first time counts. */
    private final class TreePass implements Serializable {
        private final Map<Object, TreeNode<T>> metTicks = new HashMap<>();
        private final Set<Object> aboveExcluded = new HashSet<>(scope.aboveExcluded());
        private final SeenRows repeats = new SeenRows(roots.view().batchSize());

        boolean lacksTicks() {
            return metTicks.size() < scope.ticks().size();
        }

        boolean opens(TreeNode<T> node) {
            return isFirstMeeting(node) && scope.opens(node);
        }

        boolean takes(TreeNode<T> node) {
            if (scope.excluded().contains(node.id())) {
                // It may have moved since it was unticked, and its new ancestors must not be deleted from over it.
                node.ancestors()
                        .forEach(ancestor ->
                                aboveExcluded.add(roots.view().query().idOf(ancestor)));
            }
            boolean taken = isFirstMeeting(node) && scope.covers(node) && !aboveExcluded.contains(node.id());
            if (taken && !repeats.add(node.id(), 0)) {
                throw new IllegalStateException(
                        "The row " + node.id() + " came a second time. A row must have one parent"
                                + " and an id that is unique over all levels, and each level a fixed order: call setTieBreaker.");
            }
            return taken;
        }

        private boolean isFirstMeeting(TreeNode<T> node) {
            return !scope.ticks().containsKey(node.id()) || metTicks.computeIfAbsent(node.id(), id -> node) == node;
        }
    }
}
