package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.shared.communication.PushMode;
import java.util.concurrent.Executor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.Gate;
import org.vaadin.addons.pagewise.support.Row;

class SlowBackEndIT extends BrowserTest {
    private static final Executor THREADS = task -> new Thread(task).start();

    private final Backend backend = new Backend(95);

    private void openInBackground(PushMode push) {
        open(() -> {
            UI.getCurrent().getPushConfiguration().setPushMode(push);
            PaginatedGrid<Row> grid = Fixtures.grid(backend);
            grid.setAllRowsVisible(true);
            grid.getLoadOptions().setExecutor(THREADS);
            return new Div(grid, new PaginationControls());
        });
        assertThat(grid().getColumnTexts(0)).isEqualTo(texts(1, 10));
    }

    @ParameterizedTest
    @EnumSource
    void aLateReplyDoesNotReplaceANewerOne(PushMode push) {
        openInBackground(push);
        Gate gate = new Gate();
        backend.onCall = call -> {
            if (call.equals("fetch 10+10")) {
                gate.pass();
            }
        };
        element("[data-action=next]").click();
        gate.awaitArrival();
        eventually(() ->
                assertThat(element("vaadin-grid").getDomAttribute("aria-busy")).isEqualTo("true"));
        assertThat(element("vaadin-grid").getText()).contains("10").doesNotContain("11");
        screenshot("slow-busy");

        element("[data-action=next]").click();
        eventually(() -> assertThat(grid().getColumnTexts(0)).isEqualTo(texts(21, 30)));
        gate.open();
        assertThat(gate.wasInterrupted()).isFalse();
        onServer(() -> {});
        assertThat(grid().getColumnTexts(0)).isEqualTo(texts(21, 30));
        assertThat(controls().getCurrentPage()).isEqualTo(3);
    }

    @Test
    void theDemoShowsRowsThenTheTotalAndRecoversFromFailure() {
        open("/slow");
        eventually(() -> assertThat(controls().getSummary()).isEqualTo("1–10 of many"));
        eventually(() -> assertThat(controls().getSummary()).isEqualTo("1–10 of 10,000,000"));
        element("#fail").click();
        controls().next();
        assertThat(controls().getError()).contains("The items could not be loaded.");
        assertThat(controls().getCurrentPage()).isEqualTo(1);
        assertThat(grid().getColumnTexts(0)).isEqualTo(texts(1, 10));
        assertThat(DRIVER.getPageSource()).doesNotContain("failure switch");
        screenshot("slow-failed");

        element("#fail").click();
        controls().retry();
        assertThat(controls().getError()).isEmpty();
        assertThat(grid().getColumnTexts(0)).isEqualTo(texts(11, 20));
        assertThat((Boolean) script("return document.activeElement.closest('pagewise-controls') !== null"))
                .isTrue();
    }
}
