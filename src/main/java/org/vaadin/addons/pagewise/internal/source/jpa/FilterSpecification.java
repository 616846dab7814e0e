package org.vaadin.addons.pagewise.internal.source.jpa;

import jakarta.persistence.OneToMany;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import jakarta.persistence.metamodel.Attribute;
import jakarta.persistence.metamodel.ManagedType;
import jakarta.persistence.metamodel.PluralAttribute;
import jakarta.persistence.metamodel.SingularAttribute;
import jakarta.persistence.metamodel.Type;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.pagewise.internal.source.UserCondition;
import org.vaadin.addons.pagewise.internal.source.sql.FilterRenderer;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;

/** The application's Specification and a user's filter, as one. */
public final class FilterSpecification<E> implements Specification<E> {
    private final @Nullable Specification<E> own;
    private final UserCondition user;

    FilterSpecification(@Nullable Specification<E> own, UserCondition user) {
        this.own = own;
        this.user = user;
    }

    /** Declares the interface, so that checking a caller loads no class of JPA. */
    public static <E> Specification<E> of(UserCondition user) {
        return new FilterSpecification<>(null, user);
    }

    @Override
    public Predicate toPredicate(Root<E> root, @Nullable CriteriaQuery<?> query, CriteriaBuilder builder) {
        // Spring Data gives no query for some deletes.
        CriteriaQuery<?> parent = query == null ? builder.createQuery() : query;
        Predicate scope = own == null ? null : SpecificationShape.apply(own, root, parent, builder);
        Predicate users = user.render(new Criteria(root, parent, builder, root));
        return scope == null ? users : builder.and(scope, users);
    }

    /** Values are bound by the provider, since the repository runs the query and would not set parameters of ours. */
    private record Criteria(Root<?> root, CriteriaQuery<?> query, CriteriaBuilder builder, Path<?> value)
            implements FilterRenderer<Predicate> {
        @Override
        public Predicate some(String property, Function<FilterRenderer<Predicate>, Predicate> test) {
            List<Attribute<?, ?>> steps = stepsOf(property);
            // A delete or an update has a root of its own, and Hibernate loses its joins.
            boolean writes = query.getRoots().isEmpty();
            if (writes) {
                requireKeptByDelete(property, steps);
            }
            if (steps.stream().noneMatch(step -> step.isCollection() || (writes && step.isAssociation()))) {
                return test.apply(
                        new Criteria(root, query, builder, new JpaConditions(root, builder, List.of()).path(property)));
            }
            Subquery<Integer> elements = query.subquery(Integer.class);
            Path<?> path = elements.correlate(root);
            for (int i = 0; i < steps.size(); i++) {
                String name = steps.get(i).getName();
                path = i < steps.size() - 1 || steps.get(i).isCollection()
                        ? ((From<?, ?>) path).join(name)
                        : path.get(name);
            }
            return builder.exists(
                    elements.select(builder.literal(1)).where(test.apply(new Criteria(root, query, builder, path))));
        }

        /** Hibernate first empties the tables of a row's own collections, and the row then no longer matches. */
        private static void requireKeptByDelete(String property, List<Attribute<?, ?>> steps) {
            boolean emptied = steps.stream()
                    .filter(step -> step.isCollection() || step.isAssociation())
                    .limit(1)
                    .anyMatch(step -> step.isCollection() && !isMappedByElements(step));
            if (emptied) {
                throw new IllegalStateException("The filter on the collection '" + property
                        + "' cannot be part of one delete or update. Use the snapshot's forEachBatch.");
            }
        }

        private static boolean isMappedByElements(Attribute<?, ?> collection) {
            OneToMany mapping = collection.getJavaMember() instanceof AnnotatedElement member
                    ? member.getAnnotation(OneToMany.class)
                    : null;
            return mapping != null && !mapping.mappedBy().isEmpty();
        }

        private List<Attribute<?, ?>> stepsOf(String property) {
            List<Attribute<?, ?>> steps = new ArrayList<>();
            Type<?> owner = root.getModel();
            for (String name : property.split("\\.", -1)) {
                Attribute<?, ?> step = owner instanceof ManagedType<?> managed
                        ? managed.getAttributes().stream()
                                .filter(each -> each.getName().equals(name))
                                .findFirst()
                                .orElse(null)
                        : null;
                if (step == null) {
                    throw new IllegalArgumentException("Cannot filter by '" + property + "': '" + name
                            + "' is not stored in the database. Filter by a stored attribute of "
                            + root.getJavaType().getName() + ".");
                }
                steps.add(step);
                owner = step instanceof PluralAttribute<?, ?, ?> plural
                        ? plural.getElementType()
                        : ((SingularAttribute<?, ?>) step).getType();
            }
            return steps;
        }

        @Override
        public Predicate join(boolean all, List<Predicate> parts) {
            if (parts.isEmpty()) {
                // Hibernate drops or misreads an empty junction within another.
                return builder.equal(builder.literal(1), builder.literal(all ? 1 : 0));
            }
            return new JpaConditions(root, builder, List.of()).join(all, parts);
        }

        @Override
        public Predicate not(Predicate part) {
            return builder.not(part);
        }

        @Override
        public Predicate contains(String property, String text) {
            String pattern = FilterRenderer.pattern(text);
            return SpecificationShape.isHibernate(builder)
                    ? HibernateLike.ignoringCase(builder, typed(), pattern)
                    : builder.like(builder.lower(typed()), pattern.toLowerCase(Locale.ROOT), ESCAPE);
        }

        @Override
        @SuppressWarnings("unchecked") // The bound has the attribute's type.
        public Predicate compare(String property, RowCondition.Operator operator, Object bound) {
            Path<Comparable<Object>> path = typed();
            Comparable<Object> other = (Comparable<Object>) bound;
            return switch (operator) {
                case LESS -> builder.lessThan(path, other);
                case AT_MOST -> builder.lessThanOrEqualTo(path, other);
                case EQUAL -> builder.equal(path, other);
                case AT_LEAST -> builder.greaterThanOrEqualTo(path, other);
                case GREATER -> builder.greaterThan(path, other);
            };
        }

        @Override
        public Predicate oneOf(String property, List<Object> values) {
            return value.in(values);
        }

        @Override
        public Predicate isNull(String property, boolean isNull) {
            return isNull ? builder.isNull(value) : builder.isNotNull(value);
        }

        @SuppressWarnings("unchecked") // Each test is made only on a type that has it.
        private <V> Path<V> typed() {
            return (Path<V>) value;
        }
    }

    /** Not loaded under another JPA provider. */
    private static final class HibernateLike {
        static Predicate ignoringCase(CriteriaBuilder builder, Path<String> text, String pattern) {
            return ((HibernateCriteriaBuilder) builder).ilike(text, pattern, FilterRenderer.ESCAPE);
        }
    }
}
