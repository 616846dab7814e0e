package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.shared.communication.PushMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Gate;
import org.vaadin.addons.pagewise.support.InEveryEngine;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** What an instant turn paints. The oracle is the same grid with normal turns. */
class InstantTurnsIT extends InstantGridFixture {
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
        addProbe();
        String before = settledView();
        assertThat(clickAhead(NEXT)).isNotEqualTo(before).isEqualTo(settledView());

        open("/slow");
        addProbe();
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
