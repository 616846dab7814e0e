package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.provider.Query;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.vaadin.addons.pagewise.data.KeysetSource;

/** Oracle and SQL Server, as far as H2's modes and an {@link Imitation} can stand in for them. */
class ImitatedDatabasesIT extends DatabaseContract {
    private static final String SQL_SERVER = "Microsoft SQL Server";
    private static final Imitation IMITATION = new Imitation();
    private static ParcelDatabase database;

    @BeforeAll
    static void start() {
        database = new ParcelDatabase(Engine.H2, IMITATION::of);
    }

    @AfterAll
    static void stop() throws IOException {
        database.close();
    }

    @Override
    ParcelDatabase database() {
        return database;
    }

    private void imitate(String product) {
        IMITATION.product = product;
        jdbc().execute("SET MODE " + (product.equals(SQL_SERVER) ? "MSSQLServer" : product));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Oracle", SQL_SERVER})
    void textThatSortsByOneCollationAndComparesByAnother(String product) {
        imitate(product);
        OddTable table = odd("odd_text")
                .create("VARCHAR_IGNORECASE(9)", "id", List.of("'a'", "'B'", "'b'", "'c'", "'D'", "'A'", "'e'"));

        assertWalksByV(table, String.class);
        assertEntitiesWalkByV(table, OddTable.Texts.class);
        assertEverySourceWalksAndDeletes("VARCHAR_IGNORECASE(9)", "'a'", "'B'", "'c'", "'D'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Oracle", SQL_SERVER})
    void thousandsOfKeysAreSentInChunks(String product) {
        imitate(product);
        jdbc().update("DELETE FROM bin");
        jdbc().update(
                        "INSERT INTO bin (site, hall, aisle, rack, place) SELECT 1, 1, 1, 1, x FROM SYSTEM_RANGE(1, 2200)");
        Specification<Bin> distinct = (bin, query, builder) -> {
            query.distinct(true);
            return null;
        };
        OddTable table = odd("odd_text").create("INT", "id", List.of("1"));

        assertThat(gridOf(SpringSources.keyset(database.bean(Bins.class)), distinct, "", 2_200)
                        .getPageItems())
                .hasSize(2_200);
        assertThat(readAgain(
                                table.throughJdbc(),
                                LongStream.rangeClosed(1, 2_200).boxed().toList(),
                                null)
                        .orElseThrow())
                .hasSize(OddTable.ROWS);
    }

    @Test
    void sqlServerGetsNoColumnTwiceInAnOrder() {
        imitate(SQL_SERVER);
        OddTable table = odd("odd_text").create("VARCHAR(9)", "id", List.of("'a'"));
        List<Long> expected = oracle(table.ids(), "-id", false);
        OddTable.Texts texts = database.bean(OddTable.Texts.class);
        Specification<OddTable.Text> newestFirst = (text, query, builder) -> {
            query.orderBy(builder.desc(text.get("id")));
            return null;
        };

        assertWalks(table.throughJdbc(), null, "-number", id -> id, expected);
        assertWalks(table.throughJooq(String.class), null, "-number", id -> id, expected);
        assertWalks(SpringSources.keyset(texts), newestFirst, "", OddTable.Odd::id, expected);
        assertWalks(
                SpringSources.pages(texts, OddTable.Texts::findAll, newestFirst),
                newestFirst,
                "",
                OddTable.Odd::id,
                expected);

        odd("odd_key").create("VARCHAR(9)", "v, id", List.of("'a'"));
        assertWalks(
                SpringSources.pages(database.bean(OddTable.Keys.class), OddTable.Keys::findAll),
                null,
                "-pair",
                OddTable.Keyed::id,
                expected);
    }

    @Test
    void aSelectThatStartsWithWithIsToldWhatToWrite() {
        imitate(SQL_SERVER);
        KeysetSource<Long, BoundSql> source = JdbcSource.<Long>of(
                database.client,
                BoundSql.of("WITH ones(id) AS (SELECT 1) SELECT id FROM ones"),
                (row, number) -> row.getLong(1),
                Map.of("id", "id"),
                "id",
                id -> id);

        assertThatThrownBy(() -> source.size(new Query<>())).hasMessageContainingAll("WITH", "subqueries", "view");
    }

    @Embeddable
    public record BinId(int site, int hall, int aisle, int rack, int place) implements Serializable {}

    @Entity(name = "bin")
    public static class Bin implements Serializable {
        @EmbeddedId
        BinId id;
    }

    public interface Bins extends JpaRepository<Bin, BinId>, JpaSpecificationExecutor<Bin> {}
}
