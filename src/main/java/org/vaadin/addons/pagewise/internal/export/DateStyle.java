package org.vaadin.addons.pagewise.internal.export;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Java date format as a spreadsheet can show it. A formatter does not tell its pattern, so that is read from what it
 * makes of some times.
 *
 * @param fields the letters of the Java pattern that it shows
 */
public record DateStyle(
        String dateCode, String fields, @Nullable ZoneId zone) implements CellStyle {
    /** Between them, no two fields look alike. */
    private static final List<LocalDateTime> PROOFS = List.of(
            LocalDateTime.of(2047, 1, 5, 18, 8, 9, 234_000_000),
            LocalDateTime.of(1999, 12, 31, 0, 59, 58, 7_000_000),
            LocalDateTime.of(2021, 9, 22, 9, 30, 45),
            LocalDateTime.of(2024, 2, 11, 12, 0));

    /** Pairs of a Java pattern and a spreadsheet's code. */
    private static final List<String> PARTS = List.of(
            ("uuuu=yyyy uu=yy MM=mm M=m MMMM=mmmm LLLL=mmmm MMM=mmm LLL=mmm dd=dd d=d EEEE=dddd EEE=ddd HH=hh H=h"
                            + " hh=hh h=h mm=mm ss=ss .SSS=.000 a=AM/PM")
                    .split(" "));

    /** Windows' numbers for languages, by which a spreadsheet names months and days. */
    private static final List<String> LANGUAGES = List.of(
            ("ar=401 bg=402 ca=403 cs=405 da=406 de=407 el=408 en=409 es=C0A et=425 fi=40B fr=40C he=40D hr=41A hu=40E"
                            + " id=421 it=410 ja=411 ko=412 lt=427 lv=426 nb=414 nl=413 no=414 pl=415 pt=416 ro=418"
                            + " ru=419 sk=41B sl=424 sv=41D th=41E tr=41F uk=422 vi=42A zh=804")
                    .split(" "));

    /** A spreadsheet has one letter for months and minutes, and means minutes by it just after hours or before seconds. */
    private static final Pattern MISREAD = Pattern.compile("[Hh]a?MM?(?!M)|(?<!M)MM?s|(?<![Hh])mm(?!s)");

    /** Returns nothing for a format that a spreadsheet cannot show, such as one with a quarter or an era. */
    public static Optional<DateStyle> of(DateTimeFormatter formatter) {
        try {
            return read(formatter, PROOFS.stream().map(formatter::format).toList(), "", "")
                    .filter(style -> !style.fields.isEmpty() && (style.shows("a") == style.shows("h")))
                    .filter(style -> !MISREAD.matcher(style.fields).find())
                    .map(style -> style.in(formatter.getLocale()));
        } catch (DateTimeException needsAZone) {
            return Optional.empty();
        }
    }

    /** Returns whether it shows a whole day or a time of day, so that a cell can hold that and no more. */
    boolean isWhole() {
        boolean day = shows("u") && shows("ML") && shows("d");
        return (day || (!shows("uMLdE") && shows("Hh"))) && (!shows("ms") || (shows("Hh") && shows("m")));
    }

    @Override
    public Object shown(Object value) {
        if (!(value instanceof LocalDateTime time) || !isWhole() || shows("S")) {
            return value;
        }
        if (!shows("Hh")) {
            return time.toLocalDate();
        }
        LocalDateTime cut =
                time.truncatedTo(shows("s") ? ChronoUnit.SECONDS : shows("m") ? ChronoUnit.MINUTES : ChronoUnit.HOURS);
        return shows("d") ? cut : cut.toLocalTime();
    }

    private boolean shows(String anyOf) {
        return anyOf.chars().anyMatch(letter -> fields.indexOf(letter) >= 0);
    }

    private DateStyle in(Locale locale) {
        return LANGUAGES.stream()
                .filter(entry -> entry.startsWith(locale.getLanguage() + "="))
                .filter(entry -> dateCode.matches("(?s).*(mmm|ddd|AM/PM).*"))
                .findFirst()
                .map(entry -> new DateStyle("[$-" + entry.split("=", 2)[1] + "]" + dateCode, fields, zone))
                .orElse(this);
    }

    /** Takes the next field or letter off the front of all the texts, until they are used up. */
    private static Optional<DateStyle> read(
            DateTimeFormatter formatter, List<String> texts, String code, String fields) {
        if (texts.stream().allMatch(String::isEmpty)) {
            return Optional.of(new DateStyle(code, fields, formatter.getZone()));
        }
        for (String part : PARTS) {
            String[] names = part.split("=", 2);
            DateTimeFormatter field = DateTimeFormatter.ofPattern(names[0], formatter.getLocale());
            Optional<DateStyle> found = without(
                            texts, PROOFS.stream().map(field::format).toList())
                    .flatMap(rest -> read(formatter, rest, code + names[1], fields + names[0]));
            if (found.isPresent()) {
                return found;
            }
        }
        if (texts.get(0).isEmpty()) {
            return Optional.empty();
        }
        String letter = Character.toString(texts.get(0).codePointAt(0));
        // A slash that is not escaped would be the reader's own date separator.
        String literal =
                " :-".contains(letter) ? letter : "./,".contains(letter) ? "\\" + letter : CellStyle.literal(letter);
        String joined = code.endsWith("\"") && literal.length() > 2 && !letter.equals("\"")
                ? code.substring(0, code.length() - 1) + literal.substring(1)
                : code + literal;
        return without(texts, Collections.nCopies(texts.size(), letter))
                .flatMap(rest -> read(formatter, rest, joined, fields));
    }

    private static Optional<List<String>> without(List<String> texts, List<String> starts) {
        List<String> rests = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            if (!texts.get(i).startsWith(starts.get(i))) {
                return Optional.empty();
            }
            rests.add(texts.get(i).substring(starts.get(i).length()));
        }
        return Optional.of(rests);
    }
}
