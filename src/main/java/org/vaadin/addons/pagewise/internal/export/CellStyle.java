package org.vaadin.addons.pagewise.internal.export;

import java.io.Serializable;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** How a column's numbers or dates are shown. */
public interface CellStyle extends Serializable {

    /** Returns no more of a value than is shown, such as a rounded number. */
    default Object shown(Object value) {
        return value;
    }

    /** Returns the spreadsheet's format code for numbers with so many decimals, or null for the default. */
    default @Nullable String numberCode(int decimals) {
        return null;
    }

    /** Returns the spreadsheet's format code for dates and times, or null for the default. */
    default @Nullable String dateCode() {
        return null;
    }

    /** Returns the zone in which instants are shown, if the format has one of its own. */
    default @Nullable ZoneId zone() {
        return null;
    }

    /** A format code that the application has written, if any. */
    record Code(@Nullable String code) implements CellStyle {
        public static final CellStyle NONE = new Code(null);

        @Override
        public @Nullable String numberCode(int decimals) {
            return code;
        }

        @Override
        public @Nullable String dateCode() {
            return code;
        }
    }

    /** Returns a part of a format code that shows a text as it is. */
    static String literal(String text) {
        return text.isEmpty() ? "" : '"' + text.replace("\"", "\"\\\"\"") + '"';
    }
}
