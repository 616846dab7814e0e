package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.shared.communication.PushMode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Chromium;
import org.vaadin.addons.pagewise.support.Engine;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Gate;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** Instant turns over a delayed connection. The oracle is the same grid with normal turns. */
class InstantTurnsIT extends BrowserTest {
    private static final String NEXT = "[data-action=next]";
    private static final String PREVIOUS = "[data-action=previous]";

    private final Backend backend = new Backend(53);
    private final List<String> heard = new CopyOnWriteArrayList<>();
    private PaginatedGrid<Row> grid;
    private PaginationControls controls;
    private Selection<Row> selection;
    private List<String> events;

    @AfterEach
    void endDelay() {
        delay(0);
    }

    private static void delay(int millis) {
        Chromium.delay(DRIVER, millis);
    }

    /** Columns: checkbox (if any), id, row number, Lit button, component. */
    private void openGrid(boolean instant, Runnable setUp) {
        delay(0);
        open(() -> {
            grid = new PaginatedGrid<>(10);
            grid.setDataProvider(backend);
            grid.setAllRowsVisible(true);
            grid.addColumn(Row::getId).setKey("id").setSortable(true);
            grid.addRowNumberColumn();
            grid.addColumn(LitRenderer.<Row>of("<button @click=${open}>lit ${item.id}</button>")
                    .withProperty("id", Row::getId)
                    .withFunction("open", row -> heard.add("lit " + row.getId())));
            grid.addComponentColumn(row -> {
                Input field = new Input();
                field.addValueChangeListener(event -> heard.add("edit " + row.getId() + " " + event.getValue()));
                return new Div(new Span(row.getId() + " on page " + grid.getCurrentPage()), field);
            });
            grid.setPartNameGenerator(row -> row.getId() % 2 == 1 ? "odd-id" : null);
            grid.addItemClickListener(
                    event -> heard.add("click " + event.getItem().getId()));
            grid.getLoadOptions().setInstantTurns(instant);
            controls = new PaginationControls();
            controls.setParts(ControlsPart.LINKS, ControlsPart.SUMMARY);
            controls.setBoundaryLinks(true);
            controls.setResponsive(true);
            controls.setMaxSize(5);
            events = Fixtures.recordEvents(grid.getPagination());
            setUp.run();
            return new Div(grid, controls);
        });
        script(new String(resource("/instant.js"), StandardCharsets.UTF_8));
        delay(instant && engine() == Engine.CHROMIUM ? 40 : 0);
    }

    private static byte[] resource(String name) {
        try (InputStream in = InstantTurnsIT.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void withSelection() {
        selection = SelectionColumn.addTo(grid).getSelection();
        grid.setItemSelectableProvider(row -> row.getId() % 7 != 0);
    }

    /** Returns what is on screen before the server can have answered. */
    private static String clickAhead(String... selectors) {
        return (String) driver().executeAsyncScript(
                        "const all = [...arguments], done = all.pop(); probe.click(...all).then(done)",
                        (Object[]) selectors);
    }

    private static String settledView() {
        settle();
        return script("return probe.view()");
    }

    private static String firstRow(String view) {
        return view.lines().findFirst().orElseThrow();
    }

    /** A step is a selector to click, or something to do between turns. */
    private void expectFirstFramesAsNormalTurnsEnd(Runnable setUp, Object... steps) {
        List<List<String>> runs = new ArrayList<>();
        for (boolean instant : List.of(false, true)) {
            openGrid(instant, setUp);
            List<String> seen = new ArrayList<>();
            for (Object step : steps) {
                if (step instanceof String selector) {
                    String firstFrame = clickAhead(selector);
                    String settled = settledView();
                    seen.addAll(List.of(instant ? firstFrame : settled, settled));
                } else {
                    ((Runnable) step).run();
                }
            }
            seen.addAll(events);
            runs.add(seen);
        }
        assertThat(runs.get(0).get(0)).isNotEqualTo(runs.get(0).get(2));
        for (int i = 0; i < runs.get(0).size(); i++) {
            assertThat(runs.get(1).get(i)).as("view " + i).isEqualTo(runs.get(0).get(i));
        }
        assertThat(runs.get(1)).hasSameSizeAs(runs.get(0));
    }

    private static Runnable server(Command command) {
        return () -> onServer(command);
    }

    @InEveryEngine
    void theFirstFrameHasRowsTicksLocksPartsAndPager() {
        expectFirstFramesAsNormalTurnsEnd(
                () -> {
                    withSelection();
                    selection.select(new Row(12));
                },
                NEXT,
                (Runnable) () -> new SelectionColumnElement(element("vaadin-grid")).clickCheckbox(2),
                "[data-action=first]",
                "[data-page='2']",
                server(() -> selection.selectAllMatching()),
                NEXT,
                server(() -> selection.deselect(new Row(15))),
                PREVIOUS,
                server(() -> grid.setCurrentPage(5)),
                server(() -> selection.clear()),
                "[data-action=last]",
                PREVIOUS,
                PREVIOUS);
    }

    @Test
    void anUnknownTotalAnotherScriptOfDigitsAndABoundFlag() {
        expectFirstFramesAsNormalTurnsEnd(
                () -> {
                    UI.getCurrent().setLocale(Locale.forLanguageTag("ar-EG"));
                    grid.setItemsPerPage(20);
                    grid.getLazyDataView().setItemCountUnknown();
                    withSelection();
                    selection.bindFlag(row -> row.getId() % 5 == 0, (row, flag) -> {});
                },
                NEXT,
                NEXT,
                PREVIOUS,
                PREVIOUS);
    }

    @InEveryEngine
    void rowsOfOtherHeightsAreLaidOutAndAScrolledGridStartsAtTheTop() {
        List<Object> layouts = new ArrayList<>();
        for (boolean instant : List.of(false, true)) {
            openGrid(instant, () -> {
                grid.setAllRowsVisible(false);
                grid.setHeight("300px");
                grid.addColumn(LitRenderer.<Row>of("<div style='height: ${item.height}px'></div>")
                        .withProperty("height", row -> 30 + row.getId() * 13 % 50));
            });
            script("document.querySelector('vaadin-grid').scrollToIndex(9)");
            settle();
            clickAhead(NEXT);
            assertThat(settledView()).contains("lit 11");
            layouts.add(
                    script("return probe.rows().slice(0, 4).map(row => Math.round(row.getBoundingClientRect().top))"));
        }
        assertThat(layouts.get(1)).isEqualTo(layouts.get(0));
    }

    @Test
    void gridsOwnSelectionsAndDetails() {
        expectFirstFramesAsNormalTurnsEnd(
                () -> grid.setItemDetailsRenderer(new ComponentRenderer<>(row -> new Span("more " + row.getId()))),
                (Runnable) () -> {
                    grid().getCell(2, 0).click();
                    settle();
                },
                NEXT,
                NEXT,
                PREVIOUS,
                PREVIOUS);
        expectFirstFramesAsNormalTurnsEnd(
                () -> {
                    grid.setPartNameGenerator(row -> row.getId() == 13 ? "odd-id" : null);
                    grid.setSelectionMode(Grid.SelectionMode.MULTI).select(new Row(11));
                },
                NEXT,
                server(() -> grid.select(new Row(3))),
                server(() -> grid.deselect(new Row(11))),
                PREVIOUS,
                NEXT);
    }

    @Test
    void whatTheUserDoesBeforeTheAnswerReachesTheRowsTheySaw() {
        openGrid(true, () -> {
            withSelection();
            selection.setRowClickSelects(false);
            UrlBinding.bind(grid);
        });
        Gate gate = new Gate();
        onServer(() -> grid.addPageChangeListener(event -> gate.pass()));
        backend.takeCalls();
        clickAhead(NEXT);
        gate.awaitArrival();
        script("probe.content(0, 0).firstElementChild.click(); probe.content(1, 1).click()");
        BrowserTest.<WebElement>script("return probe.content(2, 3).querySelector('button')")
                .click();
        WebElement field = script("return probe.content(4, 4).querySelector('input')");
        field.sendKeys("saved", Keys.TAB);
        WebElement unsaved = script("return probe.content(5, 4).querySelector('input')");
        unsaved.sendKeys("typing");
        Chromium.screenshot(driver(), "instant-before-the-answer");
        gate.open();
        settle();

        assertThat(heard).containsExactlyInAnyOrder("click 12", "lit 13", "edit 15 saved");
        assertThat(Row.ids(selection.getItems())).containsExactly(11);
        assertThat(driver().switchTo().activeElement()).isEqualTo(unsaved);
        assertThat(unsaved.getDomProperty("value")).isEqualTo("typing");
        assertThat(events).containsExactly("page 1>2 user");
        assertThat(backend.takeCalls()).containsExactly("fetch 20+10");
        eventually(() -> assertThat(query()).isEqualTo("?page=2"));
    }

    @Test
    void onAPageThatWasDiscardedMeanwhileClicksArriveAndSoDoTicksIfItsRowsStay() {
        AtomicReference<Runnable> change = new AtomicReference<>(() -> backend.refreshItem(new Row(1)));
        openGrid(true, () -> {
            withSelection();
            selection.setRowClickSelects(false);
        });
        for (boolean rowsStay : List.of(true, false)) {
            Gate gate = new Gate();
            onServer(() -> controls.getElement().addEventListener("change-" + rowsStay, event -> {
                gate.pass();
                change.get().run();
            }));
            Gate turn = new Gate();
            onServer(() -> grid.addPageChangeListener(event -> turn.pass()));
            script(
                    "document.querySelector('pagewise-controls').dispatchEvent(new Event(arguments[0]))",
                    "change-" + rowsStay);
            gate.awaitArrival();
            clickAhead(NEXT);
            gate.open();
            turn.awaitArrival();
            script("probe.content(1, 0).firstElementChild.click(); probe.content(2, 1).click()");
            turn.open();
            settle();
            assertThat(heard).isEqualTo(rowsStay ? List.of("click 13") : List.of("click 13", "click 23"));
            assertThat(Row.ids(selection.getItems())).containsExactly(12);
            change.set(() -> {
                backend.ids.removeIf(id -> id > 20 && id <= 30);
                backend.refreshItem(new Row(11));
            });
        }
        assertThat(firstRow(settledView())).contains("lit 31");
    }

    @Test
    void aTurnThatTheServerUndoesOrRedirectsIsTakenBackWithItsTicks() {
        openGrid(true, this::withSelection);
        String pageOne = settledView();
        AtomicInteger landing = new AtomicInteger(1);
        onServer(() -> grid.addPageChangeListener(event -> grid.setCurrentPage(landing.get())));

        assertThat(firstRow(clickAhead(NEXT, "[data-pagewise-page-checkbox]"))).contains("lit 11");
        assertThat(settledView()).isEqualTo(pageOne);
        assertThat(selection.isEmpty()).isTrue();

        landing.set(6);
        assertThat(firstRow(clickAhead(NEXT))).contains("lit 11");
        assertThat(firstRow(settledView())).contains("lit 51");
        assertThat(controls().getLinks()).containsExactly("1", "…", "4", "5", "6");
        assertThat(controls().hasNext()).isFalse();
    }

    @Test
    void clicksThatOutrunTheRowsEndOnTheRightPage() {
        openGrid(true, this::withSelection);
        assertThat(firstRow(clickAhead(NEXT, NEXT, NEXT, PREVIOUS))).contains("lit 11");
        assertThat(firstRow(settledView())).contains("lit 21");

        Random random = new Random(15);
        int page = 3;
        for (int burst = 0; burst < 8; burst++) {
            List<Integer> plan = new ArrayList<>();
            for (int click = 0; click < 5; click++) {
                int step = random.nextBoolean() ? 1 : -1;
                page = Math.max(1, Math.min(6, page + step));
                plan.add(step * (1 + random.nextInt(90)));
            }
            driver().executeAsyncScript("""
                    const [plan, done] = arguments;
                    (async () => {
                      for (const wait of plan) {
                        document.querySelector(`[data-action=${wait > 0 ? 'next' : 'previous'}]`).click();
                        await new Promise(resolve => setTimeout(resolve, Math.abs(wait)));
                      }
                    })().then(done)""", plan);
            int last = Math.min(53, page * 10);
            assertThat(grid().getColumnTexts(1)).as("after " + plan).isEqualTo(texts(page * 10 - 9, last));
            assertThat(controls().getCurrentPage()).isEqualTo(page);
            assertThat(controls().getSummary()).isEqualTo((page * 10 - 9) + "–" + last + " of 53");
        }
    }

    @Test
    void aPageThatAnUnansweredTurnWillDropIsNotPainted() {
        for (boolean backFirst : List.of(true, false)) {
            String there = backFirst ? PREVIOUS : NEXT;
            String back = backFirst ? NEXT : PREVIOUS;
            openGrid(true, () -> grid.setCurrentPage(3));
            String pageThree = settledView();
            Gate first = new Gate();
            Gate second = new Gate();
            onServer(() -> grid.addPageChangeListener(event -> (grid.getCurrentPage() == 3 ? second : first).pass()));

            clickAhead(there);
            first.awaitArrival();
            String beforeTheAnswer = clickAhead(back, back);
            first.open();
            second.awaitArrival();
            String betweenTheAnswers = clickAhead();
            second.open();

            assertThat(List.of(beforeTheAnswer, betweenTheAnswers)).containsOnly(pageThree);
            assertThat(firstRow(settledView())).contains(backFirst ? "lit 31" : "lit 11");
        }
    }

    @Test
    void gridsOwnTicksSurviveAnAnswerThatReplacesTheRows() {
        for (Grid.SelectionMode mode : List.of(Grid.SelectionMode.MULTI, Grid.SelectionMode.SINGLE)) {
            AtomicInteger edition = new AtomicInteger(1);
            openGrid(true, () -> {
                grid.addColumn(row -> "edition " + edition.get());
                grid.setSelectionMode(mode).select(new Row(12));
            });
            settle();
            edition.set(2);
            Gate gate = new Gate();
            onServer(() -> grid.addPageChangeListener(event -> gate.pass()));
            String ahead = clickAhead(NEXT);
            gate.awaitArrival();
            for (int row : List.of(1, 4)) {
                script(
                        "const cell = probe.content(arguments[0], 0); (cell.querySelector('input') ?? cell).click()",
                        row);
            }
            gate.open();

            assertThat(firstRow(ahead)).contains("lit 11", "edition 1");
            assertThat(settledView().lines().filter(row -> row.startsWith("true")))
                    .as(mode.name())
                    .singleElement()
                    .asString()
                    .contains("lit 15", "edition 2");
            assertThat(Row.ids(grid.getSelectedItems())).containsExactly(15);
        }
    }

    @Test
    void theSelectedRowsDetailsOpenAgainOnAPageThatWasReadAhead() {
        openGrid(true, () -> grid.setItemDetailsRenderer(new ComponentRenderer<>(row -> new Span("more"))));
        grid().getCell(2, 0).click();
        for (String step : List.of(NEXT, NEXT, NEXT, PREVIOUS, PREVIOUS, PREVIOUS)) {
            settle();
            backend.takeCalls();
            clickAhead(step);
        }
        settle();
        assertThat(BrowserTest.<List<Long>>script(
                        "return probe.rows().filter(row => row.matches('[details-opened]')).map(row => row.index)"))
                .containsExactly(2L);
        assertThat(backend.takeCalls()).isEmpty();
    }

    @Test
    void autoWidthColumnsFitBeforeTheAnswer() {
        openGrid(
                true,
                () -> grid.addColumn(row -> row.getId() > 10 ? "wide ".repeat(8) : "")
                        .setAutoWidth(true)
                        .setFlexGrow(0));
        settle();
        Gate gate = new Gate();
        onServer(() -> grid.addPageChangeListener(event -> gate.pass()));
        clickAhead(NEXT);
        Object hiddenPixels = driver().executeAsyncScript("""
                const cell = probe.content(0, 4);
                requestAnimationFrame(() => setTimeout(() => arguments[0](cell.scrollWidth - cell.clientWidth)))""");
        gate.open();
        assertThat(hiddenPixels).isEqualTo(0L);
    }

    @Test
    void changesReplaceTheRowsHeld() {
        Map<Integer, String> notes = new ConcurrentHashMap<>();
        expectFirstFramesAsNormalTurnsEnd(
                () -> {
                    notes.clear();
                    grid.addColumn(row -> notes.getOrDefault(row.getId(), "")).setKey("note");
                },
                server(() -> {
                    notes.put(11, "refreshed");
                    backend.refreshItem(new Row(11));
                }),
                NEXT,
                server(() -> {
                    notes.put(12, "on show");
                    backend.refreshItem(new Row(12));
                    grid.getPagination().next();
                }),
                PREVIOUS,
                server(() -> {
                    notes.put(21, "all");
                    backend.refreshAll();
                }),
                NEXT,
                server(() -> grid.addColumn(row -> "new " + row.getId())),
                PREVIOUS,
                server(() -> Fixtures.sortDescending(grid, "id")),
                NEXT,
                server(() -> grid.setItemsPerPage(7)),
                NEXT);
    }

    @Test
    void rowsThatChangedUnannouncedAreCorrectedAndOldOnesAreNotPainted() {
        AtomicInteger edition = new AtomicInteger(1);
        openGrid(true, () -> grid.addColumn(row -> "edition " + edition.get()));
        edition.set(2);
        assertThat(firstRow(clickAhead(NEXT))).contains("lit 11", "edition 1");
        assertThat(firstRow(settledView())).contains("lit 11", "edition 2");

        // Only the browser's clock moves on, so the server wrongly believes that the page is held.
        script("const now = Date.now; Date.now = () => now() + 61000");
        assertThat(firstRow(clickAhead(NEXT))).contains("lit 11");
        assertThat(firstRow(settledView())).contains("lit 21");
    }

    @Test
    void aDisabledOrInertPagerTurnsNothing() {
        openGrid(true, () -> {});
        onServer(() -> controls.setEnabled(false));
        String disabled = settledView();
        assertThat(clickAhead(NEXT, "[data-page='2']")).isEqualTo(disabled);

        onServer(() -> {
            controls.setEnabled(true);
            UI.getCurrent().addModal(new Span("Modal on the server alone"));
        });
        String pageOne = settledView();
        clickAhead(NEXT);
        assertThat(settledView()).isEqualTo(pageOne);

        onServer(() -> {
            Dialog dialog = new Dialog("Modal");
            dialog.open();
            // Vaadin 25 does not do this by default.
            UI.getCurrent().addModal(dialog);
        });
        String inert = settledView();
        assertThat(clickAhead(NEXT, "[data-page='2']")).isEqualTo(inert);
        assertThat(settledView()).isEqualTo(inert);
        assertThat(events).isEmpty();
    }

    @Test
    void itWorksOnAnExecutorAndWithPush() {
        openGrid(true, () -> {
            UI.getCurrent().getPushConfiguration().setPushMode(PushMode.AUTOMATIC);
            grid.getLoadOptions().setExecutor(ForkJoinPool.commonPool());
            grid.getLoadOptions().setDeferredCount(true);
        });
        for (int page = 2; page <= 3; page++) {
            String ahead = "lit " + (page * 10 - 9);
            // The rows ahead are there once their components are.
            int components = page * 10;
            eventually(() -> onServer(
                    () -> assertThat(grid.getDataCommunicator().getKeyMapper().has(new Row(components)))
                            .isTrue()));
            assertThat(firstRow(clickAhead(NEXT))).contains(ahead);
        }
        assertThat(controls().getSummary()).isEqualTo("21–30 of 53");
    }

    @Test
    void theDemoTurnsInstantlyAndItsSlowViewHasASwitch() {
        forgetUser();
        open("/");
        script(new String(resource("/instant.js"), StandardCharsets.UTF_8));
        String before = settledView();
        assertThat(clickAhead(NEXT)).isNotEqualTo(before).isEqualTo(settledView());

        open("/slow");
        script(new String(resource("/instant.js"), StandardCharsets.UTF_8));
        element("vaadin-radio-button").click();
        element("#instant").click();
        eventually(() -> {
            String shown = settledView();
            assertThat(clickAhead(NEXT)).isNotEqualTo(shown);
        });
        controls().waitUntilLoaded();
        element("#instant").click();
        String shown = settledView();
        assertThat(clickAhead(NEXT)).isEqualTo(shown);
        eventually(() -> assertThat(firstRow(settledView())).isNotEqualTo(firstRow(shown)));
    }
}
