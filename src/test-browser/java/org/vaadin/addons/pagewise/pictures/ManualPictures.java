package org.vaadin.addons.pagewise.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.vaadin.addons.pagewise.support.BrowserTest;
import org.vaadin.addons.pagewise.testing.BulkDialogElement;
import org.vaadin.addons.pagewise.testing.FilterBarElement;
import org.vaadin.addons.pagewise.testing.PaginatedTreeGridElement;
import org.vaadin.addons.pagewise.testing.SelectionColumnElement;

/** The pictures of the manual, each cut out of a demo view. Run by scripts/pictures. */
class ManualPictures extends BrowserTest {
    private static final int MARGIN = 12;

    @AfterEach
    void forgetTheSavedView() {
        forgetUser();
    }

    /** Saves the smallest part of the page that holds some elements, and at most so many pixels of its height. */
    private static void save(String name, String selector, int highest) throws IOException {
        eventually(() -> assertThat(elements("[aria-busy], .pagewise-progress, [opening]"))
                .isEmpty());
        settle();
        Map<String, Object> clip = script("""
    const [selector, highest, margin] = arguments;
    const boxes = [...document.querySelectorAll(selector)].map(found => (found.$?.overlay ?? found).getBoundingClientRect()).filter(box => box.width);
    const [x, y] = ['left', 'top'].map(side => Math.max(0, Math.min(...boxes.map(box => box[side])) - margin));
    const right = Math.min(innerWidth, Math.max(...boxes.map(box => box.right)) + margin);
    const bottom = Math.min(innerHeight, Math.max(...boxes.map(box => box.bottom)) + margin);
    return { x, y, width: right - x, height: Math.min(highest, bottom - y), scale: 1.5 };""", selector, highest, MARGIN);
        String png = (String) DRIVER.executeCdpCommand("Page.captureScreenshot", Map.of("clip", clip))
                .get("data");
        Files.write(
                Files.createDirectories(Path.of("target", "pictures")).resolve(name + ".png"),
                Base64.getDecoder().decode(png));
    }

    private static void open(String path, int width, int height) {
        resize(width, height);
        open(path);
        script(
                "document.head.append(Object.assign(document.createElement('style'), { textContent: '* { scrollbar-width: none } ::part(body-row), vaadin-grid { scrollbar-color: transparent transparent }' }))");
    }

    private static void tick(int... rows) {
        IntStream.of(rows).forEach(new SelectionColumnElement(element("vaadin-grid"))::clickCheckbox);
        script("document.activeElement.blur()");
    }

    @Test
    void orders() throws IOException {
        open("/?status=OPEN&status=PAID&total.gte=500&page=3", 1500, 760);
        tick(1, 2, 4);
        save("screenshot", "pagewise-filter-bar, .pagewise-export, pagewise-controls", 760);
        save("selection", "pagewise-selection-bar, vaadin-grid", 330);
        element("pagewise-column-chooser vaadin-button").click();
        eventually(() ->
                assertThat(element(".pagewise-column-choices").isDisplayed()).isTrue());
        save("columns", "#go-to-order, .pagewise-export, .pagewise-column-choices", 400);
        press(Keys.ESCAPE);
        BulkDialogElement dialog = BulkDialogElement.open(element("pagewise-selection-bar vaadin-button"));
        save("bulk", "vaadin-dialog-overlay", 400);
        dialog.close();
        grid().getCell(0, 2).click();
        eventually(() ->
                assertThat(element("pagewise-item-navigator").isDisplayed()).isTrue());
        save("detail", "vaadin-dialog-overlay", 400);
        press(Keys.ESCAPE);
        eventually(() -> assertThat(elements("vaadin-dialog-overlay")).isEmpty());
        new FilterBarElement(element("pagewise-filter-bar")).edit("placed");
        save("filters", "pagewise-filter-bar, .pagewise-filter-editor", 500);
    }

    @Test
    void pagers() throws IOException {
        open("/?q=oak+labs+desk&page=12", 1280, 600);
        save("pager", ".pagewise-parts > *", 100);
        save("grid", "vaadin-grid, pagewise-controls", 600);
        open("/report", 1280, 490);
        eventually(() -> assertThat(element(".pagewise-aggregates").getText()).doesNotContain("…"));
        save("totals", "vaadin-grid, pagewise-controls", 490);
        open("/", 390, 700);
        tick(1);
        save("phone", "body", 700);
    }

    @Test
    void lists() throws IOException {
        open("/lists", 1200, 800);
        save("list", "pagewise-list:first-of-type, pagewise-controls:first-of-type", 480);
        open("/tree", 1280, 700);
        new PaginatedTreeGridElement(element("vaadin-grid")).expand(0);
        tick(1);
        save("tree", "vaadin-grid, pagewise-controls", 700);
        open("/gallery", 1200, 640);
        save("gallery", "pagewise-virtual-repeat", 360);
    }
}
