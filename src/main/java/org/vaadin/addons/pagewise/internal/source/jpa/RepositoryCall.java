package org.vaadin.addons.pagewise.internal.source.jpa;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import java.lang.reflect.Field;
import java.util.function.Function;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.orm.jpa.EntityManagerProxy;
import org.springframework.util.ReflectionUtils;

/**
 * The inside of a call to a repository's {@code findBy}. Its fluent query can select nothing but items, so statements are
 * built on its entity manager. Running them within the call keeps the repository's transaction, aspects and exception
 * translation, and any condition that a base class adds to the Specification.
 */
record RepositoryCall<E>(EntityManager entities, Specification<E> specification) {
    @SuppressWarnings("unchecked")
    static <E, R> R run(
            JpaSpecificationExecutor<E> repository,
            Specification<E> specification,
            Function<RepositoryCall<E>, R> work) {
        return repository.findBy(specification, fluent -> {
            EntityManager shared = part(fluent, EntityManager.class);
            Specification<E> condition = (Specification<E>) part(fluent, Specification.class);
            if (hasSession(shared)) {
                return work.apply(new RepositoryCall<>(shared, condition));
            }
            try (EntityManager own = shared.getEntityManagerFactory().createEntityManager()) {
                return work.apply(new RepositoryCall<>(own, condition));
            }
        });
    }

    /** Outside a transaction, Spring's shared entity manager has none that could be asked or cancelled. */
    private static boolean hasSession(EntityManager entities) {
        try {
            return !(entities instanceof EntityManagerProxy proxy)
                    || proxy.getTargetEntityManager().isOpen();
        } catch (IllegalStateException noTransaction) {
            return false;
        }
    }

    private static <P> P part(Object fluent, Class<P> type) {
        Field field = ReflectionUtils.findField(fluent.getClass(), null, type);
        if (field == null) {
            throw new IllegalStateException(
                    "SpringSources.keyset does not work with this repository or version of Spring"
                            + " Data JPA: " + fluent.getClass().getName() + " has no " + type.getSimpleName()
                            + ". Use SpringSources.pages.");
        }
        ReflectionUtils.makeAccessible(field);
        return type.cast(requireNonNull(ReflectionUtils.getField(field, fluent)));
    }
}
