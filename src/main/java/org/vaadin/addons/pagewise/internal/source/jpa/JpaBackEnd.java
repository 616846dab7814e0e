package org.vaadin.addons.pagewise.internal.source.jpa;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableSupplier;
import jakarta.persistence.criteria.Predicate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.Measure;
import org.vaadin.addons.pagewise.internal.source.UserCondition;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;
import org.vaadin.addons.pagewise.internal.source.keyset.SortValueEquality;
import org.vaadin.addons.pagewise.internal.source.springdata.EntityAttributes;
import org.vaadin.addons.pagewise.internal.source.springdata.EntityKey;
import org.vaadin.addons.pagewise.internal.source.springdata.Projections;
import org.vaadin.addons.pagewise.internal.source.sql.ColumnTrait;
import org.vaadin.addons.pagewise.internal.source.sql.PlanRunner;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;
import org.vaadin.addons.pagewise.internal.source.sql.SqlBackEnd;
import org.vaadin.addons.pagewise.internal.source.sql.StatementPlan;
import org.vaadin.addons.pagewise.internal.source.sql.StatementPlan.Select;
import org.vaadin.addons.pagewise.spring.SpringSources;

/** Answers seeks from a JPA repository of entities {@code E}, with the entities or with projections of them. */
public final class JpaBackEnd<E, T> extends SqlBackEnd<T, Specification<E>> {

    private final SerializableSupplier<JpaSpecificationExecutor<E>> repository;
    private final Class<E> entity;
    private final Class<T> itemType;
    private final EntityAttributes attributes;
    private final List<String> keys;

    /** A redeclared findBy may carry an entity graph or hints, which only the repository's own query gets. */
    private final boolean redeclaresFindBy;

    private JpaBackEnd(JpaSpecificationExecutor<E> repository, Class<T> itemType) {
        RepositoryGuards.check(repository);
        this.repository = SpringSources.bean(repository);
        entity = entityOf(repository);
        this.itemType = itemType;
        attributes = new EntityAttributes(entity);
        keys = attributes.keyPaths();
        redeclaresFindBy = Stream.of(repository.getClass().getInterfaces())
                .flatMap(type -> Stream.of(type.getMethods()))
                .anyMatch(method -> method.getName().equals("findBy")
                        && !method.getDeclaringClass().getName().startsWith("org.springframework."));
    }

    @SuppressWarnings("unchecked")
    public static <E> Class<E> entityOf(JpaSpecificationExecutor<E> repository) {
        Class<?> type = ResolvableType.forClass(repository.getClass())
                .as(JpaSpecificationExecutor.class)
                .resolveGeneric(0);
        if (type == null) {
            throw new IllegalArgumentException(
                    "Cannot tell the entity type of " + repository.getClass().getName());
        }
        return (Class<E>) type;
    }

    public static <E, T> KeysetSource<T, Specification<E>> source(
            JpaSpecificationExecutor<E> repository, Class<T> itemType) {
        JpaBackEnd<E, T> backEnd = new JpaBackEnd<>(repository, itemType);
        return EntityKey.require(backEnd.entity, itemType).toSource(backEnd::toSource);
    }

    @Override
    protected <R> R with(@Nullable Specification<E> filter, Function<PlanRunner<T>, R> work) {
        return inRepository(filter, call -> work.apply(new Filtered(filter, call)));
    }

    /** A Specification's own order can be any expression, with nulls anywhere, so it is read by offset. */
    @Override
    public boolean canSeek(SeekOrder order, @Nullable Specification<E> filter) {
        return takesValuesOf(order)
                && (order.chosen()
                        || filter == null
                        || !inRepository(
                                filter,
                                call -> SpecificationShape.of(call, entity).orders()));
    }

    @Override
    public Optional<Object> describeRows() {
        return Optional.of(entity);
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
    public Specification<E> narrow(@Nullable Specification<E> filter, UserCondition condition) {
        return new FilterSpecification<>(filter, condition);
    }

    private <R> R inRepository(@Nullable Specification<E> filter, Function<RepositoryCall<E>, R> work) {
        return RepositoryCall.run(repository.get(), filter == null ? (root, query, builder) -> null : filter, work);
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
            all.add(RowCondition.hasKey(keys, wanted).render(new JpaConditions(root, builder, keys)));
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

    private final class Filtered implements PlanRunner<T> {
        private static final int ATTEMPTS = 3;

        private final @Nullable Specification<E> filter;
        private final RepositoryCall<E> call;
        private final SpecificationShape shape;

        Filtered(@Nullable Specification<E> filter, RepositoryCall<E> call) {
            this.filter = filter;
            this.call = call;
            shape = SpecificationShape.of(call, entity);
        }

        @Override
        public void inspect(SeekOrder order) {
            boolean hibernate = SpecificationShape.isHibernate(call.entities().getCriteriaBuilder());
            for (String property : order.properties()) {
                // The usual key needs no question.
                boolean ask = hibernate && !(keys.contains(property) && attributes.isOfType(property, Number.class));
                sortColumns.note(
                        property, ask ? HibernateMapping.traitsOf(call.entities(), entity, property) : Set.of());
            }
        }

        @Override
        public boolean isNullable(String property) {
            return !attributes.isDeclaredNotNull(property) || sortColumns.has(property, ColumnTrait.NULLABLE);
        }

        @Override
        public List<Row<T>> run(StatementPlan plan) {
            if (plan.select() != Select.ITEMS || (shape.isPlain() && itemType == entity && !redeclaresFindBy)) {
                return cancellably(() -> new JpaStatement<>(call, entity, shape, plan, sortColumns).run(itemType));
            }
            // A row may be deleted between the two statements.
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                List<List<@Nullable Object>> values = run(plan.selecting(Select.SORT_VALUES)).stream()
                        .map(Row::values)
                        .toList();
                List<Row<T>> rows = withItems(values, plan.order());
                if (rows.size() == values.size()) {
                    return rows;
                }
            }
            throw new IllegalStateException("The Specification matches rows that cannot be loaded by their id " + keys
                    + ". It must give the same condition each time that it is called.");
        }

        @Override
        public List<@Nullable Object> measure(List<Measure> measures) {
            return cancellably(() -> new JpaSummaries<>(call, entity, shape).measure(measures));
        }

        @Override
        public Map<Integer, Long> countEach(String property, List<Object> values) {
            return cancellably(() -> new JpaSummaries<>(call, entity, shape).countEach(property, values));
        }

        private <R> R cancellably(Supplier<R> statement) {
            return Cancellation.statement(stopBy -> {
                if (Cancellation.isPossible()
                        && SpecificationShape.isHibernate(call.entities().getCriteriaBuilder())) {
                    stopBy.accept(HibernateMapping.canceller(call.entities()));
                }
                return statement.get();
            });
        }

        private List<Row<T>> withItems(List<List<@Nullable Object>> values, SeekOrder order) {
            List<List<@Nullable Object>> wanted =
                    values.stream().map(order::keyOf).toList();
            EntityAttributes ofItems = new EntityAttributes(itemType);
            Map<List<@Nullable Object>, T> items = new HashMap<>();
            for (List<List<@Nullable Object>> chunk : inChunks(wanted)) {
                for (T item : load(chunk, filter)) {
                    items.put(SortValueEquality.allComparable(ofItems.readAll(item, keys)), item);
                }
            }
            return values.stream()
                    .map(row -> new Row<>(items.get(SortValueEquality.allComparable(order.keyOf(row))), row))
                    .filter(row -> row.item() != null)
                    .toList();
        }
    }
}
