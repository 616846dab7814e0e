package org.vaadin.addons.pagewise.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.pagewise.filter.RowFilter.and;
import static org.vaadin.addons.pagewise.filter.RowFilter.atLeast;
import static org.vaadin.addons.pagewise.filter.RowFilter.atMost;
import static org.vaadin.addons.pagewise.filter.RowFilter.lessThan;
import static org.vaadin.addons.pagewise.filter.RowFilter.within;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.pagewise.filter.DatePeriod;
import org.vaadin.addons.pagewise.support.Purchase;

class ResolverTest {
    /** On the day when the clocks go forward there, in a leap year. */
    private final Resolver resolver =
            new Resolver(Purchase.class, ZoneId.of("Europe/Berlin"), LocalDate.of(2024, 3, 31), List.of());

    @ParameterizedTest
    @CsvSource({
        "TODAY, 2024-03-31, 2024-03-31",
        "YESTERDAY, 2024-03-30, 2024-03-30",
        "LAST_7_DAYS, 2024-03-25, 2024-03-31",
        "LAST_30_DAYS, 2024-03-02, 2024-03-31",
        "NEXT_7_DAYS, 2024-03-31, 2024-04-06",
        "THIS_MONTH, 2024-03-01, 2024-03-31",
        "LAST_MONTH, 2024-02-01, 2024-02-29",
        "THIS_YEAR, 2024-01-01, 2024-12-31"
    })
    void aPeriodBecomesItsDays(DatePeriod period, LocalDate first, LocalDate last) {
        assertThat(resolver.resolve(within("due", period))).isEqualTo(and(atLeast("due", first), atMost("due", last)));
    }

    @Test
    void aShortDayHas23Hours() {
        assertThat(resolver.resolve(within("placed", DatePeriod.TODAY)))
                .isEqualTo(and(
                        atLeast("placed", Instant.parse("2024-03-30T23:00:00Z")),
                        lessThan("placed", Instant.parse("2024-03-31T22:00:00Z"))));
    }
}
