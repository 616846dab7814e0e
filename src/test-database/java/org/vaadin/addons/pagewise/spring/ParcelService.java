package org.vaadin.addons.pagewise.spring;

import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.domain.Specification;

class ParcelService {
    private final ParcelRepository repository;

    ParcelService(ParcelRepository repository) {
        this.repository = repository;
    }

    /** Takes null for no filter, as many services do. */
    Page<Parcel> search(Integer zone, Pageable pageable) {
        return repository.findByZoneGreaterThanEqual(zone == null ? 0 : zone, pageable);
    }

    Page<Parcel> list(Specification<Parcel> filter, Pageable pageable) {
        return repository.findAll(filter, pageable);
    }

    Page<String> names(Pageable pageable) {
        return repository.findAll(pageable).map(parcel -> "Parcel " + parcel.getId());
    }
}
