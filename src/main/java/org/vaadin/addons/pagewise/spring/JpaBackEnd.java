package org.vaadin.addons.pagewise.spring;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableSupplier;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;
import org.vaadin.addons.pagewise.internal.source.keyset.SortValueEquality;
import org.vaadin.addons.pagewise.internal.source.keyset.SortedRow;
import org.vaadin.addons.pagewise.internal.source.sql.DatabaseBackEnd;
import org.vaadin.addons.pagewise.internal.source.sql.Run;
import org.vaadin.addons.pagewise.internal.source.sql.Statements;

/** Answers seeks from a JPA repository of entities {@code E}, with the entities or with projections of them. */
final class JpaBackEnd<E, T> extends DatabaseBackEnd<T, Specification<E>> {
    /** Keeps a list of keys within every database's limits on parameters and on the depth of a condition. */
    private static final int KEYS_PER_STATEMENT = 512;

    private final SerializableSupplier<JpaSpecificationExecutor<E>> repository;
    private final Class<E> entity;
    private final Class<T> itemType;
    private final EntityAttributes attributes;
    private final List<String> keys;

    /** A redeclared findBy may carry an entity graph or hints, which only the repository's own query gets. */
    private final boolean redeclaresFindBy;

    private final Map<String, HibernateMapping.Column> columns = new ConcurrentHashMap<>();

    private JpaBackEnd(JpaSpecificationExecutor<E> repository, Class<E> entity, Class<T> itemType) {
        this.repository = new BeanReference<>(repository);
        this.entity = entity;
        this.itemType = itemType;
        attributes = new EntityAttributes(entity);
        keys = attributes.keyPaths();
        redeclaresFindBy = Stream.of(repository.getClass().getInterfaces())
                .flatMap(type -> Stream.of(type.getMethods()))
                .anyMatch(method -> method.getName().equals("findBy")
                        && !method.getDeclaringClass().getName().startsWith("org.springframework."));
    }

    @SuppressWarnings("unchecked")
    static <E> Class<E> entityOf(JpaSpecificationExecutor<E> repository) {
        Class<?> type = ResolvableType.forClass(repository.getClass())
                .as(JpaSpecificationExecutor.class)
                .resolveGeneric(0);
        if (type == null) {
            throw new IllegalArgumentException(
                    "Cannot tell the entity type of " + repository.getClass().getName());
        }
        return (Class<E>) type;
    }

    static <E, T> KeysetSource<T, Specification<E>> source(JpaSpecificationExecutor<E> repository, Class<T> itemType) {
        JpaBackEnd<E, T> backEnd = new JpaBackEnd<>(repository, entityOf(repository), itemType);
        return EntityKey.require(backEnd.entity, itemType).toSource(backEnd::toSource);
    }

    @Override
    protected <R> R with(@Nullable Specification<E> filter, Function<Statements<T>, R> work) {
        return RepositoryCall.run(repository.get(), orAll(filter), call -> work.apply(new Filtered(filter, call)));
    }

    /** A Specification's own order can be any expression, with nulls anywhere, so it is read by offset. */
    @Override
    public boolean canSeek(SeekOrder order, @Nullable Specification<E> filter) {
        boolean mayHaveOwnOrder = !order.chosen() && filter != null;
        if (mayHaveOwnOrder
                && RepositoryCall.run(
                        repository.get(), orAll(filter), call -> shapeOf(call).orders())) {
            return false;
        }
        return order.properties().stream()
                .allMatch(property ->
                        keys.contains(property) || columnOf(property).takesBoundValues());
    }

    @Override
    public List<String> expand(String property) {
        return attributes.plainPaths(property);
    }

    @Override
    public boolean refusesToSortBy(String property) {
        return attributes.isUnsortable(property);
    }

    @Override
    public boolean mayCompareOutOfOrder(String property, Object value) {
        return columnOf(property).mayBeEnum();
    }

    private HibernateMapping.Column columnOf(String property) {
        HibernateMapping.Column column = columns.get(property);
        if (column == null) {
            column = RepositoryCall.run(
                    repository.get(),
                    orAll(null),
                    call -> SpecificationShape.isHibernate(call.entities().getCriteriaBuilder())
                            ? HibernateMapping.columnOf(call.entities(), entity, property)
                            : new HibernateMapping.Column(false, false, true));
            columns.put(property, column);
        }
        return column;
    }

    private Specification<E> orAll(@Nullable Specification<E> filter) {
        return filter == null ? (root, query, builder) -> null : filter;
    }

    private SpecificationShape shapeOf(RepositoryCall<E> call) {
        return SpecificationShape.of(
                call.specification(), entity, call.entities().getCriteriaBuilder());
    }

    /** Loads items by key through the repository. Entities get the filter again, for its fetch joins. */
    private List<T> load(List<List<@Nullable Object>> wanted, @Nullable Specification<E> filter) {
        Specification<E> byKey = (root, query, builder) -> {
            List<Predicate> all = new ArrayList<>();
            if (filter != null && itemType == entity) {
                Optional.ofNullable(SpecificationShape.apply(filter, root, requireNonNull(query), builder))
                        .ifPresent(all::add);
                query.distinct(false).orderBy(List.of());
            }
            all.add(hasKey(wanted, new JpaConditions(root, builder, keys, Set.of()), builder));
            return builder.and(all.toArray(Predicate[]::new));
        };
        List<?> items = repository
                .get()
                .findBy(
                        byKey,
                        found -> itemType == entity
                                ? found.all()
                                : found.as(itemType).all());
        return items.stream()
                .map(item -> Projections.serializable(itemType.cast(item)))
                .toList();
    }

    private Predicate hasKey(List<List<@Nullable Object>> wanted, JpaConditions paths, CriteriaBuilder builder) {
        if (keys.size() == 1) {
            return paths.path(keys.get(0))
                    .in(wanted.stream().map(key -> key.get(0)).toList());
        }
        return builder.or(wanted.stream()
                .map(key -> builder.and(IntStream.range(0, keys.size())
                        .mapToObj(i -> builder.equal(paths.path(keys.get(i)), key.get(i)))
                        .toArray(Predicate[]::new)))
                .toArray(Predicate[]::new));
    }

    private final class Filtered implements Statements<T> {
        private static final int ATTEMPTS = 3;

        private final @Nullable Specification<E> filter;
        private final RepositoryCall<E> call;
        private final SpecificationShape shape;

        Filtered(@Nullable Specification<E> filter, RepositoryCall<E> call) {
            this.filter = filter;
            this.call = call;
            shape = shapeOf(call);
        }

        @Override
        public boolean isNullable(String property) {
            return !attributes.isDeclaredNotNull(property) || columnOf(property).nullable();
        }

        @Override
        public List<SortedRow<T>> rows(Run run, long skip, int limit) {
            if (shape.isPlain() && itemType == entity && !redeclaresFindBy) {
                return statement(run).rows(skip, limit).stream()
                        .map(row -> new SortedRow<>(itemType.cast(row.item()), row.values()))
                        .toList();
            }
            // A row may be deleted between the two statements.
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                List<List<@Nullable Object>> values = sortValues(run, skip, limit);
                List<SortedRow<T>> rows = withItems(values, run.order());
                if (rows.size() == values.size()) {
                    return rows;
                }
            }
            throw new IllegalStateException("The Specification matches rows that cannot be loaded by their id " + keys
                    + ". It must give the same condition each time that it is called.");
        }

        @Override
        public List<List<@Nullable Object>> sortValues(Run run, long skip, int limit) {
            return statement(run).sortValues(skip, limit);
        }

        @Override
        public long count(Run run) {
            return statement(run).count();
        }

        private JpaStatement<E> statement(Run run) {
            return new JpaStatement<>(call, entity, shape, run);
        }

        private List<SortedRow<T>> withItems(List<List<@Nullable Object>> values, SeekOrder order) {
            List<List<@Nullable Object>> wanted =
                    values.stream().map(order::keyOf).toList();
            EntityAttributes ofItems = new EntityAttributes(itemType);
            Map<List<@Nullable Object>, T> items = new HashMap<>();
            for (int from = 0; from < wanted.size(); from += KEYS_PER_STATEMENT) {
                for (T item : load(wanted.subList(from, Math.min(wanted.size(), from + KEYS_PER_STATEMENT)), filter)) {
                    items.put(SortValueEquality.allComparable(ofItems.readAll(item, keys)), item);
                }
            }
            List<SortedRow<T>> rows = new ArrayList<>();
            for (List<@Nullable Object> row : values) {
                T item = items.get(SortValueEquality.allComparable(order.keyOf(row)));
                if (item != null) {
                    rows.add(new SortedRow<>(item, row));
                }
            }
            return rows;
        }
    }
}
