package org.vaadin.addons.pagewise.support;

import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.data.PageResult;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.data.PagedSource;
import org.vaadin.addons.pagewise.data.SeekQuery;
import org.vaadin.addons.pagewise.data.TokenResult;
import org.vaadin.addons.pagewise.data.TokenSource;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;

/** Tasks behind every kind of source, in the order of a rank that can be edited. */
public class Tasks implements Serializable {
    public record Task(int id, double rank, String title) implements Serializable {}

    public final Map<Integer, Task> byId = new HashMap<>();
    public final List<String> calls = new ArrayList<>();
    private int lastId;

    public Tasks(int count) {
        IntStream.rangeClosed(1, count).forEach(this::add);
    }

    public Task add(double rank) {
        return put(new Task(++lastId, rank, "Task " + lastId));
    }

    public Task put(Task task) {
        byId.put(task.id(), task);
        return task;
    }

    public void move(int id, double rank) {
        put(new Task(id, rank, byId.get(id).title()));
    }

    public void rename(int id, String title) {
        put(new Task(id, byId.get(id).rank(), title));
    }

    public List<Task> all() {
        return byId.values().stream()
                .sorted(Comparator.comparingDouble(Task::rank))
                .toList();
    }

    public static List<Integer> ids(Collection<Task> tasks) {
        return tasks.stream().map(Task::id).toList();
    }

    public void feed(HasRows<Task> component, Table.Kind kind) {
        component.setDataProvider(provider(kind));
        if (kind == Table.Kind.OFFSET_UNCOUNTED) {
            RowLoader.of(component).query().setCounting(false, null);
        }
    }

    private DataProvider<Task, Void> provider(Table.Kind kind) {
        return switch (kind) {
            case OFFSET, OFFSET_UNCOUNTED, IN_MEMORY ->
                new CallbackDataProvider<Task, Void>(
                        query -> read(all(), query.getOffset(), query.getLimit()).stream(),
                        query -> byId.size(),
                        Task::id) {
                    @Override
                    public boolean isInMemory() {
                        return kind == Table.Kind.IN_MEMORY;
                    }
                };
            case PAGE, SLICE ->
                identified(new PagedSource<>(query -> {
                    long offset = (query.getPage() - 1L) * query.getSize();
                    List<Task> rows = read(all(), offset, query.getSize());
                    return kind == Table.Kind.PAGE
                            ? PageResult.of(rows, byId.size())
                            : PageResult.slice(rows, offset + rows.size() < byId.size());
                }));
            case KEYSET ->
                identified(new KeysetSource<Task, Void>("rank", Task::rank, this::seek)
                        .withCount(filter -> (long) byId.size()));
            case KEYSET_UNCOUNTED -> identified(new KeysetSource<Task, Void>("rank", Task::rank, this::seek));
            case TOKEN ->
                identified(new TokenSource<>(query -> {
                    double after = query.getToken().map(Double::valueOf).orElse(Double.NEGATIVE_INFINITY);
                    List<Task> rest =
                            all().stream().filter(task -> task.rank() > after).toList();
                    List<Task> rows = read(rest, 0, query.getLimit());
                    return TokenResult.of(
                            rows,
                            rows.size() < rest.size()
                                    ? String.valueOf(rows.get(rows.size() - 1).rank())
                                    : null);
                }));
        };
    }

    private static PageSource<Task, Void> identified(PageSource<Task, Void> source) {
        source.setIdentifierProvider(Task::id);
        return source;
    }

    private List<Task> seek(SeekQuery<Void> query) {
        int sign = query.getSortOrders().get(0).getDirection() == SortDirection.ASCENDING ? 1 : -1;
        List<Task> rest = all().stream()
                .filter(task -> query.getAfter().isEmpty()
                        || sign
                                        * Double.compare(task.rank(), (Double)
                                                query.getAfter().get(0).value())
                                > 0)
                .sorted(Comparator.comparingDouble(task -> sign * task.rank()))
                .toList();
        return read(rest, query.getSkip(), query.getLimit());
    }

    private List<Task> read(List<Task> rows, long offset, int limit) {
        calls.add(offset + "+" + limit);
        return rows.stream()
                .skip(offset)
                .limit(limit)
                .map(task -> new Task(task.id(), task.rank(), task.title()))
                .toList();
    }
}
