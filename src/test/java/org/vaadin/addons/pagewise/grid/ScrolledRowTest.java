package org.vaadin.addons.pagewise.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.pagewise.support.Backend;
import org.vaadin.addons.pagewise.support.Fixtures;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.UiTest;

/** The row that the application scrolled to, and new page sizes. */
class ScrolledRowTest extends UiTest {
    private PaginatedGrid<Row> grid;

    @BeforeEach
    void showGrid() {
        grid = Fixtures.grid(new Backend(95));
        show(grid);
    }

    private void fit(int rows) {
        FromBrowser.fire(grid.getElement(), "pagewise-fit", Map.of("event.detail", rows));
    }

    private void expectScrollTo(int page, int rowOnPage) {
        assertThat(respond())
                .filteredOn(script -> script.contains("scrollToRow"))
                .singleElement()
                .asString()
                .contains("[" + rowOnPage + ",");
        assertThat(grid.getCurrentPage()).isEqualTo(page);
    }

    @ParameterizedTest
    @CsvSource({"25, false, 4, 2", "25, true, 4, 2", "3, false, 26, 2", "3, true, 26, 2", "50, false, 2, 27"})
    void aNewSizeShowsThePageWithTheRow(int size, boolean inALaterRequest, int page, int rowOnPage) {
        List<String> events = Fixtures.recordEvents(grid.getPagination());
        grid.scrollToIndex(77);
        if (inALaterRequest) {
            respond();
        }
        grid.setItemsPerPage(size);
        assertThat(grid.getCurrentPage()).isEqualTo(page);
        expectScrollTo(page, rowOnPage);
        assertThat(events).noneMatch(event -> event.startsWith("correction"));
        assertThat(events).last().asString().endsWith(">" + page);
    }

    @Test
    void soDoesOneThatIsSetOnThePagination() {
        grid.scrollToIndex(77);
        grid.getPagination().setItemsPerPage(3);
        expectScrollTo(26, 2);
    }

    @Test
    void soDoesEveryAutomaticOne() {
        grid.setAutoPageSize(true);
        grid.scrollToIndex(77);
        respond();
        fit(15);
        expectScrollTo(6, 2);
        fit(4);
        expectScrollTo(20, 1);
    }

    @Test
    void theEndStaysTheEnd() {
        grid.scrollToEnd();
        respond();
        grid.setItemsPerPage(2);
        expectScrollTo(48, 0);
    }

    @Test
    void anotherPageOrSortLetsTheRowGo() {
        grid.scrollToIndex(77);
        grid.setCurrentPage(3);
        assertThat(respond()).noneMatch(script -> script.contains("scrollToRow"));
        grid.setItemsPerPage(5);
        assertThat(grid.getCurrentPage()).isEqualTo(5);

        grid.scrollToIndex(4);
        respond();
        Fixtures.sortDescending(grid, "id");
        grid.setItemsPerPage(2);
        assertThat(grid.getCurrentPage()).isEqualTo(1);
    }

    @Test
    void aRowPastTheEndMeansTheLastAndANegativeOneIsRefused() {
        grid.scrollToIndex(500);
        expectScrollTo(10, 4);
        assertThatThrownBy(() -> grid.scrollToIndex(-1)).isInstanceOf(IllegalArgumentException.class);
    }
}
