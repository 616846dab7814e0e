package org.vaadin.addons.pagewise.internal.url;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a link as people type, mail and paste it. The text as it stands always comes first, so no link changes its meaning. */
public final class Spellings {
    private static final int LONGEST = 2_000;
    private static final Pattern ENTITY =
            Pattern.compile("(?i)&(amp|quot|apos|lt|gt|nbsp|#[0-9]{1,5}|#x[0-9a-f]{1,4});");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">", "nbsp", " ");
    private static final String OPENERS = " \"'`<([{*“”‘’«„";
    private static final String CLOSERS = " \"'`>)]}*“”‘’».,;:!?/\\…。、";

    /** Signs that are part of the meaning: "under 100", an accountant's minus, and a number that goes on. */
    private static final Pattern MEANINGFUL_SIGNS = Pattern.compile("<[^>]*|\\([\\d.,' ]+\\)\\W*|.*\\d(\\.\\.+|…)\\W*");

    /** Other ways to write a name's ending, as in {@code total>=5}, whose name is {@code total>}. */
    private static final Map<String, String> ENDINGS = Map.of(
            "\\[\\d*]$",
            "",
            " ?!$",
            ".not",
            " ?>$",
            ".gte",
            " ?<$",
            ".lte",
            "(?i)(?:__?|\\[)(gte?|lte?|not|ne|eq|in)]?$",
            ".$1");

    private Spellings() {}

    /** Returns the first tidied form of a text that a parser takes. The parser may throw anything, or return null. */
    public static <V> Optional<V> read(String text, Function<String, ? extends @Nullable V> parser) {
        return forms(text).stream()
                .<V>flatMap(form -> {
                    try {
                        return Stream.ofNullable(parser.apply(form));
                    } catch (RuntimeException notThisOne) {
                        return Stream.empty();
                    }
                })
                .findFirst();
    }

    /** Reads one value or, failing that, a list such as {@code OPEN,PAID}. It is empty unless every part is read. */
    public static <V> List<V> readSeveral(String text, Function<String, Optional<V>> reader) {
        Optional<V> one = reader.apply(text);
        // "101,102" may be one number or two.
        if (one.isPresent()
                && text.matches("\\D*[1-9]\\d\\d(,[1-9]\\d\\d)+\\D*")
                && one.equals(reader.apply(text.replace(",", "")))) {
            return List.of();
        }
        // "1,234" is no list, whichever number it is.
        if (one.isPresent() || text.length() > LONGEST || text.matches("\\D*\\d{1,3},\\d{3}\\D*")) {
            return one.stream().toList();
        }
        List<Optional<V>> parts = Stream.of(text.split("[,;|]", -1))
                .filter(part -> !part.isBlank())
                .map(reader)
                .toList();
        return parts.stream().allMatch(Optional::isPresent)
                ? parts.stream().flatMap(Optional::stream).toList()
                : List.of();
    }

    /** Returns the option that has a name, or else the only one that has it but for its case and what parts its words. */
    public static <V> Optional<V> choose(String text, Collection<V> options, Function<V, String> name) {
        Optional<V> exact = options.stream()
                .filter(option -> name.apply(option).equals(text))
                .findFirst();
        String wanted = fold(text);
        List<V> alike = exact.isPresent()
                ? List.of()
                : options.stream()
                        .filter(option -> fold(name.apply(option)).equals(wanted))
                        .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : exact;
    }

    /** Returns whether a parameter in a link is another spelling of a name. Escaping a link for HTML puts "amp;" before it. */
    static boolean isSameName(String inLink, String name) {
        if (inLink.length() > LONGEST) {
            return false;
        }
        String bare = plain(inLink).replaceFirst("(?i)^(amp;|[?\\s])+", "").strip();
        return bare.equalsIgnoreCase(name)
                || (name.regionMatches(true, 0, bare, 0, 1)
                        && ENDINGS.entrySet().stream()
                                .anyMatch(ending -> bare.replaceFirst(ending.getKey(), ending.getValue())
                                        .equalsIgnoreCase(name)));
    }

    private static String fold(String text) {
        // A leading hyphen is a sign.
        return plain(text)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace("\u0307", "")
                .replaceAll("(?<=\\p{L})[-_ ]+|(?<=[^-_ ])[-_ ]+(?=\\p{L})", "");
    }

    private static Set<String> forms(String text) {
        Set<String> forms = new LinkedHashSet<>(List.of(text));
        if (text.length() > LONGEST) {
            return forms;
        }
        String form = plain(unescape(text));
        forms.add(form);
        if (MEANINGFUL_SIGNS.matcher(form).matches()) {
            return forms;
        }
        // One sign at a time, as the value itself may end in one.
        for (int taken = 0; taken < 8 && !form.isEmpty(); taken++) {
            if (OPENERS.indexOf(form.charAt(0)) >= 0) {
                form = form.substring(1);
            } else if (CLOSERS.indexOf(form.charAt(form.length() - 1)) >= 0) {
                form = form.substring(0, form.length() - 1);
            }
            forms.add(form);
        }
        forms.removeIf(each -> each.isEmpty() && !text.isEmpty());
        return forms;
    }

    private static String plain(String text) {
        // Not NFKC alone, which would make 5² into 52.
        StringBuilder plain = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(sign -> {
            if (Character.isWhitespace(sign) || Character.isSpaceChar(sign)) {
                plain.append(' ');
            } else if (sign >= '！' && sign <= '～') {
                plain.appendCodePoint(sign - '！' + '!');
            } else if (Character.isDigit(sign)) {
                plain.append(Character.digit(sign, 10));
            } else if (sign == '−' || Character.getType(sign) == Character.DASH_PUNCTUATION) {
                plain.append('-');
            } else if (Character.getType(sign) != Character.FORMAT) {
                plain.appendCodePoint(sign);
            }
        });
        return plain.toString().strip().replaceAll(" +", " ");
    }

    private static String unescape(String text) {
        String decoded;
        try {
            // A link that went through a redirect may be encoded twice.
            decoded = URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException plainPercentSign) {
            decoded = text;
        }
        return ENTITY.matcher(decoded).replaceAll(entity -> {
            String name = entity.group(1).toLowerCase(Locale.ROOT);
            return Matcher.quoteReplacement(
                    name.startsWith("#")
                            ? Character.toString(
                                    name.startsWith("#x")
                                            ? Integer.parseInt(name.substring(2), 16)
                                            : Integer.parseInt(name.substring(1)))
                            : ENTITIES.getOrDefault(name, ""));
        });
    }
}
