package example;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.hierarchy.AbstractBackEndHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.export.ExportButton;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;

/** A paged tree with cascading selection, and a plain one without. Row 7 has the children 7.1 to 7.3, which have three each. */
@Route("tree")
@AnonymousAllowed
public class TreeView extends VerticalLayout {
    public TreeView() {
        UI.getCurrent().setLocale(Locale.ENGLISH);
        Outline outline = new Outline();
        PaginatedTreeGrid<String> tree = withColumns(new PaginatedTreeGrid<>(5));
        tree.setDataProvider(outline);
        UrlBinding.bind(tree);
        Selection<String> selection = SelectionColumn.addTo(tree).getSelection();
        selection.setCascading(true);
        SelectionBar bar = new SelectionBar(selection);
        bar.addActions(
                new BulkAction<>("Delete", selection, ForkJoinPool.commonPool(), outline.deleted::addAll),
                new ExportButton(
                        "Export", "tree.csv", () -> Export.selected(selection).columnsOf(tree)));

        Span report = new Span();
        report.setId("report");
        Button queries =
                new Button("Queries", event -> report.setText(outline.rootQueries.getAndSet(0) + " for roots"));
        queries.setId("queries");
        Button find = new Button("Find", event -> tree.scrollToItem("48.3.3"));
        find.setId("find");
        Button end = new Button("End", event -> {
            tree.expand("1000");
            tree.scrollToEnd();
        });
        end.setId("end");

        TreeGrid<String> plain = withColumns(new TreeGrid<>(new Outline()));
        SelectionColumn.addTo(plain);
        add(bar, tree, new PaginationControls(), new HorizontalLayout(queries, find, end, report), plain);
    }

    private static <G extends TreeGrid<String>> G withColumns(G tree) {
        tree.addHierarchyColumn(number -> number).setHeader("Section");
        tree.addColumn(String::length).setHeader("Length");
        tree.setHeight("450px");
        return tree;
    }

    private static final class Outline extends AbstractBackEndHierarchicalDataProvider<String, Void> {
        final Set<String> deleted = ConcurrentHashMap.newKeySet();
        final AtomicInteger rootQueries = new AtomicInteger();

        /** An override on Vaadin 25, and found by its name on 24. */
        public String getParent(String section) {
            return section.contains(".") ? section.substring(0, section.lastIndexOf('.')) : null;
        }

        @Override
        public boolean hasChildren(String section) {
            return under(section).findAny().isPresent();
        }

        @Override
        public int getChildCount(HierarchicalQuery<String, Void> query) {
            return (int) under(query.getParent()).count();
        }

        @Override
        protected Stream<String> fetchChildrenFromBackEnd(HierarchicalQuery<String, Void> query) {
            return under(query.getParent()).skip(query.getOffset()).limit(query.getLimit());
        }

        private Stream<String> under(String parent) {
            rootQueries.addAndGet(parent == null ? 1 : 0);
            int children =
                    parent == null ? 1_000 : parent.equals("1000") ? 250 : parent.split("\\.").length < 3 ? 3 : 0;
            return IntStream.rangeClosed(1, children)
                    .mapToObj(number -> (parent == null ? "" : parent + ".") + number)
                    .filter(section -> !deleted.contains(section));
        }
    }
}
