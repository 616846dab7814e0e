package org.vaadin.addons.pagewise.spring;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.vaadin.addons.pagewise.data.KeysetSource;

/** What is learned about one database is not taken for true of another. */
class TwoDataSourcesIT extends DatabaseContract {
    private static final Routing ROUTING = new Routing();
    private static ParcelDatabase database;

    @BeforeAll
    static void start() {
        database = new ParcelDatabase(Engine.H2, ROUTING::withDefault);
    }

    @AfterAll
    static void stop() throws IOException {
        database.close();
    }

    @AfterEach
    void routeToTheDefault() {
        ROUTING.other = null;
    }

    @Override
    ParcelDatabase database() {
        return database;
    }

    @Test
    void aColumnMayHaveNullsInOneDatabaseAlone() {
        OddTable.Texts texts = database.bean(OddTable.Texts.class);
        KeysetSource<OddTable.Text, ?> shared = SpringSources.keyset(texts);
        OddTable table = odd("odd_text").create("VARCHAR(9) NOT NULL", "id", List.of("'a'", "'b'"));
        assertWalks(shared, null, "v", OddTable.Odd::id, oracle(table.ids(), "v,id", true));

        routeTo("jdbc:h2:mem:", () -> {
            table.create("VARCHAR(9)", "id", List.of("'a'", "NULL", "'b'"));
            for (KeysetSource<OddTable.Text, ?> source : List.of(SpringSources.keyset(texts), shared)) {
                assertWalks(source, null, "v", OddTable.Odd::id, oracle(table.ids(), "v,id", true));
            }
        });
    }

    @Test
    void theOtherDatabaseMayBeAnotherProduct() {
        OddTable table = odd("odd_text").create("VARCHAR(9)", "id", List.of("'a'", "'b'"));
        KeysetSource<Long, ?> shared = table.throughJdbc();
        assertWalks(shared, null, "v", id -> id, oracle(table.ids(), "v,id", true));

        routeTo("jdbc:sqlite::memory:", () -> {
            table.create("TEXT", "id", List.of("'c'", "NULL", "'b'"));
            assertWalks(shared, null, "v", id -> id, oracle(table.ids(), "v,id", true));
        });
    }

    private static void routeTo(String url, Runnable work) {
        SingleConnectionDataSource other = new SingleConnectionDataSource(url, true);
        ROUTING.other = other;
        try {
            work.run();
        } finally {
            other.destroy();
        }
    }

    private static final class Routing extends AbstractRoutingDataSource {
        private DataSource other;

        DataSource withDefault(DataSource source) {
            setTargetDataSources(Map.of());
            setDefaultTargetDataSource(source);
            afterPropertiesSet();
            return this;
        }

        @Override
        protected Object determineCurrentLookupKey() {
            return null;
        }

        @Override
        protected DataSource determineTargetDataSource() {
            return other == null ? super.determineTargetDataSource() : other;
        }
    }
}
