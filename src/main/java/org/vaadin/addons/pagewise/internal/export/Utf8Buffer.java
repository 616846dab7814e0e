package org.vaadin.addons.pagewise.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;

/** Collects text as UTF-8. Numbers and dates go straight to bytes, as a string for each cell is most of a file's cost. */
final class Utf8Buffer implements Serializable {
    private byte[] bytes = new byte[1024];
    private int size;

    int size() {
        return size;
    }

    void append(String text) {
        append(text.getBytes(StandardCharsets.UTF_8));
    }

    void append(byte[] encoded) {
        int start = extend(encoded.length);
        System.arraycopy(encoded, 0, bytes, start, encoded.length);
    }

    /** Is quicker for a few characters. */
    void appendAscii(String text) {
        int start = extend(text.length());
        for (int i = 0; i < text.length(); i++) {
            bytes[start + i] = (byte) text.charAt(i);
        }
    }

    void append(char character) {
        if (character < 0x80) {
            int at = extend(1);
            bytes[at] = (byte) character;
        } else {
            append(String.valueOf(character));
        }
    }

    void append(long number) {
        if (number < 0 || number > Integer.MAX_VALUE) {
            append(Long.toString(number));
            return;
        }
        int digits = 1;
        for (long limit = 10; number >= limit; limit *= 10) {
            digits++;
        }
        appendDigits((int) number, digits);
    }

    /** Writes what the date's {@code toString} gives. */
    void append(LocalDate day) {
        if (day.getYear() < 0 || day.getYear() > 9999) {
            append(day.toString());
            return;
        }
        appendDigits(day.getYear(), 4);
        append('-');
        appendDigits(day.getMonthValue(), 2);
        append('-');
        appendDigits(day.getDayOfMonth(), 2);
    }

    void cutTo(int formerSize) {
        size = formerSize;
    }

    /** Returns what it holds, and starts again. */
    String takeText() {
        String text = new String(bytes, 0, size, StandardCharsets.UTF_8);
        size = 0;
        return text;
    }

    /** Writes what it holds, and starts again. */
    void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    private void appendDigits(int number, int digits) {
        int start = extend(digits);
        int rest = number;
        for (int at = size - 1; at >= start; at--) {
            bytes[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
    }

    /** Adds room at the end, and returns where that starts. */
    private int extend(int length) {
        int start = size;
        size += length;
        if (size > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size, bytes.length * 2));
        }
        return start;
    }
}
