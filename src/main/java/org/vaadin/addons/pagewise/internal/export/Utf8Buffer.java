package org.vaadin.addons.pagewise.internal.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Collects text as UTF-8. Numbers and dates go straight to bytes, as a string for each cell is most of a file's cost. */
final class Utf8Buffer implements Serializable {
    /** The two digits of each number under 100, which halves the divisions. */
    private static final byte[] PAIRS = IntStream.range(100, 200)
            .mapToObj(number -> String.valueOf(number).substring(1))
            .collect(Collectors.joining())
            .getBytes(StandardCharsets.US_ASCII);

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
        int rest = (int) number;
        int digits = 1;
        for (int limit = 10; digits < 10 && rest >= limit; limit *= 10) {
            digits++;
        }
        int start = extend(digits);
        for (int at = size - 2; at >= start; at -= 2) {
            putPair(at, rest % 100);
            rest /= 100;
        }
        if (digits % 2 == 1) {
            bytes[start] = (byte) ('0' + rest);
        }
    }

    /** Writes what the date's {@code toString} gives. */
    void append(LocalDate day) {
        if (day.getYear() < 0 || day.getYear() > 9999) {
            append(day.toString());
            return;
        }
        int start = extend(10);
        putPair(start, day.getYear() / 100);
        putPair(start + 2, day.getYear() % 100);
        bytes[start + 4] = '-';
        putPair(start + 5, day.getMonthValue());
        bytes[start + 7] = '-';
        putPair(start + 8, day.getDayOfMonth());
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

    private void putPair(int at, int number) {
        bytes[at] = PAIRS[2 * number];
        bytes[at + 1] = PAIRS[2 * number + 1];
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
