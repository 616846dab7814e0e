package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;
import java.math.BigDecimal;

/**
 * One number or date over all rows of a filter. Nulls take no part in it.
 *
 * @param type the boxed class of the property
 */
public record Measure(Operation operation, String property, Class<?> type) implements Serializable {
    /** What is worked out. */
    public enum Operation {
        SUM,
        COUNT,
        MIN,
        MAX
    }

    /** SQLite keeps decimals as doubles. In millionths they are whole numbers, which doubles add exactly. */
    public static final int PARTS_OF_ONE = 1_000_000;

    public boolean addsDecimals() {
        return operation == Operation.SUM && type == BigDecimal.class;
    }

    /** PostgreSQL adds a {@code real} column in single precision. Multiplied by 1.0, it is a double on every database. */
    public boolean addsFloats() {
        return operation == Operation.SUM && (type == Double.class || type == Float.class);
    }

    /** Returns whether the values must be widened before they are added, as their own type could overflow. */
    public boolean addsWholeNumbers() {
        return operation == Operation.SUM && !addsDecimals() && !addsFloats();
    }
}
