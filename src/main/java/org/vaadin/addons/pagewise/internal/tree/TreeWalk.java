package org.vaadin.addons.pagewise.internal.tree;

import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.walk.AllRows;
import org.vaadin.addons.pagewise.internal.walk.ScreenState;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;
import org.vaadin.addons.pagewise.internal.walk.Walk;

/** One pass through a tree, under the filter and sort of its roots. It holds one batch of each level that it is in. */
public final class TreeWalk<T> implements Serializable {

    private final ScreenState<T> view;
    private final HierarchicalDataProvider<T, ?> provider;
    private final SerializableRunnable guard;

    /** Prepares a pass below the roots of a hierarchical provider. */
    @SuppressWarnings("unchecked") // The roots are that provider's.
    public TreeWalk(AllRows<T> roots) {

        view = roots.view();
        provider = (HierarchicalDataProvider<T, ?>) roots.provider();
        guard = roots.newGuard();
    }

    public TreeNode<T> root(T item) {
        return new TreeNode<>(item, view.query().idOf(item), List.of());
    }

    /** Streams rows lazily, each before its children. Whether a row opens is asked once the stream has given it. */
    public Stream<TreeNode<T>> down(Stream<TreeNode<T>> tops, Predicate<TreeNode<T>> opens) {
        return StreamSupport.stream(new Descent(tops.iterator(), opens), false);
    }

    /** Visits a row after its descendants. Each level is read from its end, so that deleting moves no row still to come. */
    void up(TreeNode<T> node, Predicate<TreeNode<T>> opens, Consumer<TreeNode<T>> action) {
        if (opens.test(node) && hasChildren(node)) {
            RowQuery<T> level = levelUnder(node).inStableOrder();
            new Walk<>(level, view.batchSize(), Total.unknown(), guard)
                    .forEachBatch(batch -> batch.forEach(child -> up(childOf(node, child), opens, action)));
        }
        action.accept(node);
    }

    public long countChildren(T parent) {
        return levelUnder(root(parent)).count();
    }

    private boolean hasChildren(TreeNode<T> node) {
        guard.run();
        return provider.hasChildren(node.item());
    }

    private Iterator<TreeNode<T>> childrenOf(TreeNode<T> node) {
        RowQuery<T> level = levelUnder(node);
        Stream<T> children = level.backEnd().can(Capability.IN_MEMORY)
                ? level.backEnd().listAll(level).stream()
                : new Walk<>(level, view.batchSize(), new Total.Exact(level.count()), guard).stream();
        return children.map(child -> childOf(node, child)).iterator();
    }

    private TreeNode<T> childOf(TreeNode<T> node, T child) {
        return node.child(child, view.query().idOf(child));
    }

    private RowQuery<T> levelUnder(TreeNode<T> node) {
        return view.query().on(Levels.under(node.item(), provider));
    }

    /** Not nested streams, as their iterator would hold a whole branch. */
    private final class Descent extends Spliterators.AbstractSpliterator<TreeNode<T>> implements Serializable {
        private final Deque<Iterator<TreeNode<T>>> levels = new ArrayDeque<>();
        private final Predicate<TreeNode<T>> opens;
        private @Nullable TreeNode<T> latest;

        Descent(Iterator<TreeNode<T>> tops, Predicate<TreeNode<T>> opens) {
            super(Long.MAX_VALUE, ORDERED | NONNULL);
            this.opens = opens;
            levels.push(tops);
        }

        @Override
        public boolean tryAdvance(Consumer<? super TreeNode<T>> action) {
            if (latest != null && opens.test(latest) && hasChildren(latest)) {
                levels.push(childrenOf(latest));
            }
            while (!levels.isEmpty() && !levels.getFirst().hasNext()) {
                levels.pop();
            }
            latest = levels.isEmpty() ? null : levels.getFirst().next();
            if (latest != null) {
                action.accept(latest);
            }
            return latest != null;
        }
    }
}
