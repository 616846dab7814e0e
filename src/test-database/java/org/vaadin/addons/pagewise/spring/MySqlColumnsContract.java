package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;

/** The columns of MySQL and MariaDB that do not compare as they sort, or have no value in Java. */
abstract class MySqlColumnsContract extends DatabaseContract {
    @Test
    void anEnumAsTheFirstPartOfAKey() {
        assertEverySourceWalksAndDeletes("ENUM('NEW', 'PAID', 'BOXED')", "'NEW'", "'PAID'", "'BOXED'");
    }

    @Test
    void aKeyOfFixedLengthTextIsStillSoughtBy() {
        odd("odd_key").create("CHAR(5)", "v, id", List.of("'NEW'", "'PAID'", "'BOXED'"));
        PaginatedGrid<OddTable.Keyed> grid =
                gridOf(SpringSources.keyset(database().bean(OddTable.Keys.class)), null, "", 10);
        show(grid);

        assertThat(database().statementsOf(() -> {
                    grid.getPagination().next();
                    respondWithoutError();
                }))
                .singleElement()
                .asString()
                .contains("v>=?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TEXT", "VARCHAR(3100)"})
    void longTextsThatShareTheirBeginning(String type) {
        OddTable table = odd("odd_text")
                .create(
                        type,
                        "id",
                        Stream.of("c", "a", "d", "b", "a", "e", "f")
                                .map(end -> "CONCAT(REPEAT('x', 3000), '" + end + "')")
                                .toList());

        assertWalksByV(table, String.class);
        assertEntitiesWalkByV(table, OddTable.Texts.class);
    }

    @Test
    void bits() {
        OddTable table = odd("odd_bytes").create("BIT(8)", "id", List.of("200", "3", "49", "NULL", "0", "57", "1"));

        assertWalksByV(table, byte[].class);
        assertEntitiesWalkByV(table, OddTable.ByteStrings.class);
    }

    @Test
    void timesBeyondADay() {
        OddTable table = odd("odd_text")
                .create("TIME", "id", List.of("'30:00:00'", "'07:00:00'", "'-02:00:00'", "'100:00:00'", "'06:00:00'"));

        assertWalksByV(table, String.class);
        assertEntitiesWalkByV(table, OddTable.Texts.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DATE", "DATE NOT NULL", "DATETIME NOT NULL"})
    void zeroDates(String type) {
        assertWalksByV(withZeroDates("odd_text", type), String.class);
    }

    OddTable withZeroDates(String name, String type) {
        OddTable table = odd(name)
                .create(
                        type,
                        "id",
                        List.of("'2026-03-01'", "'1999-01-01'", type.endsWith("NULL") ? "'2026-01-01'" : "NULL"));
        jdbc().update("UPDATE IGNORE " + name + " SET v = '0000-00-00' WHERE id % 7 = 0");
        return table;
    }
}
