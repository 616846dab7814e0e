package org.vaadin.addons.pagewise.internal.filter;

import java.util.List;
import java.util.regex.Pattern;
import org.vaadin.addons.pagewise.filter.RowFilter;

/** Splits a search into words. */
public final class SearchWords {
    /** Phones and word processors type curled quotes. A quote within a word, as in {@code 27"}, is a plain character. */
    private static final Pattern WORD =
            Pattern.compile("[\"“”„]([^\"“”]*)[\"“”]?|(\\S+)", Pattern.UNICODE_CHARACTER_CLASS);

    private SearchWords() {}

    public static List<String> of(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .filter(word -> !word.isBlank())
                .distinct()
                .toList();
    }

    /** Spells a search out: each word is in one key or another. */
    public static RowFilter expand(String text, List<String> keys) {
        if (keys.isEmpty()) {
            throw nowhereToLook();
        }
        return Node.join(
                Op.AND,
                of(text).stream()
                        .map(word -> Node.join(
                                Op.OR,
                                keys.stream()
                                        .map(key -> RowFilter.contains(key, word))
                                        .toList()))
                        .toList());
    }

    static IllegalArgumentException nowhereToLook() {
        return new IllegalArgumentException(
                "A search has no keys to look in. Name them with Filtering.search, and hand on Filtering.getCondition().");
    }
}
