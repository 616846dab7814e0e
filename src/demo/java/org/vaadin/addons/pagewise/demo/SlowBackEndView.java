package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.LoggerFactory;
import org.springframework.core.task.TaskExecutor;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.data.LoadOptions;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.spring.SpringSources;

@Route(value = "slow", layout = DemoLayout.class)
@PageTitle("Slow and failing")
public class SlowBackEndView extends VerticalLayout {
    private static final int TOTAL = 10_000_000;

    // Read by the executor's threads, which do not hold the session lock.
    private final AtomicInteger latencyMillis = new AtomicInteger(600);
    private final AtomicBoolean failing = new AtomicBoolean();

    public SlowBackEndView(TaskExecutor applicationTaskExecutor) {
        PaginatedGrid<Product> grid = Product.withColumns(new PaginatedGrid<>(10));
        grid.getColumns().forEach(column -> column.setSortable(false));
        grid.setAllRowsVisible(true);
        grid.setItems(query -> slowly(1, Product.fetch(query, TOTAL)), query -> slowly(4, TOTAL));
        LoadOptions options = grid.getLoadOptions();
        options.setExecutorSupplier(SpringSources.bean(applicationTaskExecutor));
        options.setDeferredCount(true);
        grid.addLoadErrorListener(event -> LoggerFactory.getLogger(getClass())
                .info("Load failed: {}", event.getError().toString()));

        RadioButtonGroup<Integer> latency = new RadioButtonGroup<>("Latency in ms", List.of(0, 600, 2000));
        latency.setValue(latencyMillis.get());
        latency.addValueChangeListener(event -> latencyMillis.set(event.getValue()));
        Checkbox fail = new Checkbox("Back end fails", event -> failing.set(event.getValue()));
        fail.setId("fail");
        Checkbox prefetch = new Checkbox("Prefetch the next page", event -> options.setPrefetch(event.getValue()));
        Checkbox instant = new Checkbox("Instant turns", event -> options.setInstantTurns(event.getValue()));
        instant.setId("instant");
        Button refresh = new Button("Refresh", event -> grid.getDataProvider().refreshAll());

        PaginationControls controls = new PaginationControls();
        controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY);
        add(latency, fail, prefetch, instant, refresh, grid, controls);
    }

    private <R> R slowly(int times, R result) {
        try {
            Thread.sleep((long) times * latencyMillis.get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (failing.get()) {
            throw new IllegalStateException("The failure switch is on");
        }
        return result;
    }
}
