package org.vaadin.addons.pagewise.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.springframework.jdbc.core.JdbcTemplate;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.list.VirtualRepeat;
import org.vaadin.addons.pagewise.support.BrowserTest;

/** Going to a record, in the demo's million orders and in the lists. */
class GoToOrderIT extends BrowserTest {
    @AfterEach
    void dropSavedState() {
        forgetUser();
    }

    private static void type(String field, String text) {
        element(field + " input").sendKeys(Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
        settle();
    }

    @Test
    void theMainViewGoesToAnOrderByItsNumber() {
        // Other tests delete orders.
        JdbcTemplate jdbc = APPLICATION.getBean(JdbcTemplate.class);
        String number = jdbc.queryForObject(
                "SELECT id FROM orders WHERE id >= 424242 AND customer <> 'Oak Labs' ORDER BY id LIMIT 1",
                String.class);
        long before = jdbc.queryForObject(
                "SELECT COUNT(*) FROM orders WHERE (total, id) < (SELECT total, id FROM orders WHERE id = ?)",
                Long.class,
                Long.valueOf(number));
        open("/?size=100&sort=total,asc");
        type("#go-to-order", number);
        int row = (int) (before % 100);
        eventually(() -> assertThat(controls().getCurrentPage()).isEqualTo(before / 100 + 1));
        eventually(() -> assertThat(grid().getVisibleRows()).contains(row));
        assertThat(grid().getCellText(row, 1)).isEqualTo(number);
        screenshot("orders-go-to");

        type("#go-to-order", "12 monkeys");
        eventually(() -> assertThat(element("#go-to-order").getText()).contains("There is no such order."));
        assertThat(controls().getCurrentPage()).isEqualTo(before / 100 + 1);

        type("vaadin-text-field", "oak labs");
        eventually(() -> assertThat(controls().getCurrentPage()).isEqualTo(1));
        type("#go-to-order", number);
        eventually(() -> assertThat(element("#go-to-order").getText()).contains("does not match the search"));
    }

    @Test
    void listsBringAnItemIntoView() {
        open(() -> {
            PaginatedList<Integer> list = new PaginatedList<>((item, onPage, index) -> cell("paged-" + item));
            VirtualRepeat<Integer> repeat = new VirtualRepeat<>((item, onPage, index) -> cell("virtual-" + item));
            list.setItems(IntStream.range(0, 5_000).boxed().toList());
            repeat.setItems(IntStream.range(0, 5_000).boxed().toList());
            list.setItemsPerPage(100);
            list.getStyle().setHeight("200px").set("overflow", "auto");
            repeat.setHeight("200px");
            return new Div(
                    new NativeButton("Go", event -> {
                        list.goToItem(3_270);
                        repeat.goToItem(3_270);
                    }),
                    list,
                    repeat);
        });
        element("button").click();
        for (String id : new String[] {"paged-3270", "virtual-3270"}) {
            eventually(() -> assertThat(BrowserTest.<Boolean>script(
                            "const cell = document.getElementById(arguments[0]), box = cell?.getBoundingClientRect();"
                                    + " return !!cell && document.elementFromPoint(box.left + 5, box.top + 5) === cell",
                            id))
                    .as(id)
                    .isTrue());
        }
    }

    private static Div cell(String id) {
        Div cell = new Div(id);
        cell.setId(id);
        cell.setHeight("40px");
        return cell;
    }
}
