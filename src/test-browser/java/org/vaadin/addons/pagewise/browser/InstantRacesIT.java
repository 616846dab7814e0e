package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Chromium;
import org.vaadin.addons.pagewise.support.Gate;
import org.vaadin.addons.pagewise.support.Row;

/** What the user and the server do while an instant turn is unanswered. */
class InstantRacesIT extends InstantGridFixture {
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
}
