package org.vaadin.addons.pagewise.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.pagewise.filter.RowFilter.all;
import static org.vaadin.addons.pagewise.filter.RowFilter.and;
import static org.vaadin.addons.pagewise.filter.RowFilter.atLeast;
import static org.vaadin.addons.pagewise.filter.RowFilter.atMost;
import static org.vaadin.addons.pagewise.filter.RowFilter.contains;
import static org.vaadin.addons.pagewise.filter.RowFilter.empty;
import static org.vaadin.addons.pagewise.filter.RowFilter.lessThan;
import static org.vaadin.addons.pagewise.filter.RowFilter.not;
import static org.vaadin.addons.pagewise.filter.RowFilter.oneOf;
import static org.vaadin.addons.pagewise.filter.RowFilter.search;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.pagewise.internal.filter.SearchWords;
import org.vaadin.addons.pagewise.internal.filter.bar.LocalNumbers;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Purchase;

class RowFilterTest {
    private static List<Integer> ids(RowFilter filter) {
        return Purchase.sixty().stream()
                .filter(filter.toPredicate(Purchase.class))
                .map(Purchase::id)
                .toList();
    }

    @Test
    void filtersThatMeanTheSameAreEqualAlsoAfterSerialization() {
        RowFilter one = and(
                oneOf("status", Purchase.Status.OPEN, Purchase.Status.PAID),
                and(atLeast("total", 100), all()),
                not(not(search(" oak "))));
        RowFilter other = and(
                search("oak"),
                atLeast("total", new BigDecimal("100.00")),
                oneOf("status", Set.of(Purchase.Status.PAID, Purchase.Status.OPEN)));
        assertThat(Fixtures.<RowFilter>deserialize(Fixtures.serialize(one)))
                .isEqualTo(other)
                .hasSameHashCodeAs(other)
                .isNotEqualTo(not(other));
        assertThat(List.of(search(" \"\" "), contains("note", ""))).containsOnly(all());
    }

    @Test
    void aSearchSplitsAtAnySpaceAndKeepsQuotedWordsTogether() {
        assertThat(SearchWords.of("oak\u3000d\u00a0\"big  desk\" 27\" „ein Tisch“ “open end"))
                .containsExactly("oak", "d", "big  desk", "27\"", "ein Tisch", "open end");
        assertThat(ids(search("\"k d\" 1", "note", "buyer.name"))).containsExactly(6, 36);
    }

    @Test
    void theLastDayAndNumbersBeyondTheTypeNeedNoSuchValue() {
        assertThat(ids(atMost("placed", LocalDate.of(9999, 12, 31)))).hasSize(54);
        assertThat(ids(atLeast("id", Long.MAX_VALUE))).isEmpty();
        assertThat(ids(and(atLeast("id", 1.5), lessThan("id", 3.5)))).containsExactly(2, 3);
    }

    @Test
    void whatDoesNotFitIsRefusedByName() {
        Map.of(
                        contains("total", "1"),
                        "'total'",
                        atLeast("note", 1),
                        "'note'",
                        oneOf("status", "OPEN"),
                        "the String 'OPEN'",
                        empty("buyer.age"),
                        "no property 'age'",
                        atLeast("total", Double.NaN),
                        "NaN",
                        atLeast("total", new BigDecimal("1e99")),
                        "'total'",
                        atMost("due", LocalDate.MAX),
                        "the year",
                        search("oak"),
                        "Filtering.search")
                .forEach((filter, cause) -> assertThatThrownBy(() -> ids(filter))
                        .isInstanceOf(IllegalArgumentException.class)
                        .hasMessageContaining(cause));
    }

    @Test
    void aTypeThatABaseClassLeavesOpenIsFound() {
        class Base<I> {
            I id;
        }
        class Middle<X, Y> extends Base<Y> {}
        class Leaf extends Middle<String, Long> {}
        Leaf leaf = new Leaf();
        leaf.id = 5L;
        assertThat(atLeast("id", 5).toPredicate(Leaf.class)).accepts(leaf).rejects(new Leaf());
    }

    @Test
    @SuppressWarnings("JavaUtilDate") // That is the type on trial.
    void aDayInAPropertyThatIsDeclaredAsAnInstantNamesTheFix() {
        record Invoice(Date billed) {}
        LocalDate day = LocalDate.of(2024, 3, 5);
        assertThatThrownBy(() ->
                        atLeast("billed", day).toPredicate(Invoice.class).test(new Invoice(java.sql.Date.valueOf(day))))
                .hasMessageContainingAll("'billed'", "Declare it as a LocalDate");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en|1,234.5|1234.5",
                "en|1,5|",
                "en|.5|0.5",
                "en|1e9|",
                "en|-|",
                "de|1.234,5|1234.5",
                "de|1.5|",
                "de|0.500|",
                "fr|1 234,5|1234.5",
                "fr|1.5|1.5",
                "ja|１２３|123",
                "en-IN|12,34,567|1234567"
            })
    void numbersAreReadInTheLocale(String language, String typed, BigDecimal expected) {
        assertThat(LocalNumbers.parse(typed, Locale.forLanguageTag(language))).isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void everyLocaleReadsTheNumberThatItWrites() {
        BigDecimal number = new BigDecimal("-1234567.891");
        assertThat(Locale.getAvailableLocales())
                .allSatisfy(locale -> assertThat(LocalNumbers.parse(LocalNumbers.format(number, locale), locale))
                        .as("%s", locale)
                        .contains(number));
    }
}
