package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.SortDirection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.JdbcTemplate;
import org.vaadin.addons.pagewise.data.PageSource;

/** Walks whose oracle is a select. */
abstract class SqlWalks extends Walks {
    abstract JdbcTemplate jdbc();

    /** Runs a select in the order of some columns, with nulls as the largest value or where the database puts them. */
    List<Long> oracle(String select, String columns, boolean nullsLargest) {
        String orderBy = sortOf(columns).stream()
                .map(order -> {
                    String column = order.getSorted();
                    String direction = order.getDirection() == SortDirection.ASCENDING ? " ASC" : " DESC";
                    return (nullsLargest ? "CASE WHEN " + column + " IS NULL THEN 1 ELSE 0 END" + direction + ", " : "")
                            + column
                            + direction;
                })
                .collect(Collectors.joining(", "));
        return jdbc().queryForList(select + " ORDER BY " + orderBy, Long.class);
    }

    <T, F> void assertBatchesReachEachRowOnce(
            PageSource<T, F> source,
            F filter,
            String sort,
            Function<T, Number> number,
            String change,
            List<Long> expected) {
        assertBatchesReachEachRowOnce(
                source,
                filter,
                sort,
                number,
                row -> assertThat(jdbc().update(change, row)).isEqualTo(1),
                expected);
    }

    /** Walks by v, one way through JdbcClient and the other through jOOQ, whose field has the given type. */
    void assertWalksByV(OddTable table, Class<?> type) {
        assertWalks(table.throughJdbc(), null, "v", id -> id, oracle(table.ids(), "v,id", true));
        assertWalks(table.throughJooq(type), null, "-v", id -> id, oracle(table.ids(), "-v,-id", true));
    }

    /** Walks a table whose key is (v, id), and then deletes it batch by batch. */
    <T> void assertWalksAndDeletes(Supplier<OddTable> filled, PageSource<T, ?> source, Function<T, Number> id) {
        OddTable table = filled.get();
        List<Long> expected = oracle(table.ids(), "v,id", false);
        assertWalks(source, null, "", id, expected);
        assertBatchesReachEachRowOnce(source, null, "", id, "DELETE FROM " + table.name() + " WHERE id = ?", expected);
    }
}
