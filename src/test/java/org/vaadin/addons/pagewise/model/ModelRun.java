package org.vaadin.addons.pagewise.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.data.LoadOptions;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.selection.SelectionEngine;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;
import org.vaadin.addons.pagewise.selection.Gesture;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Table;
import org.vaadin.addons.pagewise.support.UiTest;

/** One seeded run of random steps on a grid, held after each against a plain list. */
final class ModelRun {
    private enum Step {
        TURN,
        NEXT,
        PREVIOUS,
        LAST,
        RESIZE,
        SORT,
        FILTER,
        INSERT,
        DELETE,
        REFRESH,
        CLICK,
        SHIFT_CLICK,
        SELECT_ALL,
        READ_SELECTION,
        DELETE_SELECTION,
        FAIL,
        RETRY,
        DELIVER,
        SETTLE
    }

    private final Random random;
    private final Runnable respond;
    private final BooleanSupplier followUp;
    private final Table table;
    private final Table.Kind kind;
    private final PaginatedGrid<Row> grid = Fixtures.grid();
    private final Pagination pagination = grid.getPagination();
    private final FilterSetter<Integer> filter;
    private final Selection<Row> selection;
    private final List<FutureTask<?>> underWay = new ArrayList<>();
    private final List<Throwable> reported = new ArrayList<>();
    private final List<String> log = new ArrayList<>();

    private Optional<Integer> divisor = Optional.empty();
    private List<QuerySortOrder> sort = List.of();
    private final Set<Integer> listed = new HashSet<>();
    private final Set<Integer> excluded = new HashSet<>();
    private boolean allMatching;

    ModelRun(long seed, Runnable respond, BooleanSupplier followUp) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.respond = respond;
        this.followUp = followUp;
        table = new Table(random.nextInt(4) == 0 ? random.nextInt(12) : random.nextInt(130));
        table.cap = random.nextBoolean() ? Integer.MAX_VALUE : 2 + random.nextInt(25);
        kind = pick(List.of(Table.Kind.values()));
        filter = table.feed(grid, kind);
        grid.setTieBreaker("id");
        LoadOptions options = grid.getLoadOptions();
        options.setExecutor(random.nextBoolean() ? task -> underWay.add((FutureTask<?>) task) : null);
        options.setDeferredCount(random.nextBoolean());
        options.setPrefetch(random.nextBoolean());
        options.setInterruptOnCancel(random.nextBoolean());
        options.setInstantTurns(random.nextBoolean());
        options.setTimeout(Duration.ofHours(1));
        options.setBatchSize(1 + random.nextInt(60));
        options.setCountLimit(seed % 3 == 0 ? 1 + random.nextInt(60) : 0);
        grid.addLoadErrorListener(event -> reported.add(event.getError()));
        selection = SelectionColumn.addTo(grid).getSelection();
        log.add("seed " + seed + ", " + kind + ", cap " + table.cap + ", rows " + table.ids.size() + ", background "
                + options.isBackground() + ", deferred " + options.isDeferredCount() + ", prefetch "
                + options.isPrefetch() + ", instant " + options.isInstantTurns());
    }

    void play(UI ui, int steps) {
        ui.add(grid);
        try {
            for (int i = 0; i < steps; i++) {
                Step step = pick(List.of(Step.values()));
                table.calls.clear();
                take(step);
                respond.run();
                log.add(step + " page " + grid.getCurrentPage() + "x" + grid.getItemsPerPage() + " " + table.calls);
                check();
            }
            table.failing = false;
            settle();
            assertThat(grid.getLoader().isUpToDate()).as("settled").isTrue();
            check();
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError(
                    log.get(0) + "\n" + String.join("\n", log.subList(Math.max(1, log.size() - 8), log.size())) + "\n"
                            + failure,
                    failure);
        } finally {
            ui.remove(grid);
        }
    }

    private void take(Step step) {
        switch (step) {
            case TURN -> grid.setCurrentPage(1 + random.nextInt(16));
            case NEXT -> pagination.next();
            case PREVIOUS -> pagination.previous();
            case LAST -> {
                if (random.nextInt(3) == 0) {
                    pagination.countAllItems();
                } else {
                    pagination.last();
                }
            }
            case RESIZE -> grid.setItemsPerPage(1 + random.nextInt(30));
            case SORT -> sortAtRandom();
            case FILTER -> filterAtRandom();
            case INSERT ->
                change(() -> random.ints(random.nextInt(30), -50, 200).forEach(table.ids::add));
            case DELETE -> change(() -> table.ids.removeIf(id -> random.nextInt(5) == 0));
            case REFRESH -> change(() -> {});
            case CLICK -> onShow().ifPresent(this::toggle);
            case SHIFT_CLICK -> selectRange();
            case SELECT_ALL -> selectAll();
            case READ_SELECTION -> readSelection();
            case DELETE_SELECTION -> deleteSelection();
            case FAIL -> table.failing = random.nextInt(3) == 0;
            case RETRY -> pagination.retry();
            case DELIVER -> deliverOne();
            case SETTLE -> {
                table.failing = false;
                settle();
            }
        }
    }

    private void sortAtRandom() {
        SortDirection direction = pick(List.of(SortDirection.values()));
        sort = List.of(new QuerySortOrder(pick(List.of("id", "group")), direction));
        grid.setSortKeys(sort);
    }

    private void filterAtRandom() {
        Optional<Integer> next = pick(List.of(Optional.empty(), Optional.of(2), Optional.of(3), Optional.of(50)));
        if (!next.equals(divisor)) {
            allMatching = false;
        }
        divisor = next;
        filter.setFilter(next.orElse(null));
    }

    private void change(Runnable change) {
        change.run();
        allMatching = false;
        grid.getDataProvider().refreshAll();
    }

    private Optional<Row> onShow() {
        List<Row> shown = grid.getLoader().getShownItems();
        return shown.isEmpty() ? Optional.empty() : Optional.of(pick(shown));
    }

    private void toggle(Row row) {
        Set<Integer> ids = allMatching ? excluded : listed;
        if (!ids.remove(row.getId())) {
            ids.add(row.getId());
        }
        selection.click(row, Gesture.CHECKBOX);
    }

    private void selectRange() {
        table.failing = false;
        settle();
        onShow().ifPresent(anchor -> {
            selection.click(anchor, Gesture.PLAIN);
            grid.setCurrentPage(1 + random.nextInt(8));
            settle();
            Row target = onShow().orElseThrow();
            selection.click(target, Gesture.SHIFT);
            List<Integer> all = oracle();
            int from = all.indexOf(anchor.getId());
            int to = all.indexOf(target.getId());
            allMatching = false;
            listed.clear();
            listed.addAll(all.subList(Math.min(from, to), Math.max(from, to) + 1));
        });
    }

    private void selectAll() {
        if (selection.canSelectAllMatching()) {
            selection.selectAllMatching();
            allMatching = true;
            listed.clear();
            excluded.clear();
        }
    }

    private void readSelection() {
        table.failing = false;
        List<Integer> streamed = Row.ids(selection.stream().toList());
        assertThat(allMatching ? streamed : streamed.stream().sorted().toList()).isEqualTo(chosen());
        assertThat(selection.snapshot().getCount()).isEqualTo(reachable().size());
    }

    /** A picked row that has been deleted is left out, unless the user is told that it could not be checked. */
    private List<Integer> reachable() {
        List<Integer> unchecked = Row.ids(
                SelectionEngine.of(selection).state.choose(false, true).notes().unchecked());
        return chosen().stream()
                .filter(id -> table.ids.contains(id) || unchecked.contains(id))
                .toList();
    }

    private void deleteSelection() {
        table.failing = false;
        List<Integer> expected = reachable();
        List<Integer> reached = new ArrayList<>();
        selection.forEachBatch(expected.size(), batch -> {
            assertThat(batch).hasSizeLessThanOrEqualTo(grid.getLoadOptions().getBatchSize());
            reached.addAll(Row.ids(batch));
            Row.ids(batch).forEach(table.ids::remove);
        });
        assertThat(reached).containsExactlyInAnyOrderElementsOf(expected);
        selection.clear();
        listed.clear();
        change(() -> random.ints(expected.size(), -50, 200).forEach(table.ids::add));
    }

    /** Ends any one of the reads that are under way, or else plays the browser's follow-up. */
    private boolean deliverOne() {
        underWay.removeIf(FutureTask::isCancelled);
        if (underWay.isEmpty()) {
            return followUp.getAsBoolean();
        }
        underWay.remove(random.nextInt(underWay.size())).run();
        respond.run();
        return true;
    }

    private void settle() {
        for (int round = 0; round < 100; round++) {
            pagination.retry();
            respond.run();
            if (!deliverOne() && !pagination.isFailed()) {
                assertThat(pagination.isLoading())
                        .as("loading with nothing under way")
                        .isFalse();
                return;
            }
        }
        throw new AssertionError("The grid does not come to rest");
    }

    private List<Integer> oracle() {
        return table.matching(divisor, sort);
    }

    private List<Integer> chosen() {
        return allMatching
                ? oracle().stream().filter(id -> !excluded.contains(id)).toList()
                : listed.stream().sorted().toList();
    }

    private void check() {
        assertThat(reported).allMatch(error -> "the back end is down".equals(error.getMessage()));
        assertThat(selection.isAllMatching()).isEqualTo(allMatching);
        for (Row row : grid.getLoader().getShownItems()) {
            assertThat(selection.isSelected(row))
                    .isEqualTo(allMatching ? !excluded.contains(row.getId()) : listed.contains(row.getId()));
        }
        selection
                .getKnownCount()
                .ifPresent(count -> assertThat(count).as("selected").isEqualTo(chosen().size()));
        if (pagination.isFailed()) {
            assertThat(reported).isNotEmpty();
        } else if (!pagination.isLoading()) {
            checkPage();
        }
    }

    private void checkPage() {
        List<Integer> all = oracle();
        int from = (int) pagination.getAbsoluteIndex(0);
        int to = Math.min(all.size(), from + grid.getItemsPerPage());
        assertThat(from).as("a page that exists").isLessThan(Math.max(1, all.size()));
        assertThat(UiTest.sentIds(grid)).isEqualTo(all.subList(from, to));
        for (LoadedPage<Row> held :
                ((PagingLoader<Row>) RowLoader.of(grid)).ahead().neighbours()) {
            int start = (int) held.target().offset();
            assertThat(Math.abs(start - from)).as("a neighbour").isEqualTo(grid.getItemsPerPage());
            assertThat(Row.ids(held.items()))
                    .as("rows held for an instant turn")
                    .isEqualTo(all.subList(start, Math.min(all.size(), start + grid.getItemsPerPage())));
        }
        assertThat(pagination.isLastPage()).as("last page").isEqualTo(to == all.size());
        pagination
                .getTotalItems()
                .ifPresent(total -> assertThat(total).as("total").isEqualTo(all.size()));
        pagination
                .getTotalItemsAbove()
                .ifPresent(above -> assertThat(above).as("bound").isLessThan(all.size()));
        if (kind.hasTotal() && !grid.getLoadOptions().isDeferredCount()) {
            assertThat(pagination.getTotalItems().isPresent()
                            || pagination.getTotalItemsAbove().isPresent())
                    .isTrue();
        }
    }

    private <E> E pick(List<E> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
