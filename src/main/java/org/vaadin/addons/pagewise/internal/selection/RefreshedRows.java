package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.internal.walk.TreeNode;

/** Rows in which the picked ones are as they are now, and those that have gone or are locked now are left out. */
final class RefreshedRows<T> implements RowSet<T> {
    private final RowSet<T> rows;
    private final PickSearch<T> search;
    private final SerializableFunction<T, Object> identity;
    private final LockRule<T> locks;

    RefreshedRows(RowSet<T> rows, PickSearch<T> search, SerializableFunction<T, Object> identity, LockRule<T> locks) {
        this.rows = rows;
        this.search = search;
        this.identity = identity;
        this.locks = locks;
    }

    PickNotes<T> notes() {
        Findings<T> findings = search.findings();
        return new PickNotes<>(
                List.copyOf(findings.gone().values()),
                findings.fresh().values().stream()
                        .filter(item -> !locks.allows(item))
                        .toList(),
                List.copyOf(findings.unchecked().values()));
    }

    List<T> asPicked(List<T> given) {
        return search.asPicked(given);
    }

    @Override
    public Stream<T> stream() {
        return refreshed(rows.stream(), search.findings());
    }

    @Override
    public Optional<Stream<TreeNode<T>>> streamPlaced() {
        Findings<T> findings = search.findings();
        return rows.streamPlaced()
                .map(nodes -> nodes.flatMap(
                        node -> refreshed(Stream.of(node.item()), findings).map(node::holding)));
    }

    @Override
    public void forEachBatch(Consumer<List<T>> action) {
        forEachPlacedBatch((batch, above) -> action.accept(batch));
    }

    @Override
    public void forEachPlacedBatch(BiConsumer<List<T>, Function<Object, List<Object>>> action) {
        Findings<T> findings = search.findings();
        rows.forEachPlacedBatch((batch, above) ->
                action.accept(refreshed(batch.stream(), findings).toList(), above));
    }

    @Override
    public OptionalLong askTotal() {
        OptionalLong picked = rows.askTotal();
        return picked.isEmpty()
                ? picked
                : OptionalLong.of(picked.getAsLong() - notes().leftOut().size());
    }

    @Override
    public boolean isTree() {
        return rows.isTree();
    }

    private Stream<T> refreshed(Stream<T> items, Findings<T> findings) {
        return items.mapMulti((item, next) -> {
            Object id = identity.apply(item);
            T fresh = findings.fresh().get(id);
            if (fresh == null ? !findings.gone().containsKey(id) : locks.allows(fresh)) {
                next.accept(fresh == null ? item : fresh);
            }
        });
    }
}
