package org.vaadin.addons.pagewise.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void showsTheTestThatRunsHere() throws IOException {
        Path test = Path.of("src/test/java/org/vaadin/addons/pagewise/example/TicketsViewTest.java");
        assertThat(Files.readString(Path.of("docs", "testing.md"))).contains(Files.readString(test));
    }
}
