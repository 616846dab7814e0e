package org.vaadin.addons.pagewise.spring;

import java.io.Serializable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Slice;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Query;

public interface ParcelRepository extends JpaRepository<Parcel, Long>, JpaSpecificationExecutor<Parcel> {
    Slice<Parcel> findByIdGreaterThan(long id, Pageable pageable);

    Page<Parcel> findByZoneGreaterThanEqual(int zone, Pageable pageable);

    Window<Parcel> findByZoneGreaterThanEqual(int zone, ScrollPosition position, Sort sort, Limit limit);

    Page<Label> findLabelsByZoneGreaterThanEqual(int zone, Pageable pageable);

    Page<Summary> findSummariesByZoneGreaterThanEqual(int zone, Pageable pageable);

    @Query("select p.sent as sent, count(p) as parcels from Parcel p group by p.sent")
    Slice<PerDay> countPerDay(Pageable pageable);

    @Query(value = "select * from sticker", nativeQuery = true)
    Slice<Schemas.Sticker> findStickers(Pageable pageable);

    interface Label {
        long getId();

        String getLabel();

        default String getCaption() {
            return getId() + ": " + getLabel();
        }
    }

    record Summary(long id, int zone) implements Serializable {}

    interface PerDay {
        long getParcels();
    }
}
