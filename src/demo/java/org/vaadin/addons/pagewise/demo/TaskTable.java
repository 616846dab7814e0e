package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalQuery;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.stereotype.Service;

/** Projects with their phases and steps. The table is filled when the view is first opened, and not at the start. */
@Service
@Lazy
public class TaskTable {
    private static final Set<String> SORTABLE = Set.of("id", "name", "assignee", "hours");

    private final JdbcClient jdbc;

    public record Task(long id, String name, String assignee, int hours, boolean hasChildren) implements Serializable {}

    TaskTable(DataSource dataSource) {
        new ResourceDatabasePopulator(new ClassPathResource("demo/tasks.sql")).execute(dataSource);
        jdbc = JdbcClient.create(dataSource);
    }

    int count(HierarchicalQuery<Task, String> query) {
        return select("count(*)", query, "").query(Integer.class).single();
    }

    List<Task> fetch(HierarchicalQuery<Task, String> query) {
        String order = query.getSortOrders().stream()
                .filter(sort -> SORTABLE.contains(sort.getSorted()))
                .map(sort -> ", " + sort.getSorted() + (sort.getDirection() == SortDirection.DESCENDING ? " desc" : ""))
                .collect(Collectors.joining());
        // Each row brings along whether it has children, which spares a query for each.
        String columns =
                "id, name, assignee, hours, exists(select 1 from tasks c where c.parent_id = t.id) has_children";
        return select(columns, query, " order by parent_id" + order + " limit :limit offset :offset")
                .param("limit", query.getLimit())
                .param("offset", query.getOffset())
                .query(Task.class)
                .list();
    }

    void delete(List<Task> tasks) {
        jdbc.sql("delete from tasks where id in (:ids)")
                .param("ids", tasks.stream().map(Task::id).toList())
                .update();
    }

    /** The search is for projects, which keep all their children. */
    private JdbcClient.StatementSpec select(String columns, HierarchicalQuery<Task, String> query, String rest) {
        String search = query.getFilter().orElse("").toLowerCase(Locale.ROOT);
        String where = query.getParent() != null
                ? "parent_id = :parent"
                : "parent_id is null" + (search.isEmpty() ? "" : " and locate(:search, lower(name)) > 0");
        return jdbc.sql("select " + columns + " from tasks t where " + where + rest)
                .param("parent", query.getParentOptional().map(Task::id).orElse(0L))
                .param("search", search);
    }
}
