package org.vaadin.addons.pagewise.internal.source.sql;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;

/**
 * What one source has learned about its sort columns. Each read from the start or the end asks its data source anew,
 * and a trait is never dropped: allowing for one that a column lacks only costs time, so one source can serve all the
 * databases behind a routing data source.
 */
public final class SortColumns implements Serializable {
    /** A sort key of 1,024 bytes, MySQL's default, holds this many characters in every collation. */
    private static final int SAFE_PREFIX = 128;

    private final Map<String, Set<ColumnTrait>> traits = new ConcurrentHashMap<>();

    public void note(String property, Set<ColumnTrait> found) {
        traits.merge(
                property,
                Set.copyOf(found),
                (old, added) -> Stream.concat(old.stream(), added.stream()).collect(Collectors.toUnmodifiableSet()));
    }

    /** A date with a zero part can be read as text, but MySQL refuses it as a parameter. */
    void noteZeroDates(SeekOrder order, List<? extends PlanRunner.Row<?>> rows) {
        for (int i = 0; i < order.orders().size(); i++) {
            String property = order.orders().get(i).getSorted();
            int index = i;
            if (has(property, ColumnTrait.ZERO_DATES)
                    && rows.stream()
                            .anyMatch(row -> row.values().get(index) instanceof String date && date.contains("-00"))) {
                note(property, Set.of(ColumnTrait.NOT_COMPARABLE));
            }
        }
    }

    public boolean has(String property, ColumnTrait trait) {
        return traits.getOrDefault(property, Set.of()).contains(trait);
    }

    boolean areKnown(SeekOrder order) {
        return traits.keySet().containsAll(order.properties());
    }

    /** The checks for a gap need the row that a seek starts from, which a bulk action may delete. So a key must be sure. */
    boolean allowSeeking(SeekOrder order) {
        return order.properties().stream().noneMatch(property -> has(property, ColumnTrait.NOT_COMPARABLE))
                && order.keys().stream()
                        .noneMatch(key -> has(key, ColumnTrait.ENUM)
                                || has(key, ColumnTrait.TWO_COLLATIONS)
                                || (has(key, ColumnTrait.MAYBE_ENUM)
                                        && order.keys().size() > 1));
    }

    boolean mayCompareOutOfOrder(String property, Object value) {
        return has(property, ColumnTrait.ENUM)
                || has(property, ColumnTrait.MAYBE_ENUM)
                || mayTieWithOthers(property, value);
    }

    boolean mayTieWithOthers(String property, Object value) {
        return has(property, ColumnTrait.TWO_COLLATIONS)
                || (has(property, ColumnTrait.SORTED_BY_PREFIX)
                        && (value instanceof byte[] bytes
                                        ? bytes.length
                                        : value.toString().length())
                                > SAFE_PREFIX);
    }
}
