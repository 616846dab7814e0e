package org.vaadin.addons.pagewise.spring;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.jooq.JooqSource;

/** A table with one column v of an unusual type, which a test makes for itself, and the sources over it. */
record OddTable(JdbcTemplate jdbc, DSLContext jooq, String name) {
    static final int ROWS = 300;

    private static final Field<Long> ID = DSL.field(DSL.unquotedName("id"), Long.class);

    /** Fills v with some literals in turn, in an order that is not that of the ids. */
    OddTable create(String type, String key, List<String> literals) {
        jdbc.execute("DROP TABLE IF EXISTS " + name);
        jdbc.execute("CREATE TABLE " + name + " (id BIGINT NOT NULL, v " + type + ", PRIMARY KEY (" + key + "))");
        jdbc.execute(IntStream.range(0, ROWS)
                .mapToObj(i -> "(" + (i * 37 % ROWS + 1) + ", " + literals.get(i % literals.size()) + ")")
                .collect(Collectors.joining(", ", "INSERT INTO " + name + " VALUES ", "")));
        return this;
    }

    String ids() {
        return "SELECT id FROM " + name;
    }

    /** The items are the ids. The property "number" stands for the id too. */
    KeysetSource<Long, ?> throughJdbc() {
        return JdbcSource.<Long>of(
                JdbcClient.create(jdbc),
                BoundSql.of("SELECT * FROM " + name),
                (row, number) -> row.getLong("id"),
                Map.of("id", "id", "number", "ID", "v", "v"),
                "id",
                id -> id);
    }

    KeysetSource<Long, ?> throughJooq(Class<?> type) {
        Field<?> value = DSL.field(DSL.unquotedName("v"), type);
        return JooqSource.of(
                () -> jooq,
                where -> DSL.select(ID, value).from(name).where(where),
                row -> row.get(ID),
                Map.of("id", ID, "number", ID, "v", value),
                "id",
                id -> id);
    }

    /** The key is (v, id). */
    List<KeysetSource<Pair, ?>> keyedByBoth() {
        Field<String> value = DSL.field(DSL.unquotedName("v"), String.class);
        return List.of(
                JdbcSource.of(
                                JdbcClient.create(jdbc),
                                BoundSql.of("SELECT * FROM " + name),
                                Pair.class,
                                Map.of("id", "id", "v", "v"),
                                "v",
                                Pair::v)
                        .withKeyProperty("id", Pair::id),
                JooqSource.of(
                                () -> jooq,
                                where -> DSL.select(ID, value).from(name).where(where),
                                row -> new Pair(row.get(value), row.get(ID)),
                                Map.of("id", ID, "v", value),
                                "v",
                                Pair::v)
                        .withKeyProperty("id", Pair::id));
    }

    @Embeddable
    public record Pair(String v, long id) implements Serializable {}

    @MappedSuperclass
    public abstract static class Odd implements Serializable {
        @Id
        long id;

        long id() {
            return id;
        }
    }

    @Entity(name = "odd_text")
    public static class Text extends Odd {
        @Column(nullable = false)
        String v;
    }

    @Entity(name = "odd_bytes")
    public static class Bytes extends Odd {
        byte[] v;
    }

    @Entity(name = "odd_day")
    public static class Day extends Odd {
        LocalDate v;
    }

    @Entity(name = "odd_float")
    public static class Floating extends Odd {
        Float v;
    }

    @Entity(name = "odd_key")
    public static class Keyed implements Serializable {
        @EmbeddedId
        Pair pair;

        long id() {
            return pair.id();
        }
    }

    public interface Texts extends JpaRepository<Text, Long>, JpaSpecificationExecutor<Text> {}

    public interface ByteStrings extends JpaRepository<Bytes, Long>, JpaSpecificationExecutor<Bytes> {}

    public interface Days extends JpaRepository<Day, Long>, JpaSpecificationExecutor<Day> {}

    public interface Floats extends JpaRepository<Floating, Long>, JpaSpecificationExecutor<Floating> {}

    public interface Keys extends JpaRepository<Keyed, Pair>, JpaSpecificationExecutor<Keyed> {}
}
