package org.vaadin.addons.pagewise.internal.filter;

import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.pagewise.filter.RowFilter;

/** Keeps a filter within what every database takes. The limits lie well above what people type. */
public final class FilterLimits {
    public static final int CONDITIONS = 50;
    public static final int DEPTH = 10;
    public static final int VALUES = 200;
    public static final int WORDS = 20;
    public static final int LENGTH = 500;

    private FilterLimits() {}

    /** Refuses a filter that is beyond a limit. */
    public static final class Exceeded extends IllegalArgumentException {
        Exceeded(String what, int limit) {
            super("A filter may have at most " + limit + " " + what);
        }
    }

    /** Returns whether a text from the browser may go to a back end. PostgreSQL refuses a NUL. */
    public static boolean isPlain(String text) {
        return text.length() <= LENGTH && text.indexOf('\0') < 0;
    }

    public static void require(int amount, int limit, String what) {
        if (amount > limit) {
            throw new Exceeded(what, limit);
        }
    }

    static void check(RowFilter filter) {
        List<Node> tests = new ArrayList<>();
        collect(filter, 1, tests);
        require(tests.stream().mapToInt(test -> test.values().size()).sum(), VALUES, "values");
        for (Node test : tests) {
            test.values()
                    .forEach(value ->
                            require(value instanceof String text ? text.length() : 0, LENGTH, "characters in a text"));
        }
        require(
                tests.stream()
                        .filter(test -> test.op() == Op.SEARCH)
                        .mapToInt(test -> SearchWords.of((String) test.value()).size())
                        .sum(),
                WORDS,
                "words to search for");
    }

    private static void collect(RowFilter filter, int depth, List<Node> tests) {
        require(depth, DEPTH, "levels");
        Node node = Node.of(filter);
        if (node.parts().isEmpty()) {
            tests.add(node);
        }
        require(tests.size(), CONDITIONS, "conditions");
        node.parts().forEach(part -> collect(part, depth + 1, tests));
    }
}
