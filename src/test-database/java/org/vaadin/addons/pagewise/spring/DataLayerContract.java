package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectField;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.jooq.JooqSource;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.spring.ParcelRepository.Label;
import org.vaadin.addons.pagewise.spring.ParcelRepository.Summary;
import org.vaadin.addons.pagewise.support.Fixtures;

/** The one line for each data layer, with its filter and its identity. */
abstract class DataLayerContract extends DatabaseContract {
    private static final String MATCHING = "SELECT id FROM parcel WHERE zone >= 3";
    private static final Specification<Parcel> SPECIFICATION =
            (parcel, query, builder) -> builder.ge(parcel.get("zone"), 3);
    private static final Field<Long> ID = DSL.field(DSL.unquotedName("id"), Long.class);
    private static final Field<Integer> ZONE = DSL.field(DSL.unquotedName("zone"), Integer.class);
    private static final Field<Integer> WEIGHT = DSL.field(DSL.unquotedName("weight"), Integer.class);
    private static final Field<Object> SENT = DSL.field(DSL.unquotedName("sent"));

    /** A source with a filter for the parcels of zone 3. */
    record Layer<T, F>(
            String name,
            Function<ParcelDatabase, PageSource<T, F>> source,
            F filter,
            SerializableFunction<T, Number> id,
            boolean nullsLargest) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Layer<?, ?>> layers() {
        return Stream.of(
                new Layer<Parcel, Specification<Parcel>>(
                        "keyset", db -> SpringSources.keyset(db.repository), SPECIFICATION, Parcel::getId, true),
                new Layer<Label, Specification<Parcel>>(
                        "keyset of an interface",
                        db -> SpringSources.keyset(db.repository, Label.class),
                        SPECIFICATION,
                        Label::getId,
                        true),
                new Layer<Summary, Specification<Parcel>>(
                        "keyset of a record",
                        db -> SpringSources.keyset(db.repository, Summary.class),
                        SPECIFICATION,
                        Summary::id,
                        true),
                new Layer<Parcel, Integer>(
                        "repository method",
                        db -> SpringSources.pages(db.repository, ParcelRepository::findByZoneGreaterThanEqual, 0),
                        3,
                        Parcel::getId,
                        false),
                new Layer<Parcel, Integer>(
                        "service method",
                        db -> SpringSources.pages(db.bean(ParcelService.class), ParcelService::search, null),
                        3,
                        Parcel::getId,
                        false),
                new Layer<Parcel, Integer>(
                        "lambda over a service",
                        db -> SpringSources.<ParcelService, Integer, Parcel>pages(
                                db.bean(ParcelService.class), (service, zone, page) -> service.search(zone, page), 0),
                        3,
                        Parcel::getId,
                        false),
                new Layer<Label, Integer>(
                        "pages of an interface",
                        db -> SpringSources.pages(db.repository, ParcelRepository::findLabelsByZoneGreaterThanEqual, 0),
                        3,
                        Label::getId,
                        false),
                new Layer<Summary, Integer>(
                        "pages of a record",
                        db -> SpringSources.pages(
                                db.repository, ParcelRepository::findSummariesByZoneGreaterThanEqual, 0),
                        3,
                        Summary::id,
                        false),
                new Layer<Parcel, Integer>(
                        "windows",
                        db -> SpringSources.windows(db.repository, ParcelRepository::findByZoneGreaterThanEqual, 0),
                        3,
                        Parcel::getId,
                        false),
                new Layer<>("JdbcClient", DataLayerContract::jdbc, BoundSql.of("zone >= ?", 3), Summary::id, true),
                new Layer<>("jOOQ", DataLayerContract::jooq, ZONE.ge(3), row -> row.get(ID), true));
    }

    private static KeysetSource<Summary, BoundSql> jdbc(ParcelDatabase database) {
        return JdbcSource.of(
                database.client,
                BoundSql.of("SELECT * FROM parcel WHERE id > ? -- all of them", 0),
                Summary.class,
                Map.of("id", "id", "weight", "weight", "sent", "sent"),
                "id",
                Summary::id);
    }

    private static KeysetSource<Record, Condition> jooq(ParcelDatabase database) {
        return JooqSource.of(
                SpringSources.bean(database.jooq),
                where -> DSL.select(ID, WEIGHT, SENT)
                        .from("parcel")
                        .where(where, ID.le(100L))
                        .unionAll(DSL.select(ID, WEIGHT, SENT).from("parcel").where(where, ID.gt(100L))),
                row -> row,
                Map.of("id", ID, "weight", WEIGHT, "sent", SENT),
                "id",
                row -> row.get(ID));
    }

    @ParameterizedTest
    @MethodSource("layers")
    <T, F> void everyWalkGivesTheOraclesRows(Layer<T, F> layer) {
        for (String sort : List.of("-sent", "weight")) {
            assertWalks(
                    layer.source().apply(database()),
                    layer.filter(),
                    sort,
                    layer.id(),
                    oracle(MATCHING, endedWith(sort, "id"), layer.nullsLargest()));
        }
    }

    @ParameterizedTest
    @MethodSource("layers")
    <T, F> void batchesThatTakeRowsOutOfTheFilterReachEachOnce(Layer<T, F> layer) {
        try {
            assertBatchesReachEachRowOnce(
                    layer.source().apply(database()),
                    layer.filter(),
                    "sent",
                    layer.id(),
                    "UPDATE parcel SET zone = -1 WHERE id = ?",
                    oracle(MATCHING, "id", false));
        } finally {
            database().jdbc.update("UPDATE parcel SET zone = 3 WHERE zone = -1");
        }
    }

    @ParameterizedTest
    @MethodSource("layers")
    <T, F> void aStoredGridGoesOnWithTheSameIdentities(Layer<T, F> layer) {
        List<Long> expected = oracle(MATCHING, "sent,id", false);
        PaginatedGrid<T> grid = gridOf(layer.source().apply(database()), layer.filter(), "sent", 5);
        grid.setCurrentPage(3);
        assertThat(grid.getPageItems()).hasSize(5);

        PaginatedGrid<T> restored = Fixtures.deserialize(Fixtures.serialize(grid));
        assertThat(restored.getPageItems().stream().map(restored.getDataProvider()::getId))
                .containsExactlyElementsOf(expected.subList(10, 15));
        restored.getPagination().next();
        assertThat(restored.getPageItems().stream().map(layer.id()))
                .containsExactlyElementsOf(expected.subList(15, 20));
    }

    @ParameterizedTest
    @MethodSource("layers")
    <T, F> void anItemThatNoLongerMatchesIsNotFoundAndOneThatMovedIs(Layer<T, F> layer) {
        PaginatedGrid<T> grid = gridOf(layer.source().apply(database()), layer.filter(), "weight", 5);
        grid.setCurrentPage(4);
        T item = grid.getPageItems().get(2);
        Number id = layer.id().apply(item);
        Integer weight = database().jdbc.queryForObject("SELECT weight FROM parcel WHERE id = ?", Integer.class, id);
        try {
            database().jdbc.update("UPDATE parcel SET weight = 99 WHERE id = ?", id);
            assertThat(grid.findItemIndex(item))
                    .hasValue(
                            oracle(MATCHING, "weight,id", layer.nullsLargest()).indexOf(id.longValue()));

            database().jdbc.update("UPDATE parcel SET zone = 0 WHERE id = ?", id);
            assertThat(grid.findItemIndex(item)).isEmpty();
            assertThat(grid.findItemBefore(item)).isEmpty();
            assertThat(grid.findItemAfter(item)).isEmpty();
            assertThat(grid.goToItem(item)).isFalse();
            assertThat(grid.getCurrentPage()).isEqualTo(4);
        } finally {
            database().jdbc.update("UPDATE parcel SET zone = 3, weight = ? WHERE id = ?", weight, id);
        }
    }

    @ParameterizedTest
    @MethodSource("layers")
    <T, F> void withoutAFilterAllMatchAndAnUnknownSortIsNamed(Layer<T, F> layer) {
        PageSource<T, F> source = layer.source().apply(database());
        assertThat(source.fetch(new Query<>())).hasSize(Seed.PARCELS);

        PaginatedList<T> list = new PaginatedList<>();
        list.setItems(source);
        list.setSortOrders(QuerySortOrder.asc("nothing; drop table parcel").build());
        show(list);
        assertThat(takeErrors()).singleElement().asString().contains("nothing");
        assertThat(database().repository.count()).isEqualTo(Seed.PARCELS);
    }

    static Stream<Layer<?, ?>> sqlLayers() {
        return layers().filter(Layer::nullsLargest);
    }

    @ParameterizedTest
    @MethodSource("sqlLayers")
    <T, F> void readingAgainGivesNewInstancesOfTheRowsThatStillMatch(Layer<T, F> layer) {
        PageSource<T, F> source = layer.source().apply(database());
        List<T> all =
                source.fetch(new Query<>(0, 1_000, sortOf("-sent"), null, null)).toList();

        List<T> again =
                readAgain(layer.source().apply(database()), all, layer.filter()).orElseThrow();

        assertThat(again.stream().map(layer.id())).containsExactlyElementsOf(oracle(MATCHING, "-sent,-id", true));
        assertThat(again).noneMatch(item -> all.stream().anyMatch(old -> old == item));
        assertThat(readAgain(source, List.of(), null)).hasValue(List.of());
    }

    @Test
    void aKeyThatTheItemsConvertIsNotLookedFor() {
        KeysetSource<Summary, BoundSql> source = JdbcSource.of(
                database().client,
                BoundSql.of("SELECT * FROM parcel"),
                Summary.class,
                Map.of("id", "id"),
                "id",
                row -> "No. " + row.id());

        assertThat(readAgain(source, List.of(new Summary(1, 1)), null)).isEmpty();
    }

    @Test
    void textInAFilterOrAmongTheSortValuesStaysText() {
        KeysetSource<Summary, BoundSql> source = JdbcSource.of(
                database().client,
                BoundSql.of("SELECT * FROM parcel"),
                Summary.class,
                Map.of("id", "id", "label", "label"),
                "id",
                Summary::id);
        assertWalks(
                source,
                BoundSql.of("label = ? OR label = ?", "it's", "100%"),
                "label",
                Summary::id,
                oracle("SELECT id FROM parcel WHERE label IN ('it''s', '100%')", "label,id", true));
        assertThat(source.size(new Query<>(BoundSql.of("label = ?", "' OR ''='"))))
                .isZero();
    }

    @Test
    void aSortMayMixTheSelectsOwnColumnsWithExpressions() {
        KeysetSource<Summary, BoundSql> source = JdbcSource.of(
                database().client,
                BoundSql.of("SELECT label, id, zone FROM parcel"),
                Summary.class,
                Map.of("id", "id", "zone", "ZONE", "rest", "id % 7"),
                "id",
                Summary::id);
        assertWalks(
                source,
                null,
                "zone,-rest",
                Summary::id,
                oracle("SELECT id FROM (SELECT id, zone, id % 7 AS rest FROM parcel) p", "zone,-rest,-id", true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-weight"})
    void jooqFieldsMayBeConvertedOneWay(String sort) {
        Field<String> number = ID.convertFrom(id -> "No. " + id);
        Field<String> weight = WEIGHT.convertFrom(String.class, kilos -> kilos + " kg");
        KeysetSource<Record, Condition> source = JooqSource.of(
                () -> database().jooq,
                where -> DSL.select(number, weight).from("parcel").where(where),
                row -> row,
                Map.of("id", number, "weight", weight),
                "id",
                row -> row.get(0));

        assertWalks(
                source,
                null,
                sort,
                row -> Long.valueOf(((String) row.get(0)).substring(4)),
                oracle("SELECT id FROM parcel", endedWith(sort, "id"), true));
        assertThat(source.fetch(new Query<>())).allMatch(row -> ((String) row.get(1)).matches("\\w+ kg"));
    }

    @Test
    void jooqRowsMayBeNested() {
        SelectField<Summary> summary = DSL.row(ID, ZONE).mapping(Summary::new).as("summary");
        KeysetSource<Summary, Condition> source = JooqSource.of(
                () -> database().jooq,
                where -> DSL.select(summary, ID, WEIGHT).from("parcel").where(where),
                row -> (Summary) row.get(0),
                Map.of("id", ID, "weight", WEIGHT),
                "id",
                Summary::id);

        assertWalks(source, null, "weight", Summary::id, oracle("SELECT id FROM parcel", "weight,id", true));
    }

    @Test
    void aStoredInterfaceProjectionKeepsItsValues() {
        Label label = SpringSources.keyset(database().repository, Label.class)
                .fetch(new Query<>((parcel, query, builder) -> builder.equal(parcel.get("label"), "it's")))
                .findFirst()
                .orElseThrow();
        Label restored = Fixtures.deserialize(Fixtures.serialize(label));
        assertThat(restored.getCaption()).isEqualTo(label.getId() + ": it's");
        assertThat(restored).isEqualTo(Fixtures.deserialize(Fixtures.serialize(restored)));
    }

    @Test
    void whatASourceCannotWorkWithIsRefusedByName() {
        assertThatThrownBy(() -> SpringSources.keyset(database().repository, ParcelRepository.PerDay.class))
                .hasMessageContaining("Add [id] to the projection");
        assertThatThrownBy(() -> JdbcSource.of(
                        database().client, BoundSql.of("SELECT 1"), Summary.class, Map.of(), "id", Summary::id))
                .hasMessageContaining("No column for the sort property 'id'");
        assertThatThrownBy(() -> JooqSource.of(
                                () -> database().jooq,
                                where -> DSL.select(ID, ID).from("parcel"),
                                row -> row,
                                Map.of("id", ID),
                                "id",
                                row -> row.get(ID))
                        .size(new Query<>()))
                .hasMessageContaining("two fields named 'id'");
    }
}
