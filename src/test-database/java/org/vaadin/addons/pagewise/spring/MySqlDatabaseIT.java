package org.vaadin.addons.pagewise.spring;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

@Tag("mysql")
class MySqlDatabaseIT extends DatabaseSuite {
    MySqlDatabaseIT() {
        super(Engine.MYSQL);
    }

    @Nested
    class OddColumns extends MySqlColumnsContract {
        @Override
        ParcelDatabase database() {
            return database;
        }
    }
}
