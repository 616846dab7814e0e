package org.vaadin.addons.pagewise.internal.list;

/** The lists' refusals of bad settings. */
public final class Checks {
    private Checks() {}

    public static int atLeast(int lowest, String name, int value) {
        if (value < lowest) {
            throw new IllegalArgumentException(name + " must be at least " + lowest + ", but was " + value);
        }
        return value;
    }

    public static void apart(boolean together, String one, String other) {
        if (together) {
            throw new IllegalStateException(one + " cannot be combined with " + other);
        }
    }
}
