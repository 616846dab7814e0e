package org.vaadin.addons.pagewise.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.spring.ParcelDatabase;

/** A million rows from PostgreSQL to CSV and XLSX, in a JVM with a heap of 128 MB. */
class ExportBenchmark {
    @Test
    void againstAHandWrittenLoop() throws Exception {
        Samples samples = new Samples();
        try (ParcelDatabase database = ParcelTable.filled(ExportRace.ROWS);
                Connection connection = database.jdbc.getDataSource().getConnection()) {
            DatabaseMetaData about = connection.getMetaData();
            Process race = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx128m",
                            "-cp",
                            System.getProperty("java.class.path"),
                            ExportRace.class.getName(),
                            about.getURL(),
                            about.getUserName())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(race.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(race.waitFor()).as(output).isZero();
            output.lines()
                    .map(line -> line.split("\t"))
                    .filter(parts -> parts.length == 2)
                    .forEach(parts -> samples.record(parts[0], Double.valueOf(parts[1])));
        }
        samples.report();
    }
}
