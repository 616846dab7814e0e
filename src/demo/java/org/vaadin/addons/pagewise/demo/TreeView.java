package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.orderedlayout.HorizontalLayout;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.provider.hierarchy.AbstractBackEndHierarchicalDataProvider;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.springframework.core.task.TaskExecutor;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.SelectionBar;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.demo.TaskTable.Task;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.export.ExportButton;
import org.vaadin.addons.pagewise.grid.PaginatedTreeGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.spring.SpringSources;

/** 100,000 projects in a database, with their phases and steps. */
@Route(value = "tree", layout = DemoLayout.class)
@PageTitle("Tree")
public class TreeView extends VerticalLayout {
    public TreeView(TaskTable table, TaskExecutor applicationTaskExecutor) {
        var tasks = SpringSources.bean(table);
        var tree = new PaginatedTreeGrid<Task>();
        tree.setAriaLabel("Projects");
        tree.setMinHeight("16rem");
        tree.addHierarchyColumn(Task::name).setHeader("Project").setKey("name").setWidth("14rem");
        tree.addColumn(Task::assignee).setHeader("Team").setKey("assignee");
        tree.addColumn(Task::hours).setHeader("Hours").setKey("hours").setTextAlign(ColumnTextAlign.END);
        tree.getColumns().forEach(column -> column.setSortProperty(column.getKey()));
        tree.setTieBreaker("id");

        var filter = tree.setItemsWithFilter(new Tasks(tasks));
        var search = new TextField("Search projects", event -> filter.setFilter(event.getValue()));
        search.setValueChangeMode(ValueChangeMode.LAZY);
        UrlBinding.bind(tree).withParameter("q", search);

        var selection = SelectionColumn.addTo(tree).getSelection();
        selection.setCascading(true);
        var cascading =
                new Checkbox("A tick takes the sub-items too", true, event -> selection.setCascading(event.getValue()));
        var bar = new SelectionBar(selection);
        bar.setWidthFull();
        bar.addActions(
                new BulkAction<>(
                        "Delete selected",
                        selection,
                        applicationTaskExecutor,
                        batch -> tasks.get().delete(batch)),
                new ExportButton(
                        "Export",
                        () -> "projects-" + LocalDate.now(ZoneId.systemDefault()) + ".xlsx",
                        () -> Export.selected(selection).columnsOf(tree).withSheetName("Projects")));

        var tools = new HorizontalLayout(Alignment.BASELINE, search, cascading);
        tools.setWrap(true);
        var controls = new PaginationControls();
        controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY, ControlsPart.PAGE_SIZE);
        controls.setBoundaryLinks(true);
        setSizeFull();
        add(tools, bar, tree, controls);
    }

    private static final class Tasks extends AbstractBackEndHierarchicalDataProvider<Task, String> {
        private final SerializableSupplier<TaskTable> table;

        Tasks(SerializableSupplier<TaskTable> table) {
            this.table = table;
        }

        @Override
        public Object getId(Task task) {
            return task.id();
        }

        @Override
        public boolean hasChildren(Task task) {
            return task.hasChildren();
        }

        @Override
        public int getChildCount(HierarchicalQuery<Task, String> query) {
            return table.get().count(query);
        }

        @Override
        protected Stream<Task> fetchChildrenFromBackEnd(HierarchicalQuery<Task, String> query) {
            return table.get().fetch(query).stream();
        }
    }
}
