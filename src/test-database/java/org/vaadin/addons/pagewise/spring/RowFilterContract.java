package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.vaadin.addons.pagewise.aggregate.Aggregate;
import org.vaadin.addons.pagewise.aggregate.Aggregates;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.jooq.JooqSource;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.support.Fixtures;

/** Every compiler of a {@link RowFilter} gives the rows that a plain Java test gives. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class RowFilterContract {
    private static final int CASES = Integer.getInteger("filter.cases", 150);
    private static final Field<Long> ID = field("id", SQLDataType.BIGINT);
    private static final Map<String, Field<?>> FIELDS = new LinkedHashMap<>();
    private static final Map<String, String> COLUMNS = new LinkedHashMap<>();

    static {
        FIELDS.put("id", ID);
        Stream.of(
                        field("note", SQLDataType.VARCHAR(40)),
                        field("code", SQLDataType.VARCHAR(40)),
                        field("amount", SQLDataType.INTEGER),
                        field("price", SQLDataType.DECIMAL(10, 2)),
                        field("grade", SQLDataType.VARCHAR(10)),
                        field("checked", SQLDataType.BOOLEAN),
                        field("due", SQLDataType.LOCALDATE),
                        field("taken", SQLDataType.TIMESTAMP),
                        field("logged", SQLDataType.LOCALDATETIME))
                .forEach(field -> FIELDS.put(field.getName(), field));
        FIELDS.put("meter.name", field("meter_name", SQLDataType.VARCHAR(40)));
        FIELDS.forEach((key, field) -> COLUMNS.put(key, field.getName()));
    }

    private final List<Reading> rows = new ArrayList<>();

    abstract ParcelDatabase database();

    private static <V> Field<V> field(String name, DataType<V> type) {
        return DSL.field(DSL.unquotedName(name), type);
    }

    private static Table<?> table(String name) {
        return DSL.table(DSL.unquotedName(name));
    }

    /** Each layer writes its own table, as SQLite stores a date in the form that it is given. */
    @BeforeAll
    void fill() {
        RandomFilters random = new RandomFilters(1);
        List<Reading.Meter> meters = random.meters();
        LongStream.rangeClosed(1, 76).forEach(id -> rows.add(random.row(id, meters)));
        rows.forEach(row -> row.billed = java.sql.Date.valueOf(LocalDate.of(2024, 3, (int) row.id % 28 + 1)));
        database().inTransaction(entities -> {
            meters.forEach(entities::persist);
            rows.forEach(entities::merge);
        });
        Stream.of("reading_jdbc", "reading_jooq")
                .forEach(name -> database()
                        .jooq
                        .createTable(table(name))
                        .columns(FIELDS.values().stream()
                                .map(field -> field(
                                        field.getName(), field.getDataType().nullable(true)))
                                .toList())
                        .execute());
        for (Reading row : rows) {
            Object[] values = {
                row.id,
                row.note,
                row.code,
                row.amount,
                row.price,
                row.grade == null ? null : row.grade.name(),
                row.checked,
                row.due,
                row.taken == null ? null : Timestamp.from(row.taken),
                row.logged,
                row.meter == null ? null : row.meter.name
            };
            database()
                    .jdbc
                    .update("INSERT INTO reading_jdbc VALUES (?" + ", ?".repeat(values.length - 1) + ")", values);
            database()
                    .jooq
                    .insertInto(table("reading_jooq"))
                    .columns(FIELDS.values())
                    .values(values)
                    .execute();
        }
    }

    private static Filtering<?> filtering(PaginatedList<?> list) {
        return Filtering.addTo(list, Reading.class)
                .withZone(RandomFilters.ZONE)
                .add(
                        "note",
                        "code",
                        "amount",
                        "price",
                        "grade",
                        "checked",
                        "due",
                        "taken",
                        "logged",
                        "meter.name",
                        "tags",
                        "spares.name",
                        "spares.id")
                .search("note", "code", "meter.name");
    }

    /** The application's filter has an "or" at its top, which a missing bracket would let loose. */
    private <T, F> void agrees(
            DataProvider<T, F> source,
            F scope,
            Function<T, Long> id,
            boolean collections,
            int cases,
            Function<RowFilter, List<Long>> byHand) {
        PaginatedList<T> list = new PaginatedList<>();
        Filtering<?> filtering = filtering(list);
        list.setItemsWithFilter(source).setFilter(scope);
        RandomFilters random = new RandomFilters(Long.getLong("filter.seed", 7));
        SummaryOracle summaries = new SummaryOracle(list);
        int splitting = 0;
        for (int n = 0; n < cases; n++) {
            RandomFilters.Case made = random.next(n % 4, collections);
            for (RandomFilters.Case test : List.of(made, made.negated())) {
                List<Long> all =
                        rows.stream().filter(test.oracle()).map(row -> row.id).toList();
                List<Long> expected =
                        all.stream().filter(each -> each < 30 || each > 35).toList();
                filtering.setValue(test.filter());
                RowSet<T> found = RowLoader.of(list).getMatching();
                assertThat(found.stream().map(id))
                        .as("%s", test.filter())
                        .containsExactlyInAnyOrderElementsOf(expected);
                if (n % 5 == 0) {
                    assertThat(found.count()).as("count of %s", test.filter()).isEqualTo(expected.size());
                    assertThat(byHand.apply(filtering.getCondition()))
                            .as("by hand: %s", test.filter())
                            .containsExactlyInAnyOrderElementsOf(all);
                }
                if (n % 10 == 0) {
                    summaries.check(
                            list,
                            filtering,
                            rows.stream()
                                    .filter(row -> expected.contains(row.id))
                                    .toList(),
                            collections);
                }
                splitting += all.isEmpty() || all.size() == rows.size() ? 0 : 1;
            }
        }
        assertThat(splitting).as("filters that keep some rows and drop others").isGreaterThan(cases);
    }

    private Reading.Readings repository() {
        return database().bean(Reading.Readings.class);
    }

    private static Specification<Reading> scope() {
        return (row, query, builder) -> builder.or(builder.lt(row.get("id"), 30), builder.gt(row.get("id"), 35));
    }

    private List<Long> bySpecification(RowFilter filter) {
        return repository().findAll(SpringSources.toSpecification(filter, Reading.class)).stream()
                .map(row -> row.id)
                .toList();
    }

    @Test
    void inMemory() {
        agrees(
                new ListDataProvider<>(rows),
                row -> row.id < 30 || row.id > 35,
                row -> row.id,
                true,
                CASES,
                filter -> rows.stream()
                        .filter(filter.toPredicate(Reading.class))
                        .map(row -> row.id)
                        .toList());
    }

    @Test
    void jpa() {
        agrees(SpringSources.keyset(repository()), scope(), row -> row.id, true, CASES, this::bySpecification);
    }

    @Test
    void aJoinToACollectionAddsNoRowTwice() {
        List<Specification<Reading>> withSpares = List.of(
                (row, query, builder) -> builder.ge(row.join("spares").get("id"), 0),
                (row, query, builder) -> {
                    query.distinct(true);
                    row.fetch("spares");
                    return null;
                },
                (row, query, builder) -> {
                    query.groupBy(row.get("id")).having(builder.gt(builder.count(row.join("spares")), 0));
                    return null;
                });
        for (Specification<Reading> specification : withSpares) {
            PaginatedList<Reading> list = new PaginatedList<>();
            list.setItemsWithFilter(SpringSources.keyset(repository())).setFilter(specification);
            new SummaryOracle(list)
                    .check(
                            list,
                            filtering(list),
                            rows.stream().filter(row -> !row.spares.isEmpty()).toList(),
                            true);
        }
    }

    @Test
    void aSumPastTheRangeOfItsColumnIsExactOrRefused() {
        PaginatedList<Long> list = new PaginatedList<>();
        list.setDataProvider(JdbcSource.<Long>of(
                database().client,
                BoundSql.of("SELECT 9000000000000000000 + id AS id FROM reading_jdbc"),
                (row, number) -> row.getLong("id"),
                COLUMNS,
                "id",
                id -> id));
        Aggregate<BigDecimal> sum = Aggregates.addTo(list, Reading.class).sum("id");
        if (database().engine == Engine.SQLITE) {
            assertThatThrownBy(sum::getValue).hasMessageContaining("overflow");
        } else {
            assertThat(sum.getValue()).contains(new BigDecimal("684000000000000002926"));
        }
    }

    @Test
    void aDateThatIsMappedAsADayIsThatDayInEveryZone() {
        for (String zone : List.of("Pacific/Kiritimati", "Pacific/Pago_Pago")) {
            for (DataProvider<Reading, ?> source : List.<DataProvider<Reading, ?>>of(
                    new ListDataProvider<>(rows), SpringSources.keyset(repository()))) {
                PaginatedList<Reading> list = new PaginatedList<>();
                list.setItemsWithFilter(source);
                Filtering.addTo(list, Reading.class)
                        .withZone(ZoneId.of(zone))
                        .add("billed")
                        .setValue(RowFilter.oneOf("billed", LocalDate.of(2024, 3, 5)));
                assertThat(RowLoader.of(list).getMatching().stream().map(row -> row.id))
                        .as(zone)
                        .containsExactlyInAnyOrder(4L, 32L, 60L);
            }
        }
    }

    @Test
    void jpaProjections() {
        agrees(
                SpringSources.keyset(repository(), Reading.Brief.class),
                scope(),
                Reading.Brief::id,
                true,
                20,
                this::bySpecification);
    }

    @Test
    void jdbc() {
        agrees(
                JdbcSource.<Long>of(
                        database().client,
                        BoundSql.of("SELECT * FROM reading_jdbc WHERE id > ?", 0),
                        (row, number) -> row.getLong("id"),
                        COLUMNS,
                        "id",
                        id -> id),
                BoundSql.of("id < ? OR id > ? -- scope", 30, 35),
                id -> id,
                false,
                CASES,
                filter -> {
                    BoundSql where = JdbcSource.toSql(filter, Reading.class, COLUMNS);
                    return database()
                            .client
                            .sql("SELECT id FROM reading_jdbc WHERE " + where.sql())
                            .params(where.parameters())
                            .query(Long.class)
                            .list();
                });
    }

    private KeysetSource<Long, Condition> jooqSource() {
        return JooqSource.of(
                SpringSources.bean(database().jooq),
                where -> DSL.select(FIELDS.values()).from(table("reading_jooq")).where(where),
                row -> row.get(ID),
                FIELDS,
                "id",
                id -> id);
    }

    @Test
    void jooq() {
        agrees(
                jooqSource(),
                ID.lt(30L).or(ID.gt(35L)),
                id -> id,
                false,
                CASES,
                filter -> database()
                        .jooq
                        .select(ID)
                        .from(table("reading_jooq"))
                        .where(JooqSource.toCondition(filter, Reading.class, FIELDS))
                        .fetch(ID));
    }

    @Test
    void caseDoesNotMatterInATurkishJvm() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            RowFilter filter = RowFilter.contains("note", "tIt");
            BoundSql where = JdbcSource.toSql(filter, Reading.class, COLUMNS);
            long expected =
                    rows.stream().filter(row -> "TITLE".equals(row.note)).count();
            assertThat(expected).isPositive();
            assertThat(List.of(
                            rows.stream()
                                    .filter(filter.toPredicate(Reading.class))
                                    .count(),
                            (long) bySpecification(filter).size(),
                            database()
                                    .client
                                    .sql("SELECT COUNT(*) FROM reading_jdbc WHERE " + where.sql())
                                    .params(where.parameters())
                                    .query(Long.class)
                                    .single(),
                            (long) database()
                                    .jooq
                                    .fetchCount(
                                            table("reading_jooq"),
                                            JooqSource.toCondition(filter, Reading.class, FIELDS))))
                    .containsOnly(expected);
        } finally {
            Locale.setDefault(before);
        }
    }

    private <T, F> F wholeFilter(DataProvider<T, F> source, F scope, Class<?> type) {
        PaginatedList<T> list = new PaginatedList<>();
        list.setItemsWithFilter(source).setFilter(scope);
        filtering(list)
                .setValue(RowFilter.or(RowFilter.oneOf("grade", Reading.Grade.LOW), RowFilter.empty("meter.name")));
        RowSet<T> restored =
                Fixtures.deserialize(Fixtures.serialize(RowLoader.of(list).getMatching()));
        @SuppressWarnings("unchecked")
        F whole = (F) type.cast(restored.getFilter().orElseThrow());
        return whole;
    }

    @Test
    void aRestoredSnapshotGivesBothFiltersForAStatementOfOnesOwn() {
        long expected = rows.stream()
                .filter(row -> row.id < 30 || row.id > 35)
                .filter(row -> row.grade == Reading.Grade.LOW
                        || row.meter == null
                        || row.meter.name == null
                        || row.meter.name.isEmpty())
                .count();
        BoundSql sql = wholeFilter(
                JdbcSource.<Long>of(
                        database().client,
                        BoundSql.of("SELECT * FROM reading_jdbc"),
                        (row, number) -> row.getLong("id"),
                        COLUMNS,
                        "id",
                        id -> id),
                BoundSql.of("id < 30 OR id > 35"),
                BoundSql.class);
        assertThat(database()
                        .client
                        .sql("UPDATE reading_jdbc SET id = id WHERE " + sql.sql())
                        .params(sql.parameters())
                        .update())
                .isEqualTo(expected);
        assertThat(database()
                        .jooq
                        .update(table("reading_jooq"))
                        .set(ID, ID)
                        .where(wholeFilter(jooqSource(), ID.lt(30L).or(ID.gt(35L)), Condition.class))
                        .execute())
                .isEqualTo(expected);
        assertThat(repository().count(wholeFilter(SpringSources.keyset(repository()), scope(), Specification.class)))
                .isEqualTo(expected);
    }

    /** Returns the rows that a delete would leave, and rolls it back. */
    private List<Long> leftByDeleting(RowFilter filter) {
        return new TransactionTemplate(database().bean(PlatformTransactionManager.class)).execute(transaction -> {
            transaction.setRollbackOnly();
            database().delete(Reading.class, SpringSources.toSpecification(filter, Reading.class));
            return repository().findAll().stream().map(row -> row.id).toList();
        });
    }

    @Test
    void aDeleteThroughAnAssociationTakesJustTheMatchingRows() {
        assertThat(leftByDeleting(RowFilter.empty("meter.name")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(rows.stream()
                        .filter(row -> row.meter != null && row.meter.name != null && !row.meter.name.isEmpty())
                        .map(row -> row.id)
                        .toList());
    }

    @Test
    void aDeleteByACollectionThatItWouldEmptyFirstIsRefused() {
        for (String key : List.of("tags", "spares.name")) {
            assertThatThrownBy(() -> leftByDeleting(RowFilter.contains(key, "a")))
                    .hasMessageContainingAll(key, "forEachBatch");
        }
    }

    @Test
    void jooqKeepsANumberThatIsFinerOrLargerThanItsField() {
        Map<String, Field<?>> narrow = Map.of("price", ID, "id", field("id", SQLDataType.INTEGER));
        Function<RowFilter, Integer> count = filter -> database()
                .jooq
                .fetchCount(table("reading_jooq"), JooqSource.toCondition(filter, Reading.class, narrow));
        assertThat(count.apply(RowFilter.atLeast("price", 74.5))).isEqualTo(2);
        assertThat(count.apply(RowFilter.oneOf("price", 74.5))).isZero();
        assertThat(count.apply(RowFilter.atMost("id", 3_000_000_000L))).isEqualTo(76);
    }

    @Test
    void jooqFiltersGroupsAfterTheyAreMade() {
        Field<Long> last = DSL.max(ID).as("id");
        Field<Integer> amount = DSL.count().as("amount");
        PaginatedList<Integer> list = new PaginatedList<>();
        list.setDataProvider(JooqSource.of(
                SpringSources.bean(database().jooq),
                where -> DSL.select(last, amount)
                        .from(table("reading_jooq"))
                        .where(where)
                        .groupBy(FIELDS.get("code")),
                row -> row.get(amount),
                Map.of("id", last, "amount", amount),
                "id",
                count -> count));
        filtering(list).setValue(RowFilter.atLeast("amount", 12));
        assertThat(RowLoader.of(list).getMatching().stream())
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(rows.stream()
                        .collect(
                                Collectors.groupingBy(row -> String.valueOf(row.code), Collectors.summingInt(row -> 1)))
                        .values()
                        .stream()
                        .filter(count -> count >= 12)
                        .toList());
    }
}
