package org.vaadin.addons.pagewise.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.spring.Parcel;
import org.vaadin.addons.pagewise.spring.ParcelDatabase;

/** Generated parcels in PostgreSQL, with an index on (zone, id). */
final class ParcelTable {
    private ParcelTable() {}

    static ParcelDatabase filled(int rows) {
        ParcelDatabase database = ParcelDatabase.postgres();
        database.jdbc.execute(
                "INSERT INTO parcel (id, zone, weight, label, sent) SELECT n, n * 7919 % 100003, n % 50, 'Parcel ' || n,"
                        + " DATE '2020-01-01' + (n % 2000)::int FROM generate_series(1::bigint, " + rows + ") n");
        database.jdbc.execute("CREATE INDEX ON parcel (zone, id)");
        // Vacuum marks a page as visible to all only once its commit is on disk. Unmarked pages make an index-only
        // scan read the table.
        database.jdbc.execute("CHECKPOINT");
        database.jdbc.execute("VACUUM ANALYZE parcel");
        database.jdbc.execute("CHECKPOINT");
        assertThat(database.jdbc.queryForList(
                        "EXPLAIN ANALYZE SELECT zone, id FROM parcel ORDER BY zone, id LIMIT 100000", String.class))
                .anyMatch(line -> line.contains("Heap Fetches: 0"));
        return database;
    }

    static PaginatedGrid<Parcel> emptyGrid() {
        PaginatedGrid<Parcel> grid = new PaginatedGrid<>(Parcel.class, false);
        grid.addColumns("id", "zone", "weight", "label", "sent");
        grid.setItemsPerPage(Benchmark.ROWS);
        grid.setAllRowsVisible(true);
        return grid;
    }
}
