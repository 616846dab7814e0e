package org.vaadin.addons.pagewise.spring;

import java.util.List;
import java.util.function.Supplier;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.jdbc.core.JdbcTemplate;

/** Tests over the parcels and their application. */
abstract class DatabaseContract extends SqlWalks {
    abstract ParcelDatabase database();

    @Override
    JdbcTemplate jdbc() {
        return database().jdbc;
    }

    OddTable odd(String name) {
        return new OddTable(jdbc(), database().jooq, name);
    }

    <E extends OddTable.Odd> void assertEntitiesWalkByV(
            OddTable table, Class<? extends JpaSpecificationExecutor<E>> repository) {
        assertWalks(
                SpringSources.keyset(database().bean(repository)),
                null,
                "v",
                OddTable.Odd::id,
                oracle(table.ids(), "v,id", true));
    }

    /** The key is (v, id), and v has some literals in turn. */
    void assertEverySourceWalksAndDeletes(String type, String... literals) {
        Supplier<OddTable> filled = () -> odd("odd_key").create(type, "v, id", List.of(literals));
        odd("odd_key").keyedByBoth().forEach(source -> assertWalksAndDeletes(filled, source, OddTable.Pair::id));
        assertWalksAndDeletes(filled, SpringSources.keyset(database().bean(OddTable.Keys.class)), OddTable.Keyed::id);
    }
}
