package org.vaadin.addons.pagewise.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class Utf8BufferTest {
    @Test
    void writesWhatAStringBuilderWould() throws IOException {
        Utf8Buffer buffer = new Utf8Buffer();
        StringBuilder expected = new StringBuilder();
        for (long edge : List.of(0L, 10L, 100L, 1_000_000_000L, (long) Integer.MAX_VALUE, Long.MAX_VALUE)) {
            for (long number : List.of(edge - 1, edge, edge + 1, -edge)) {
                buffer.append(number);
                buffer.append('؛');
                expected.append(number).append('؛');
            }
        }
        for (int year : List.of(-1, 0, 7, 999, 2024, 9999, 10_000)) {
            for (LocalDate day : List.of(LocalDate.of(year, 1, 9), LocalDate.of(year, 12, 31))) {
                buffer.append(day);
                buffer.append(',');
                expected.append(day).append(',');
            }
        }
        String text = "Größe 😀".repeat(1000);
        buffer.append(text);

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        buffer.drainTo(out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(expected + text);
        assertThat(buffer.size()).isZero();
    }
}
