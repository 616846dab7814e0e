package org.vaadin.addons.pagewise.internal.filter;

/** The kinds of node in a filter. */
public enum Op {
    AND("and"),
    OR("or"),
    NOT("not"),
    CONTAINS("contains"),
    ONE_OF("is"),
    AT_LEAST("gte"),
    AT_MOST("lte"),
    LESS_THAN("lt"),
    WITHIN("within"),
    EMPTY("empty"),
    SEARCH("search");

    private final String word;

    Op(String word) {
        this.word = word;
    }

    /** Returns the name in URLs and saved states, which must never change. */
    public String word() {
        return word;
    }

    public boolean hasParts() {
        return this == AND || this == OR || this == NOT;
    }

    public boolean isBound() {
        return this == AT_LEAST || this == AT_MOST || this == LESS_THAN;
    }
}
