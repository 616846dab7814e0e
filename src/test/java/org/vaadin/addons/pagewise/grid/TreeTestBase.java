package org.vaadin.addons.pagewise.grid;

import com.vaadin.flow.component.treegrid.TreeGrid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.support.Forest;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Trees;
import org.vaadin.addons.pagewise.support.UiTest;

/** A tree of 23 roots, five to a page. */
abstract class TreeTestBase extends UiTest {
    final Forest forest = new Forest(23);
    final PaginatedTreeGrid<Row> tree = Trees.withColumns(new PaginatedTreeGrid<>(5));
    final FilterSetter<Integer> filter = tree.setItemsWithFilter(forest);

    List<Integer> shown() {
        return shown(tree);
    }

    List<Integer> shown(TreeGrid<Row> any) {
        return Row.ids(Trees.shown(any, this::respond));
    }

    void expand(TreeGrid<Row> any, int... ids) {
        any.expand(IntStream.of(ids).mapToObj(Row::new).toList());
        shown(any);
    }

    void goTo(int page) {
        tree.setCurrentPage(page);
        shown();
    }

    List<String> takeRootCalls() {
        return forest.takeCalls().stream()
                .filter(call -> call.endsWith("under 0"))
                .toList();
    }

    static List<Integer> exported(Export<Row> export) {
        return csv(export.column("Id", Row::getId))
                .lines()
                .skip(1)
                .map(Integer::valueOf)
                .toList();
    }

    static String csv(Export<Row> export) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            export.writeCsv(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8).replace("\uFEFF", "");
    }
}
