package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Root;
import jakarta.persistence.criteria.Subquery;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;

/** A Specification means what it means to findAll. */
abstract class SpecificationContract extends DatabaseContract {
    private static final Specification<Parcel> ALL = (parcel, query, builder) -> null;
    private static final Map<String, Specification<Parcel>> STYLES = new TreeMap<>();

    static {
        STYLES.put("where", (parcel, query, builder) -> {
            query.where(builder.equal(parcel.get("zone"), 1));
            return null;
        });
        STYLES.put("where, overruled", (parcel, query, builder) -> {
            query.where(builder.equal(parcel.get("zone"), 1));
            return builder.equal(parcel.get("zone"), 2);
        });
        STYLES.put(
                "join",
                (parcel, query, builder) -> builder.le(parcel.join("scans").get("gate"), 1));
        STYLES.put("join, distinct", (parcel, query, builder) -> {
            query.distinct(true);
            return builder.le(parcel.join("scans").get("gate"), 1);
        });
        STYLES.put(
                "inner join",
                (parcel, query, builder) ->
                        builder.isNotNull(parcel.join("depot").get("city")));
        STYLES.put("subquery", (parcel, query, builder) -> {
            Subquery<Long> scans = query.subquery(Long.class);
            Root<Scan> scan = scans.from(Scan.class);
            return builder.exists(scans.select(scan.get("id"))
                    .where(builder.equal(scan.get("parcel"), parcel), builder.equal(scan.get("gate"), 0)));
        });
        STYLES.put("fetch", (parcel, query, builder) -> {
            parcel.fetch("origin");
            return builder.le(parcel.get("zone"), 1);
        });
        STYLES.put("fetch, unless counting", (parcel, query, builder) -> {
            if (query.getResultType() == Parcel.class) {
                parcel.fetch("origin");
            }
            return null;
        });
        STYLES.put("fetch a collection", (parcel, query, builder) -> {
            Join<?, ?> scans = (Join<?, ?>) parcel.fetch("scans", JoinType.LEFT);
            return builder.le(scans.get("gate"), 1);
        });
        STYLES.put("group", (parcel, query, builder) -> {
            query.groupBy(parcel).having(builder.ge(builder.count(parcel.join("scans")), 2));
            return null;
        });
    }

    static Stream<Arguments> styles() {
        return STYLES.keySet().stream()
                .flatMap(style -> Stream.of(
                        Arguments.of(style, "-origin.city,weight", "-o.city,p.weight,p.id"),
                        Arguments.of(style, "depot", "p.depot_id,p.id")));
    }

    @ParameterizedTest(name = "{0}, by {1}")
    @MethodSource("styles")
    void aKeysetHasTheRowsOfFindAll(String style, String sort, String columns) {
        Specification<Parcel> filter = STYLES.get(style);
        assertWalks(SpringSources.keyset(database().repository), filter, sort, Parcel::getId, matches(filter, columns));
    }

    @ParameterizedTest
    @MethodSource("styleNames")
    void aBulkActionReachesTheRowsOfFindAll(String style) {
        Specification<Parcel> filter = STYLES.get(style);
        assertBatchesReachEachRowOnce(
                SpringSources.keyset(database().repository),
                filter,
                "weight",
                Parcel::getId,
                "UPDATE parcel SET weight = 5 - weight WHERE id = ?",
                matches(filter, "p.id"));
    }

    static Stream<String> styleNames() {
        return STYLES.keySet().stream();
    }

    @Test
    void aConditionThatTheRepositoryAddsHoldsForRowsCountsAndJumps() {
        EntityManager entities =
                SharedEntityManagerCreator.createSharedEntityManager(database().bean(EntityManagerFactory.class));
        assertWalks(
                SpringSources.keyset(new GuardedParcels(entities)),
                null,
                "weight",
                Parcel::getId,
                oracle("SELECT id FROM parcel WHERE zone = 2", "weight,id", true));
    }

    @Test
    void fetchJoinsAreLoaded() {
        PageSource<Parcel, Specification<Parcel>> source = SpringSources.keyset(database().repository);
        assertThat(gridOf(source, STYLES.get("fetch, unless counting"), "zone", 30)
                        .getPageItems())
                .extracting(parcel -> parcel.getOrigin().getCity())
                .contains("Oslo", "Bern");
        assertThat(gridOf(source, STYLES.get("fetch a collection"), "zone", 30).getPageItems())
                .hasSize(30)
                .allSatisfy(parcel -> assertThat(parcel.getScans()).isNotEmpty());
    }

    @Test
    void anEntityGraphOnTheRepositoryIsLoaded() {
        assertThat(gridOf(SpringSources.keyset(database().bean(Schemas.ParcelsWithOrigin.class)), null, "zone", 30)
                        .getPageItems())
                .filteredOn(parcel -> parcel.getOrigin() != null)
                .extracting(parcel -> parcel.getOrigin().getCity())
                .contains("Oslo", "Bern");
    }

    @Test
    void itsOwnOrderHoldsUntilAColumnIsSorted() {
        Specification<Parcel> filter = (parcel, query, builder) -> {
            query.orderBy(builder.desc(builder.sum(parcel.get("zone"), parcel.<Integer>get("weight"))));
            return builder.ge(parcel.get("zone"), 2);
        };
        String select = "SELECT id FROM parcel WHERE zone >= 2";
        List<PageSource<Parcel, Specification<Parcel>>> sources = List.of(
                SpringSources.keyset(database().repository),
                SpringSources.pages(database().repository, ParcelRepository::findAll, ALL),
                SpringSources.pages(database().bean(ParcelService.class), ParcelService::list, ALL));
        for (PageSource<Parcel, Specification<Parcel>> source : sources) {
            assertWalks(source, filter, "", Parcel::getId, oracle(select, "-zone+weight,id", false));
            assertWalks(source, filter, "-sent", Parcel::getId, oracle(select, "-sent,-id", false));
            assertBatchesReachEachRowOnce(
                    source,
                    filter,
                    "",
                    Parcel::getId,
                    "UPDATE parcel SET weight = 5 - weight WHERE id = ?",
                    oracle(select, "id", false));
        }
    }

    @Test
    void pagesOfAJoinedCollectionAskForDistinct() {
        Specification<Parcel> join = STYLES.get("join");
        ParcelRepository repository = database().repository;
        List<PaginatedGrid<Parcel>> grids = List.of(
                gridOf(SpringSources.pages(repository, ParcelRepository::findAll, ALL), join, "", 30),
                gridOf(SpringSources.pages(pageable -> repository.findAll(join, pageable)), null, "", 30));
        for (PaginatedGrid<Parcel> grid : grids) {
            show(grid);
            assertThat(takeErrors()).singleElement().asString().contains("Parcel", "query.distinct(true)");
        }
        assertWalks(
                SpringSources.pages(repository, ParcelRepository::findAll, ALL),
                STYLES.get("join, distinct"),
                "zone",
                Parcel::getId,
                matches(join, "p.zone,p.id"));
    }

    private List<Long> matches(Specification<Parcel> filter, String columns) {
        Set<Long> found = database().repository.findAll(filter).stream()
                .map(Parcel::getId)
                .collect(Collectors.toSet());
        assertThat(found).hasSizeLessThan(Seed.PARCELS);
        return oracle("SELECT p.id FROM parcel p LEFT JOIN depot o ON o.id = p.origin_id", columns, true).stream()
                .filter(found::contains)
                .toList();
    }
}
