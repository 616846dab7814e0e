package org.vaadin.addons.pagewise.internal.source.jpa;

import static java.util.Objects.requireNonNull;

import jakarta.persistence.EntityManager;
import java.lang.reflect.Field;
import java.util.function.Function;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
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
        return repository.findBy(
                specification,
                fluent -> work.apply(new RepositoryCall<E>(
                        part(fluent, EntityManager.class), (Specification<E>) part(fluent, Specification.class))));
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
