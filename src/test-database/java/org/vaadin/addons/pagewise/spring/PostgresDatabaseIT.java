package org.vaadin.addons.pagewise.spring;

import java.util.List;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class PostgresDatabaseIT extends DatabaseSuite {
    PostgresDatabaseIT() {
        super(Engine.POSTGRESQL);
    }

    @Nested
    class OddColumns extends DatabaseContract {
        @Override
        ParcelDatabase database() {
            return database;
        }

        @Test
        void money() {
            OddTable table = odd("odd_text").create("MONEY", "id", List.of("1200.5", "3", "-7", "20", "1000000"));

            assertWalksByV(table, String.class);
            assertEntitiesWalkByV(table, OddTable.Texts.class);
        }

        @Test
        void textThatIgnoresCaseAsTheFirstPartOfAKey() {
            assertEverySourceWalksAndDeletes("CITEXT", "'a'", "'B'", "'c'", "'D'");
        }
    }
}
