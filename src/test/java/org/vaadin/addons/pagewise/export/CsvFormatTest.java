package org.vaadin.addons.pagewise.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.support.UiTest;

class CsvFormatTest extends UiTest {
    private static final CsvFormat PLAIN = CsvFormat.RFC_4180;

    private final Export<Object> mixed = ReadBack.rowsOf("=a b")
            .column("T", value -> value)
            .column("N", value -> new BigDecimal("-1.5"))
            .column("D", value -> LocalDate.of(2026, 1, 2))
            .column("E", value -> null);

    private String text(CsvFormat format) throws IOException {
        return new String(ReadBack.bytes(mixed, format), StandardCharsets.UTF_8);
    }

    @Test
    void eachSettingChangesItsPartAlone() throws IOException {
        CsvFormat bare = PLAIN.withHeader(false).withLineEnd("\n");
        assertThat(text(bare)).isEqualTo("'=a b,-1.5,2026-01-02,\n");
        assertThat(text(bare.withFormulaProtection(false).withSeparator('\t'))).isEqualTo("=a b\t-1.5\t2026-01-02\t\n");
        assertThat(text(bare.withQuoting(CsvFormat.Quoting.TEXT))).isEqualTo("\"'=a b\",-1.5,2026-01-02,\n");
        assertThat(text(bare.withQuoting(CsvFormat.Quoting.ALL))).isEqualTo("\"'=a b\",\"-1.5\",\"2026-01-02\",\"\"\n");
        assertThat(text(bare.withDecimalMark(','))).isEqualTo("'=a b,\"-1,5\",2026-01-02,\n");
        assertThat(text(bare.withSeparator('-'))).isEqualTo("'=a b-\"-1.5\"-\"2026-01-02\"-\n");
        assertThat(text(PLAIN.withByteOrderMark(true))).isEqualTo("\uFEFF" + text(PLAIN));
        assertThat(text(CsvFormat.excel(Locale.US).withByteOrderMark(false))).isEqualTo(text(PLAIN));
        assertThat(text(PLAIN)).isEqualTo("T,N,D,E\r\n'=a b,-1.5,2026-01-02,\r\n");
        assertThatThrownBy(() -> PLAIN.withSeparator('"')).hasMessageContaining("separator");
        assertThatThrownBy(() -> PLAIN.withLineEnd(";")).hasMessageContaining("line end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void awkwardTextComesBackInAnyDialect(String name) throws IOException {
        Random random = new Random(name.hashCode());
        List<String> bits = List.of(
                " ",
                "\t",
                "\r",
                "\n",
                "\"",
                ",",
                ";",
                "|",
                "=",
                "\\",
                "\0",
                "\u001b",
                "\u0085",
                "\u00a0",
                "\u2028",
                "\u200f",
                "\uFEFF",
                "\uFFFF",
                "é",
                "e\u0301",
                "👩‍👩‍👧",
                "_x000D_",
                "_",
                "]]>",
                "&#13;",
                "007",
                "a");
        Object[] texts = Stream.generate(() -> random.ints(1 + random.nextInt(5), 0, bits.size())
                        .mapToObj(bits::get)
                        .collect(Collectors.joining()))
                .limit(2_000)
                .toArray();
        Export<Object> export = ReadBack.rowsOf(texts).column("Text", value -> value);
        Charset charset = Charset.forName(name);
        for (char separator : ",;\t |".toCharArray()) {
            CsvFormat format =
                    PLAIN.withCharset(charset).withSeparator(separator).withFormulaProtection(false);
            assertThat(ReadBack.parse(
                                    new String(ReadBack.bytes(export, format), charset),
                                    CSVFormat.RFC4180
                                            .builder()
                                            .setDelimiter(separator)
                                            .get())
                            .stream()
                            .skip(1)
                            .<Object>map(fields -> String.join("<split>", fields)))
                    .containsExactly(texts);
        }
        assertThat(ReadBack.shown(ReadBack.sheet(export)).stream().skip(1).toArray())
                .isEqualTo(texts);
    }

    @Test
    void aFileHasOneByteOrderMarkAtMost() throws IOException {
        CsvFormat marked = PLAIN.withByteOrderMark(true);
        assertThat(ReadBack.bytes(mixed, marked.withCharset(StandardCharsets.UTF_16)))
                .startsWith(0xFE, 0xFF, 0, 'T');
        assertThat(ReadBack.bytes(mixed, marked.withCharset(StandardCharsets.UTF_16LE)))
                .startsWith(0xFF, 0xFE, 'T', 0);
        assertThat(ReadBack.bytes(mixed, marked.withCharset(StandardCharsets.ISO_8859_1)))
                .startsWith('T');
    }

    @Test
    void textThatTheCharsetCannotHoldIsAnError() {
        Charset western = Charset.forName("windows-1252");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Export<Object> export =
                ReadBack.rowsOf("5 €", "Łódź").column("No.", value -> 1).column("City", value -> value);
        assertThatThrownBy(() -> export.writeCsv(out, PLAIN.withCharset(western)))
                .hasMessageContainingAll("Row 2", "U+0141", "'City'", "windows-1252");
        assertThat(out.toString(western))
                .isEqualTo("No.,City\r\n1,5 €\r\n\"INCOMPLETE: this export failed after 1 rows");
        assertThatThrownBy(() ->
                        ReadBack.csv(ReadBack.rowsOf("cut 😀".substring(0, 5)).column("Text", value -> value)))
                .hasMessageContainingAll("U+D83D", "UTF-8");
    }
}
