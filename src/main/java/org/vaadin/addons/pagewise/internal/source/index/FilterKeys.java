package org.vaadin.addons.pagewise.internal.source.index;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.query.Fields;
import org.vaadin.addons.pagewise.internal.query.Watched;

/** Turns a filter into a key that sessions can share: a copy that is equal for equal filters, and that nobody can change. */
final class FilterKeys {
    private static final int DEEPEST = 8;
    private static final int LONGEST = 10_000;

    private FilterKeys() {}

    /** Returns nothing for a filter that has no value equality all through. */
    static Optional<Object> of(@Nullable Object filter) {
        return copy(filter, 0).filter(key -> key.toString().length() <= LONGEST);
    }

    private static Optional<Object> copy(@Nullable Object value, int depth) {
        if (value == null) {
            return Optional.of(Optional.empty());
        }
        Class<?> type = value.getClass();
        if (depth > DEEPEST || !Fields.hasEquals(value)) {
            return value instanceof Enum<?> ? Optional.of(value) : Optional.empty();
        }
        if (Watched.isImmutable(value) || value instanceof Character || value instanceof RowFilter) {
            return Optional.of(value);
        }
        if (value instanceof Optional<?> optional) {
            return copy(optional.orElse(null), depth + 1);
        }
        if (value instanceof Collection<?> all) {
            return copyAll(all.stream(), depth).map(parts -> value instanceof Set ? Set.copyOf(parts) : parts);
        }
        if (value instanceof Map<?, ?> map) {
            return copy(
                    map.entrySet().stream()
                            .map(entry -> Arrays.asList(entry.getKey(), entry.getValue()))
                            .collect(Collectors.toSet()),
                    depth);
        }
        // A condition of jOOQ's is equal to another if their SQL is.
        if (type.getName().startsWith("org.jooq.")) {
            return Optional.of(List.of(type, value.toString()));
        }
        return type.getName().startsWith("java.")
                ? Optional.empty()
                : copyAll(Fields.valuesOf(value).stream(), depth)
                        .filter(parts -> !parts.isEmpty())
                        .map(parts -> List.of(type, parts));
    }

    private static Optional<List<Object>> copyAll(Stream<?> values, int depth) {
        List<Optional<Object>> copies =
                values.map(value -> copy(value, depth + 1)).toList();
        return copies.stream().allMatch(Optional::isPresent)
                ? Optional.of(copies.stream().map(Optional::orElseThrow).toList())
                : Optional.empty();
    }
}
