package org.vaadin.addons.pagewise.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;
import org.vaadin.addons.pagewise.support.Tasks;
import org.vaadin.addons.pagewise.support.Tasks.Task;
import org.vaadin.addons.pagewise.support.UiTest;

class ItemNavigatorTest extends UiTest {
    private Tasks tasks;
    private PaginatedGrid<Task> grid;
    private ItemNavigator<Task> navigator;

    private void start(Table.Kind kind, int count, int pageSize, int open) {
        ui.removeAll();
        tasks = new Tasks(count);
        grid = new PaginatedGrid<>(pageSize);
        tasks.feed(grid, kind);
        navigator = new ItemNavigator<>(grid);
        show(grid, navigator);
        navigator.setValue(tasks.byId.get(open));
        respond();
    }

    private int step(String direction) {
        click(navigator, "data-action", direction);
        return navigator.getValue().id();
    }

    @ParameterizedTest
    @EnumSource(Table.Kind.class)
    void aQueueIsWorkedThroughWithoutAGap(Table.Kind kind) {
        start(kind, 75, 10, 1);
        for (int id = 1; id < 75; id++) {
            grid.getDataProvider().refreshItem(tasks.byId.remove(id));
            assertThat(step("next")).isEqualTo(id + 1);
            assertThat(Tasks.ids(grid.getPageItems())).contains(id + 1);
        }
        assertThat(step("next")).isEqualTo(75);
    }

    @ParameterizedTest
    @EnumSource(Table.Kind.class)
    void theRowThatFollowedComesNextWhateverBecameOfTheItem(Table.Kind kind) {
        for (int open : List.of(1, 10, 11, 150)) {
            for (double rank : List.of(-1.0, open + 1.5, open - 1.5, 170.5, 999.0, Double.NaN)) {
                start(kind, 200, 10, open);
                if (Double.isNaN(rank)) {
                    tasks.byId.remove(open);
                } else {
                    tasks.move(open, rank);
                }
                grid.getDataProvider().refreshAll();
                navigator.setValue(new Task(open, rank, "Saved"));
                respond();
                assertThat(step("next")).as("%d moved to %s", open, rank).isEqualTo(open + 1);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Table.Kind.class)
    void stepsAreRightWhileTheDataChangesBetweenThem(Table.Kind kind) {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            start(
                    kind,
                    300,
                    List.of(kind == Table.Kind.TOKEN ? 30 : 1, 13, 20, 50).get(seed % 4),
                    1 + random.nextInt(300));
            for (int round = 0; round < 40; round++) {
                Task open = navigator.getValue();
                boolean forward = random.nextInt(4) > 0;
                int sign = forward ? 1 : -1;
                boolean offered = !find(navigator, "data-action", forward ? "next" : "previous")
                        .get(0)
                        .hasAttribute("aria-disabled");
                if (beside(open, sign).isEmpty()) {
                    continue;
                }
                assertThat(offered)
                        .as("seed %d, round %d: the button is on", seed, round)
                        .isTrue();
                change(random, open);
                switch (random.nextInt(4)) {
                    case 0 -> grid.dataChanged();
                    case 1 -> grid.getDataProvider().refreshAll();
                    default -> {}
                }
                respond();
                int expected = beside(open, sign).orElse(open).id();
                assertThat(step(forward ? "next" : "previous"))
                        .as("seed %d, round %d, from %s", seed, round, open)
                        .isEqualTo(expected);
                if (expected == open.id()) {
                    break;
                }
                assertThat(Tasks.ids(grid.getPageItems()))
                        .as("seed %d, round %d", seed, round)
                        .contains(expected);
            }
        }
    }

    /** By the rank that the item had when it was opened. */
    private Optional<Task> beside(Task open, int sign) {
        return tasks.all().stream()
                .filter(task -> task.id() != open.id() && sign * (task.rank() - open.rank()) > 0)
                .min(Comparator.comparingDouble(task -> sign * task.rank()));
    }

    private void change(Random random, Task open) {
        List<Task> all = tasks.all();
        int place = all.indexOf(open);
        int near = all.get(Math.max(0, Math.min(all.size() - 1, place + random.nextInt(7) - 3)))
                .id();
        switch (random.nextInt(8)) {
            case 0 -> tasks.byId.remove(open.id());
            case 1 -> tasks.move(open.id(), random.nextDouble() * 300);
            case 2 -> {
                tasks.byId.remove(near);
                tasks.byId.remove(open.id());
            }
            case 3 ->
                tasks.move(near, open.rank() + (random.nextBoolean() ? 1 : -1) * (100 + random.nextDouble() * 100));
            case 4 -> tasks.add(open.rank() + random.nextDouble() * 2 - 1);
            case 5 -> IntStream.range(0, 90).forEach(i -> tasks.add(all.get(0).rank() - 1 - random.nextDouble()));
            case 6 ->
                all.subList(0, Math.max(0, Math.min(70, place - 2))).forEach(task -> tasks.byId.remove(task.id()));
            default -> {}
        }
    }

    @ParameterizedTest
    @EnumSource(Table.Kind.class)
    void anItemThatMovesKeepsItsPlaceInWhateverOrderThatIsLearnt(Table.Kind kind) {
        List<Consumer<Task>> orders = List.of(
                open -> {
                    navigator.setValue(open);
                    respond();
                    moveToEnd(open);
                    navigator.setValue(tasks.byId.get(open.id()));
                },
                open -> {
                    navigator.setValue(open);
                    moveToEnd(open);
                    grid.dataChanged();
                },
                open -> {
                    moveToEnd(open);
                    navigator.setValue(open);
                },
                open -> {
                    navigator.setValue(open);
                    tasks.move(open.id(), 1.5);
                    grid.dataChanged();
                    respond();
                    navigator.setValue(tasks.byId.get(open.id()));
                });
        for (int id : List.of(5, 10)) {
            for (Consumer<Task> order : orders) {
                start(kind, 200, 10, 1);
                order.accept(tasks.byId.get(id));
                respond();
                assertThat(step("next"))
                        .as("%d in order %d", id, orders.indexOf(order))
                        .isEqualTo(id + 1);
            }
        }
    }

    @Test
    void aRowThatIsOpenedAgainWhereItHasMovedStepsFromThere() {
        start(Table.Kind.KEYSET, 200, 20, 5);
        tasks.move(5, 12.5);
        grid.dataChanged();
        respond();
        navigator.setValue(grid.getPageItems().get(11));
        respond();
        assertThat(step("next")).isEqualTo(13);
    }

    private void moveToEnd(Task task) {
        tasks.move(task.id(), 170.5);
    }

    @Test
    void itemsThatTheApplicationHasSortedAreSteppedInTheirNewOrder() {
        for (int seed = 0; seed < 10; seed++) {
            start(Table.Kind.IN_MEMORY, 100, 20, 10);
            List<Task> rows = new ArrayList<>(tasks.all());
            Collections.shuffle(rows, new Random(seed));
            rows.add(tasks.add(0));
            grid.setItems(rows).setIdentifierProvider(Task::id);
            respond();
            assertThat(step("next"))
                    .isEqualTo(rows.get(rows.indexOf(tasks.byId.get(10)) + 1).id());
        }
    }

    @Test
    void aStepOnThePageCostsOneQueryHoweverDeepItIs() {
        start(Table.Kind.KEYSET, 5_000, 20, 1);
        grid.setCurrentPage(200);
        navigator.setValue(grid.getPageItems().get(5));
        respond();
        tasks.calls.clear();
        assertThat(step("next")).isEqualTo(3_987);
        assertThat(tasks.calls).hasSize(1);
    }

    @Test
    void aPlaceThatIsLostIsAnError() {
        start(Table.Kind.OFFSET, 300, 10, 150);
        tasks.byId.keySet().removeIf(id -> id > 100 && id < 200);
        assertThat(step("next")).isEqualTo(150);
        assertThat(takeErrors()).singleElement().asString().contains("Open another item");
    }

    @Test
    void afterASortItStepsInTheNewOrder() {
        PaginatedList<Integer> list = new PaginatedList<>();
        list.setItems(Row.range(1, 90));
        ItemNavigator<Integer> numbers = new ItemNavigator<>(list);
        numbers.setValue(5);
        show(list, numbers);
        list.setSortComparator((a, b) -> b - a);
        respond();
        click(numbers, "data-action", "next");
        assertThat(numbers.getValue()).isEqualTo(4);
        assertThat(list.getCurrentPage()).isEqualTo(5);
    }

    @Test
    void rowsWithoutIdsStepByTheirPlace() {
        Backend backend = new Backend(30);
        PaginatedGrid<Row> plain = new PaginatedGrid<>(2);
        plain.setItems(backend::fetchUnfiltered, query -> 30);
        ItemNavigator<Row> rows = new ItemNavigator<>(plain);
        show(plain, rows);
        rows.setValue(plain.getPageItems().get(0));
        for (int id = 2; id < 7; id++) {
            click(rows, "data-action", "next");
            assertThat(rows.getValue().getId()).isEqualTo(id);
        }
    }
}
