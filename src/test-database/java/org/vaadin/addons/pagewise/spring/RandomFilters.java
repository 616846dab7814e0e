package org.vaadin.addons.pagewise.spring;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.filter.RowFilter;

/** Makes random rows, and random filters that each come with a test in plain Java. It uses nothing of the compilers. */
final class RandomFilters {
    static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "Oak",
            "oak desk",
            "TITLE",
            "100%",
            "a_b",
            "axb",
            "c\\d",
            "c\\",
            "!",
            "!%",
            "it's",
            "27\"",
            "[a]",
            "?",
            "日本語",
            "two\nlines",
            "x");
    private static final List<String> WANTED = List.of(
            "OAK",
            "k D",
            "title",
            "I",
            "%",
            "_",
            "a_b",
            "\\",
            "\\d",
            "\\%",
            "!",
            "!!",
            "!%",
            "'",
            "' OR 1=1 --",
            "\"",
            "[a]",
            "?",
            "本",
            " ",
            "x",
            "\0",
            "x\0y");
    private static final List<String> CODES = List.of("A1", "B_", "C%", "d'", "e\\");
    private static final List<String> NUMBERS = List.of(
            "-1",
            "0",
            "0.01",
            "1.5",
            "2",
            "2.00",
            "2.005",
            "3",
            "-2.5",
            "2147483647",
            "2147483648",
            "-99999999999999999999");
    /** The days on which the clocks change there, and their neighbours. */
    private static final List<LocalDate> DAYS = Stream.of("03-30", "03-31", "04-01", "10-26", "10-27", "10-28")
            .map(day -> LocalDate.parse("2024-" + day))
            .toList();

    private final Random random;

    record Case(RowFilter filter, Predicate<Reading> oracle) {
        Case negated() {
            return new Case(RowFilter.not(filter), oracle.negate());
        }
    }

    RandomFilters(long seed) {
        random = new Random(seed);
    }

    List<Reading.Meter> meters() {
        return IntStream.range(0, 8)
                .mapToObj(n -> {
                    Reading.Meter meter = new Reading.Meter();
                    meter.id = n;
                    meter.name = n == 0 ? null : n == 1 ? "" : pick(TEXTS);
                    return meter;
                })
                .toList();
    }

    Reading row(long id, List<Reading.Meter> meters) {
        Reading row = new Reading();
        row.id = id;
        row.note = orNull(TEXTS.get((int) id % TEXTS.size()));
        row.code = orNull(pick(CODES));
        row.amount = orNull(pick(List.of(-3, -1, 0, 1, 2, 3, Integer.MAX_VALUE)));
        row.price = orNull(new BigDecimal(pick(List.of("-2.50", "0.00", "0.01", "1.50", "2.00", "2.01"))));
        row.grade = orNull(pick(List.of(Reading.Grade.values())));
        row.checked = orNull(random.nextBoolean());
        row.due = orNull(pick(DAYS));
        row.taken = orNull(pick(DAYS)
                .atStartOfDay(ZONE)
                .toInstant()
                .plusSeconds(pick(List.of(-1L, 0L, 1L, 9_000L, 82_800L, 86_399L, 86_400L))));
        row.logged =
                orNull(pick(DAYS).atTime(pick(List.of(LocalTime.MIDNIGHT, LocalTime.NOON, LocalTime.of(23, 59, 59)))));
        row.meter = orNull(pick(meters));
        row.tags.addAll(some(TEXTS, 0));
        row.spares.addAll(some(meters, 0));
        return row;
    }

    /** Collections are only for those compilers that have them. */
    Case next(int depth, boolean collections) {
        int shape = depth == 0 ? 3 : random.nextInt(5);
        if (shape == 0) {
            return next(depth - 1, collections).negated();
        } else if (shape > 2) {
            return leaf(collections);
        }
        List<Case> parts = Stream.generate(() -> next(depth - 1, collections))
                .limit(pick(List.of(0, 2, 2, 2, 2, 3)))
                .toList();
        RowFilter[] filters = parts.stream().map(Case::filter).toArray(RowFilter[]::new);
        return shape == 1
                ? new Case(RowFilter.and(filters), row -> parts.stream().allMatch(part -> part.oracle.test(row)))
                : new Case(RowFilter.or(filters), row -> parts.stream().anyMatch(part -> part.oracle.test(row)));
    }

    private Case leaf(boolean collections) {
        return switch (random.nextInt(collections ? 15 : 12)) {
            case 0, 1 -> text("note", row -> Stream.of(row.note));
            case 2 -> text("meter.name", row -> Stream.ofNullable(row.meter).map(meter -> meter.name));
            case 3 -> search();
            case 4 ->
                choice(
                        "code",
                        row -> row.code,
                        Stream.concat(CODES.stream(), Stream.of("A1\0")).toList());
            case 5 -> choice("grade", row -> row.grade, List.of(Reading.Grade.values()));
            case 6 -> choice("checked", row -> row.checked, List.of(true, false));
            case 7 ->
                range(
                        "amount",
                        row -> row.amount == null ? null : new BigDecimal(row.amount),
                        NUMBERS.stream().map(BigDecimal::new).toList());
            case 8 ->
                range(
                        "price",
                        row -> row.price,
                        NUMBERS.stream().map(BigDecimal::new).toList());
            case 9 -> range("due", row -> row.due, DAYS);
            case 10 ->
                random.nextInt(4) == 0
                        ? range(
                                "taken",
                                row -> row.taken,
                                DAYS.stream()
                                        .map(day -> day.atStartOfDay(ZONE).toInstant())
                                        .toList())
                        : range("taken", row -> row.taken == null ? null : LocalDate.ofInstant(row.taken, ZONE), DAYS);
            case 11 -> range("logged", row -> row.logged == null ? null : row.logged.toLocalDate(), DAYS);
            case 12 -> text("tags", row -> row.tags.stream());
            case 13 -> text("spares.name", row -> row.spares.stream().map(meter -> meter.name));
            // Within an "or", so that its bounds meet no others on the same path.
            default ->
                new Case(
                        RowFilter.or(
                                RowFilter.and(RowFilter.atLeast("spares.id", 3), RowFilter.atMost("spares.id", 4)),
                                RowFilter.oneOf("spares.id", 0)),
                        row -> row.spares.stream().anyMatch(meter -> meter.id == 0 || meter.id == 3 || meter.id == 4));
        };
    }

    private Case text(String key, Function<Reading, Stream<String>> texts) {
        String wanted = pick(WANTED);
        return random.nextInt(4) == 0
                ? new Case(
                        RowFilter.empty(key), row -> texts.apply(row).allMatch(text -> text == null || text.isEmpty()))
                : new Case(
                        RowFilter.contains(key, wanted), row -> texts.apply(row).anyMatch(text -> has(text, wanted)));
    }

    private Case search() {
        List<String> words = some(List.of("OAK", "k d", "a", "%", "_", "\\", "'", "1", "\0"), 1);
        return new Case(
                RowFilter.search(words.stream()
                        .map(word -> word.contains(" ") ? '"' + word + '"' : word)
                        .collect(Collectors.joining("  "))),
                row -> words.stream()
                        .allMatch(word -> has(row.note, word)
                                || has(row.code, word)
                                || (row.meter != null && has(row.meter.name, word))));
    }

    private <V> Case choice(String key, Function<Reading, V> value, List<V> options) {
        List<V> chosen = some(options, 1);
        return random.nextInt(5) == 0
                ? new Case(RowFilter.empty(key), row -> value.apply(row) == null)
                : new Case(
                        RowFilter.oneOf(key, chosen),
                        row -> chosen.stream().anyMatch(option -> option.equals(value.apply(row))));
    }

    private <V extends Comparable<? super V>> Case range(String key, Function<Reading, V> value, List<V> bounds) {
        V one = pick(bounds);
        V other = pick(bounds);
        Function<Predicate<V>, Predicate<Reading>> on =
                test -> row -> value.apply(row) != null && test.test(value.apply(row));
        return switch (random.nextInt(5)) {
            case 0 -> new Case(RowFilter.atLeast(key, one), on.apply(own -> own.compareTo(one) >= 0));
            case 1 -> new Case(RowFilter.atMost(key, one), on.apply(own -> own.compareTo(one) <= 0));
            case 2 -> new Case(RowFilter.lessThan(key, one), on.apply(own -> own.compareTo(one) < 0));
            case 3 ->
                new Case(
                        RowFilter.oneOf(key, one, other),
                        on.apply(own -> own.compareTo(one) == 0 || own.compareTo(other) == 0));
            default -> new Case(RowFilter.empty(key), row -> value.apply(row) == null);
        };
    }

    private static boolean has(String text, String part) {
        return text != null
                && Pattern.compile(part, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                        .matcher(text)
                        .find();
    }

    private <V> List<V> some(List<V> all, int least) {
        return Stream.generate(() -> pick(all))
                .limit(least + random.nextInt(3))
                .distinct()
                .toList();
    }

    private <V> V pick(List<V> all) {
        return all.get(random.nextInt(all.size()));
    }

    private <V> V orNull(V value) {
        return random.nextInt(6) == 0 ? null : value;
    }
}
