package org.vaadin.addons.pagewise;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.server.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.pagewise.controls.UrlBinding;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.support.OtherVaadin;

class LaterVaadinTest {
    public static class BuildAView implements Runnable {
        @Override
        public void run() {
            PaginatedGrid<String> grid = new PaginatedGrid<>();
            SelectionColumn.addTo(grid);
            UrlBinding.bind(grid);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "DataCommunicatorBuilder|the constructor Grid(int, DataCommunicatorBuilder)",
                "fetchFromProvider|DataCommunicator.fetchFromProvider",
                "activeKeyOrder|DataCommunicator.activeKeyOrder",
                "viewLocation|UIInternals.viewLocation"
            })
    void whatIsMissingIsNamedWithTheVersions(String lost, String named) throws Exception {
        assertThat(OtherVaadin.without(lost).failureOf(BuildAView.class))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("Pagewise supports Vaadin 24.9 to 25, but found Vaadin Flow " + Version.getFullVersion()
                        + ", which lacks " + named);
    }

    @Test
    void aChangeToSomethingElseIsNoReasonToRefuse() throws Exception {
        assertThat(OtherVaadin.without("nextColumnId").failureOf(BuildAView.class))
                .isNull();
    }
}
