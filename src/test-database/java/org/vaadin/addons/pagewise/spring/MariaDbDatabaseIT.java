package org.vaadin.addons.pagewise.spring;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MariaDbDatabaseIT extends DatabaseSuite {
    MariaDbDatabaseIT() {
        super(Engine.MARIADB);
    }

    @Nested
    class OddColumns extends MySqlColumnsContract {
        @Override
        ParcelDatabase database() {
            return database;
        }

        /** MySQL's driver refuses to read such an entity at all. */
        @ParameterizedTest
        @ValueSource(strings = {"DATE", "DATE NOT NULL"})
        void zeroDatesThatEntitiesHaveAsNull(String type) {
            assertEntitiesWalkByV(withZeroDates("odd_day", type), OddTable.Days.class);
        }
    }
}
