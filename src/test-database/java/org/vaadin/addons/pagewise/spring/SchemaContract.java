package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.vaadin.addons.pagewise.aggregate.Aggregate;
import org.vaadin.addons.pagewise.aggregate.Aggregates;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.data.SeekQuery;
import org.vaadin.addons.pagewise.data.SeekSql;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.internal.source.springdata.EntityAttributes;
import org.vaadin.addons.pagewise.jooq.JooqSource;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.spring.Schemas.Numbered;

/** Every kind of id and of column, through every layer that can read it. */
abstract class SchemaContract extends DatabaseContract {
    private static final String SAMPLE_COLUMNS = "aByte aShort aLong aFloat aDouble aDecimal aBigInteger aBoolean"
            + " aCharacter aString aUuid someBytes aLocalDate aLocalTime aLocalDateTime anOffsetTime anOffsetDateTime"
            + " aZonedDateTime anInstant aDuration aYear aDate aCalendar namedStage numberedStage price remark";
    private static final String LEGACY_COLUMNS =
            "onReal onFloat onEnum onTimestamp hasNulls anyCase padded zeroForNull";

    enum Layer {
        JPA,
        PAGES,
        JDBC,
        JOOQ,
        BY_HAND,
        /** With the quick jump and the count from a row, but with no total that would show a loss. */
        BY_HAND_UNCOUNTED
    }

    private static final Layer[] GENERATED = {Layer.JPA, Layer.JDBC, Layer.JOOQ};

    /** A table with its repository, and its key as the entity and as the table have it. */
    enum Subject {
        SAMPLE(Schemas.Samples.class, "sample", "id"),
        LEGACY(Schemas.Legacies.class, "legacy", "id"),
        VEHICLE(Schemas.Vehicles.class, "vehicle", "plate"),
        LINE(Schemas.Lines.class, "line", "invoice,article"),
        SHELF(Schemas.Shelves.class, "shelf", "depot_id,slot");

        final Class<?> repository;
        final String table;
        final String keys;

        Subject(Class<?> repository, String table, String keys) {
            this.repository = repository;
            this.table = table;
            this.keys = keys;
        }
    }

    static Stream<Arguments> cases() {
        List<Arguments> cases = new ArrayList<>();
        int turn = 0;
        for (String column : SAMPLE_COLUMNS.split(" ")) {
            for (Layer layer : GENERATED) {
                // A walk backwards reads in the other direction, so one direction a case is enough.
                cases.add(Arguments.of(Subject.SAMPLE, layer, (turn++ % 2 == 0 ? "" : "-") + column));
            }
        }
        for (String column : LEGACY_COLUMNS.split(" ")) {
            for (Layer layer : List.of(Layer.JPA, Layer.JDBC, Layer.JOOQ, Layer.BY_HAND, Layer.BY_HAND_UNCOUNTED)) {
                cases.add(Arguments.of(Subject.LEGACY, layer, column));
                cases.add(Arguments.of(Subject.LEGACY, layer, "-grade,-" + column));
            }
        }
        for (Layer layer : List.of(Layer.JPA, Layer.PAGES, Layer.JDBC, Layer.JOOQ)) {
            cases.add(Arguments.of(Subject.SAMPLE, layer, "aBoolean,-aString,aByte"));
            for (Subject subject : List.of(Subject.VEHICLE, Subject.LINE, Subject.SHELF)) {
                cases.add(Arguments.of(subject, layer, ""));
                cases.add(Arguments.of(subject, layer, "-grade"));
            }
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{0} through {1} by {2}")
    @MethodSource("cases")
    void everyWalkGivesTheOraclesRows(Subject subject, Layer layer, String sort) {
        // A source that is written by hand, or that goes by offset, has nulls where the database puts them.
        boolean nullsLargest = List.of(GENERATED).contains(layer);
        assertWalks(
                source(subject, layer, sort),
                null,
                sort,
                Numbered::getSerial,
                oracle("SELECT serial FROM " + subject.table, endedWith(sort, subject.keys), nullsLargest));
    }

    static Stream<Arguments> keys() {
        return Stream.of(Subject.values())
                .flatMap(subject -> Stream.of(Layer.JPA, Layer.PAGES, Layer.JDBC, Layer.JOOQ)
                        .map(layer -> Arguments.of(subject, layer)));
    }

    @ParameterizedTest(name = "{0} through {1}")
    @MethodSource("keys")
    void batchesThatMoveTheirRowsReachEachOnce(Subject subject, Layer layer) {
        assertBatchesReachEachRowOnce(
                source(subject, layer, "grade"),
                null,
                "grade",
                Numbered::getSerial,
                "UPDATE " + subject.table + " SET grade = 3 - grade WHERE serial = ?",
                oracle("SELECT serial FROM " + subject.table, "serial", false));
    }

    static Stream<Arguments> sqlKeys() {
        return keys().filter(pair -> pair.get()[1] != Layer.PAGES);
    }

    @ParameterizedTest(name = "{0} through {1}")
    @MethodSource("sqlKeys")
    void everyKindOfKeyIsReadAgain(Subject subject, Layer layer) {
        PageSource<Numbered, ?> source = source(subject, layer, "");
        List<Numbered> some = source.fetch(new Query<>())
                .filter(row -> row.getSerial() % 3 > 0)
                .toList();

        assertThat(readAgain(source, some, null).orElseThrow())
                .extracting(Numbered::getSerial)
                .hasSize(30)
                .containsExactlyElementsOf(
                        some.stream().map(Numbered::getSerial).toList());
    }

    @Test
    void anEmbeddableSortsByItsAttributesAndAnEmbeddedIdByAnyPart() {
        PageSource<Numbered, ?> samples = source(Subject.SAMPLE, Layer.JPA, "");
        String select = "SELECT serial FROM sample";
        assertWalks(samples, null, "-address.house", Numbered::getSerial, oracle(select, "-house,-id", true));
        assertWalks(samples, null, "address", Numbered::getSerial, oracle(select, "town,house,id", true));
        assertWalks(
                source(Subject.LINE, Layer.JPA, ""),
                null,
                "-id.article",
                Numbered::getSerial,
                oracle("SELECT serial FROM line", "-article,-invoice", true));
    }

    @Test
    void aSubclassSortsByItsOwnAttributes() {
        assertWalks(
                SpringSources.keyset(database().bean(Schemas.Trucks.class)),
                null,
                "axles,-grade",
                Numbered::getSerial,
                oracle(
                        "SELECT serial FROM truck t JOIN vehicle v ON v.plate = t.plate",
                        "axles,-grade,-t.plate",
                        true));
    }

    @Test
    void anEntityWithoutATableSortsAcrossItsSubclasses() {
        assertWalks(
                SpringSources.keyset(database().bean(Schemas.Payments.class)),
                null,
                "grade",
                Numbered::getSerial,
                oracle(
                        "SELECT serial FROM (SELECT id, serial, grade FROM cash UNION ALL SELECT id, serial, grade FROM cheque) p",
                        "grade,id",
                        true));
    }

    /** A page of one row has no second row by which to check a seek. */
    @ParameterizedTest
    @EnumSource(names = {"JPA", "BY_HAND", "BY_HAND_UNCOUNTED"})
    void pagesOfOneRowLoseNoneEither(Layer layer) {
        for (String sort : LEGACY_COLUMNS.split(" ")) {
            PaginatedGrid<Numbered> grid = gridOf(source(Subject.LEGACY, layer, sort), null, sort, 1);
            List<Long> seen = new ArrayList<>();
            for (int page = 1; page <= Seed.ROWS; page++) {
                grid.setCurrentPage(page);
                grid.getPageItems().forEach(row -> seen.add((long) row.getSerial()));
            }
            assertThat(seen).as(sort).isEqualTo(oracle("SELECT serial FROM legacy", sort + ",id", layer == Layer.JPA));
        }
    }

    @Test
    void aCompositeKeyIsCountedOnceWhereASpecificationRepeatsIt() {
        assertWalks(
                SpringSources.keyset(database().bean(Schemas.Lines.class)),
                (line, query, builder) -> builder.le(query.from(Depot.class).get("id"), line.get("grade")),
                "grade",
                Numbered::getSerial,
                oracle("SELECT serial FROM line WHERE grade >= 1", "grade,invoice,article", true));
    }

    @Test
    void itemsAreIdentifiedByTheirWholeId() {
        Schemas.Lines lines = database().bean(Schemas.Lines.class);
        Schemas.LineId id = new Schemas.LineId(2, "z");
        Schemas.Line line = lines.findById(id).orElseThrow();
        assertThat(SpringSources.keyset(lines).getId(line)).isEqualTo(id);
        assertThat(SpringSources.pages(lines, Schemas.Lines::findAll).getId(line))
                .isEqualTo(id);
        Schemas.Shelves shelves = database().bean(Schemas.Shelves.class);
        assertThat(SpringSources.keyset(shelves)
                        .getId(shelves.findById(new Schemas.ShelfId(2, 5)).orElseThrow()))
                .isEqualTo(List.of(2L, 5));
    }

    @Test
    void toSqlHandsOverEnumsAndInstantsAndOrdersNulls() {
        // The tests' Stage is stored by name, and a Timestamp means what Hibernate stored for an Instant.
        for (String sort : List.of("namedStage", "-anInstant", "aString,-aLong")) {
            KeysetSource<Numbered, Void> source = byHand(Subject.SAMPLE, sort, "serial", true, true);
            assertWalks(
                    source,
                    null,
                    sort,
                    Numbered::getSerial,
                    oracle("SELECT serial FROM sample", endedWith(sort, "serial"), true));
        }
    }

    @Test
    void aKeyThatIsNotUniqueIsNamed() {
        KeysetSource<Plain, BoundSql> source = JdbcSource.of(
                database().client,
                BoundSql.of("SELECT * FROM line"),
                (row, number) -> new Plain(row.getInt("serial"), List.of(row.getInt("invoice"))),
                Map.of("invoice", "invoice"),
                "invoice",
                row -> row.key().get(0));
        assertThatThrownBy(() -> gridOf(source, null, "", 10)
                        .getLazyDataView()
                        .getItems()
                        .toList())
                .hasMessageContaining("invoice")
                .hasMessageContaining("withKeyProperty");
    }

    @SuppressWarnings("unchecked")
    private PageSource<Numbered, ?> source(Subject subject, Layer layer, String sort) {
        Object repository = database().bean(subject.repository);
        List<String> keys = List.of(subject.keys.split(","));
        List<String> columns = Stream.concat(
                        keys.stream(), sortOf(sort).stream().map(order -> order.getSorted()))
                .toList();
        return switch (layer) {
            case JPA -> SpringSources.keyset((JpaSpecificationExecutor<Numbered>) repository);
            case PAGES -> SpringSources.pages((JpaRepository<Numbered, ?>) repository, JpaRepository::findAll);
            case JDBC ->
                withFurtherKeys(
                        keys,
                        JdbcSource.<Numbered>of(
                                database().client,
                                BoundSql.of("SELECT * FROM " + subject.table),
                                (row, number) -> {
                                    List<Object> key = new ArrayList<>();
                                    for (String part : keys) {
                                        key.add(row.getObject(part));
                                    }
                                    return new Plain(row.getInt("serial"), key);
                                },
                                columns.stream().collect(Collectors.toMap(name -> name, name -> name)),
                                keys.get(0),
                                row -> ((Plain) row).key().get(0)));
            case JOOQ -> withFurtherKeys(keys, jooq(subject, keys, columns));
            case BY_HAND, BY_HAND_UNCOUNTED -> byHand(subject, sort, "id", false, layer == Layer.BY_HAND);
        };
    }

    /** The fields have the types that jOOQ finds for the columns, as generated code would. */
    private KeysetSource<Numbered, ?> jooq(Subject subject, List<String> keys, List<String> columns) {
        Table<?> table = DSL.table(subject.table);
        Function<String, Field<?>> typed = name -> {
            DataType<?> type = database()
                    .jooq
                    .fetch("SELECT " + name + " FROM " + subject.table + " WHERE 1 = 0")
                    .field(0)
                    .getDataType();
            // Drivers give the length of a time as its precision.
            type = type.isTemporal() ? type.precision(6) : type;
            return DSL.field(DSL.unquotedName(name), type);
        };
        Map<String, Field<?>> fields =
                Stream.concat(columns.stream(), Stream.of("serial")).collect(Collectors.toMap(name -> name, typed));
        return JooqSource.of(
                SpringSources.bean(database().jooq),
                where -> DSL.select(fields.values()).from(table).where(where),
                row -> new Plain(
                        row.get("serial", Integer.class),
                        keys.stream().<Object>map(row::get).toList()),
                fields,
                keys.get(0),
                row -> ((Plain) row).key().get(0));
    }

    private static KeysetSource<Numbered, ?> withFurtherKeys(List<String> keys, KeysetSource<Numbered, ?> source) {
        for (int i = 1; i < keys.size(); i++) {
            int part = i;
            source.withKeyProperty(keys.get(i), row -> ((Plain) row).key().get(part));
        }
        return source;
    }

    /** A source as the manual shows it, whose sort values are read from the entities. */
    @SuppressWarnings("unchecked")
    private KeysetSource<Numbered, Void> byHand(
            Subject subject, String sort, String key, boolean nullable, boolean counted) {
        List<Numbered> entities =
                new ArrayList<>(((JpaRepository<Numbered, ?>) database().bean(subject.repository)).findAll());
        entities.sort(Comparator.comparing(Numbered::getSerial));
        EntityAttributes attributes = new EntityAttributes(entities.get(0).getClass());
        Set<String> sorted =
                sortOf(sort).stream().map(order -> order.getSorted()).collect(Collectors.toSet());
        Map<String, String> columns =
                Stream.concat(sorted.stream(), Stream.of(key)).collect(Collectors.toMap(name -> name, name -> name));
        Function<SeekQuery<Void>, List<Numbered>> rows = query -> {
            SeekSql seek = query.toSql(columns, nullable ? sorted : Set.of());
            // PostgreSQL needs what stringtype=unspecified would do.
            String where = database().engine == Engine.POSTGRESQL
                    ? seek.where()
                            .replaceAll("(onEnum [<>]=? \\?)", "$1::stage")
                            .replaceAll("(anyCase [<>]=? \\?)", "$1::citext")
                    : seek.where();
            return database()
                    .jdbc
                    .query(
                            "SELECT serial FROM " + subject.table + " WHERE " + where + " ORDER BY " + seek.orderBy()
                                    + " LIMIT " + query.getLimit() + " OFFSET " + query.getSkip(),
                            (row, number) -> entities.get(row.getInt(1)),
                            seek.parameters().toArray());
        };
        BiFunction<Numbered, String, Object> value = (row, property) -> property.equals("zeroForNull")
                ? (Object) ((Schemas.Legacy) row).getZeroForNull()
                : attributes.read(row, property);
        KeysetSource<Numbered, Void> source = new KeysetSource<>(key, row -> value.apply(row, key), rows::apply);
        sorted.forEach(property -> source.withSortProperty(property, row -> value.apply(row, property)));
        if (counted) {
            return source.withCount(filter -> (long) Seed.ROWS);
        }
        return source.withCountAfter(query -> (long) rows.apply(query).size())
                .withSortValueQuery(query -> rows.apply(query).stream()
                        .map(row -> query.getSortOrders().stream()
                                .map(order -> value.apply(row, order.getSorted()))
                                .toList())
                        .toList());
    }

    private record Plain(int serial, List<Object> key) implements Numbered, Serializable {
        @Override
        public int getSerial() {
            return serial;
        }
    }

    @Test
    void floatsAreNotAddedAsFloats() {
        // A float that holds the first has no digit left for the second.
        OddTable table = new OddTable(database().jdbc, database().jooq, "odd_float")
                .create("REAL", "id", List.of("16777216", "1"));
        for (KeysetSource<?, ?> source : List.of(
                table.throughJdbc(),
                table.throughJooq(Float.class),
                SpringSources.keyset(database().bean(OddTable.Floats.class)))) {
            assertThat(sumOfV(source).getValue()).contains(BigDecimal.valueOf(16_777_217L * OddTable.ROWS / 2));
        }
    }

    private static <T> Aggregate<BigDecimal> sumOfV(KeysetSource<T, ?> source) {
        PaginatedList<T> list = new PaginatedList<>();
        list.setDataProvider(source);
        return Aggregates.addTo(list, OddTable.Floating.class).sum("v");
    }
}
