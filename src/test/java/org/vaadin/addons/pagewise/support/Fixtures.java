package org.vaadin.addons.pagewise.support;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSortOrder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.model.Pagination;

public final class Fixtures {
    private Fixtures() {}

    /** Ten rows a page, with the sortable columns "id" and "group". */
    public static PaginatedGrid<Row> grid() {
        return withColumns(new PaginatedGrid<>(10));
    }

    public static PaginatedGrid<Row> grid(Backend backend) {
        PaginatedGrid<Row> grid = grid();
        grid.setDataProvider(backend);
        return grid;
    }

    public static <G extends Grid<Row>> G withColumns(G grid) {
        grid.addColumn(Row::getId).setHeader("Id").setKey("id").setSortable(true);
        grid.addColumn(Row::getGroup).setHeader("Group").setKey("group").setSortable(true);
        return grid;
    }

    public static void sortDescending(Grid<Row> grid, String key) {
        grid.sort(GridSortOrder.desc(grid.getColumnByKey(key)).build());
    }

    /** Records events as "page 1>2", with "user" added for the user's, and as "correction 10>9". */
    public static List<String> recordEvents(Pagination pagination) {
        List<String> events = new ArrayList<>();
        pagination.addPageChangeListener(event -> events.add(
                "page " + event.getOldPage() + ">" + event.getNewPage() + (event.isFromClient() ? " user" : "")));
        pagination.addPageBoundsCorrectionListener(
                event -> events.add("correction " + event.getRequestedPage() + ">" + event.getCorrectedPage()));
        return events;
    }

    /** Returns the cells of a reference file's lines, without the heading. */
    public static List<String[]> vectors(String file) {
        return resourceText("/vectors/" + file)
                .lines()
                .skip(1)
                .map(line -> line.split("\t"))
                .toList();
    }

    public static String resourceText(String path) {
        try (InputStream in = Fixtures.class.getResourceAsStream(path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] serialize(Object object) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings("unchecked")
    public static <T> T deserialize(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return (T) in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
