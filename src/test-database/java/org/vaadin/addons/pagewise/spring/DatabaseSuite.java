package org.vaadin.addons.pagewise.spring;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestInstance;

/** What must hold on every database: all contracts, on one server. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class DatabaseSuite {
    private final Engine engine;
    ParcelDatabase database;

    DatabaseSuite(Engine engine) {
        this.engine = engine;
    }

    @BeforeAll
    void start() {
        database = new ParcelDatabase(engine);
        Seed.fill(database);
    }

    @AfterAll
    void stop() throws IOException {
        database.close();
    }

    @Nested
    class Sources extends SpringSourcesContract {
        @Override
        ParcelDatabase database() {
            return database;
        }
    }

    @Nested
    class Columns extends SchemaContract {
        @Override
        ParcelDatabase database() {
            return database;
        }
    }

    @Nested
    class Filters extends SpecificationContract {
        @Override
        ParcelDatabase database() {
            return database;
        }
    }

    @Nested
    class Layers extends DataLayerContract {
        @Override
        ParcelDatabase database() {
            return database;
        }
    }

    @Nested
    class RowLimits extends RowLimitContract {
        @Override
        ParcelDatabase database() {
            return database;
        }
    }

    @Nested
    class UserFilters extends RowFilterContract {
        @Override
        ParcelDatabase database() {
            return database;
        }
    }
}
