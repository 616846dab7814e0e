package org.vaadin.addons.pagewise.benchmark;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Serializable;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.spring.BoundSql;
import org.vaadin.addons.pagewise.spring.JdbcSource;

/** The process that ExportBenchmark starts. It prints a name and the milliseconds for each export. */
public final class ExportRace {
    static final int ROWS = 1_000_000;

    private static final int ROUNDS = 15;
    private static final List<String> HEADERS = List.of("Id", "Zone", "Weight", "Label", "Sent");
    private static final JdbcSource.Mapper<Line> MAPPER = (row, index) -> new Line(
            row.getLong("id"),
            row.getInt("zone"),
            row.getInt("weight"),
            row.getString("label"),
            row.getObject("sent", LocalDate.class));

    private final JdbcClient client;

    private ExportRace(JdbcClient client) {
        this.client = client;
    }

    public static void main(String[] args) throws Exception {
        ExportRace race = new ExportRace(JdbcClient.create(new SingleConnectionDataSource(args[0], args[1], "", true)));
        // The first round warms up.
        for (int round = 0; round <= ROUNDS; round++) {
            byte[] ours = time("CSV, Export", round, out -> race.export().writeCsv(out));
            if (!Arrays.equals(ours, time("CSV, by hand", round, race::csvByHand))) {
                throw new IllegalStateException("The two CSV files differ");
            }
            time("XLSX, Export", round, out -> race.export().writeXlsx(out));
            time("XLSX, by hand", round, race::xlsxByHand);
        }
    }

    private static byte[] time(String name, int round, Writing writing) throws Exception {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        long start = System.nanoTime();
        writing.to(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        if (round > 0) {
            System.out.println("A million rows as " + name + " (ms)\t" + (System.nanoTime() - start) / 1e6);
        }
        return digest.digest();
    }

    private Export<Line> export() {
        PaginatedGrid<Line> grid = new PaginatedGrid<>();
        grid.setDataProvider(JdbcSource.of(
                client,
                BoundSql.of("SELECT id, zone, weight, label, sent FROM parcel"),
                MAPPER,
                Map.of("id", "id"),
                "id",
                Line::id));
        return Export.allRows(grid)
                .column("Id", Line::id)
                .column("Zone", Line::zone)
                .column("Weight", Line::weight)
                .column("Label", Line::label)
                .column("Sent", Line::sent);
    }

    private List<Line> after(long id) {
        return client.sql("SELECT id, zone, weight, label, sent FROM parcel WHERE id > ? ORDER BY id LIMIT 500")
                .param(id)
                .query(MAPPER)
                .list();
    }

    private void csvByHand(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        text.write(String.join(",", HEADERS) + "\r\n");
        for (List<Line> batch = after(0);
                !batch.isEmpty();
                batch = after(batch.get(batch.size() - 1).id())) {
            for (Line line : batch) {
                text.write(line.id + "," + line.zone + "," + line.weight + "," + line.label + "," + line.sent + "\r\n");
            }
        }
        text.flush();
    }

    private void xlsxByHand(OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "By hand", null);
        Worksheet sheet = workbook.newWorksheet("Sheet1");
        HEADERS.forEach(header -> sheet.inlineString(0, HEADERS.indexOf(header), header));
        int row = 1;
        for (List<Line> batch = after(0);
                !batch.isEmpty();
                batch = after(batch.get(batch.size() - 1).id())) {
            for (Line line : batch) {
                sheet.value(row, 0, line.id);
                sheet.value(row, 1, line.zone);
                sheet.value(row, 2, line.weight);
                sheet.inlineString(row, 3, line.label);
                sheet.value(row, 4, line.sent);
                sheet.style(row++, 4).format("yyyy-mm-dd").set();
            }
            sheet.flush();
        }
        workbook.finish();
    }

    private interface Writing {
        void to(OutputStream out) throws IOException;
    }

    public record Line(long id, int zone, int weight, String label, LocalDate sent) implements Serializable {}
}
