package org.vaadin.addons.pagewise.spring;

import java.util.function.Function;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;

/** A base class that keeps every query to one tenant's rows, here those of zone 2. */
class GuardedParcels extends SimpleJpaRepository<Parcel, Long> {
    GuardedParcels(jakarta.persistence.EntityManager entities) {
        super(Parcel.class, entities);
    }

    @Override
    public <S extends Parcel, R> R findBy(
            Specification<Parcel> specification,
            Function<? super JpaSpecificationExecutor.SpecificationFluentQuery<S>, R> query) {
        return super.findBy(specification.and((parcel, all, builder) -> builder.equal(parcel.get("zone"), 2)), query);
    }
}
