package org.vaadin.addons.pagewise.controls;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.LocatorJ;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Hr;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.VaadinService;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;
import org.vaadin.addons.pagewise.support.FromBrowser;
import org.vaadin.addons.pagewise.support.UiTest;

class PaginationControlsTest extends UiTest {
    private final Pagination pagination = new Pagination();
    private PaginationControls controls;

    @BeforeEach
    void showControls() {
        pagination.setItemsPerPage(10);
        pagination.setTotalItems(20_000);
        controls = new PaginationControls(pagination);
        controls.setParts(ControlsPart.values());
        show(controls);
    }

    private List<Element> buttons() {
        return descendants(controls.getElement())
                .filter(element -> element.getTag().equals("button"))
                .toList();
    }

    private List<String> labels() {
        respond();
        return buttons().stream()
                .map(button ->
                        button.hasAttribute("data-action") ? button.getAttribute("data-action") : button.getText())
                .toList();
    }

    private void clickFromBrowser(String page) {
        Element link = find(controls, "data-page", "2").get(0);
        FromBrowser.fire(link, "click", Map.of("element.dataset.page", page));
        respond();
    }

    @Test
    void optionsShapeTheLinks() {
        assertThat(labels()).containsExactly("previous", "1", "2", "3", "4", "5", "…", "2,000", "next");
        controls.setMaxSize(5);
        controls.setDirectionLinks(false);
        controls.setBoundaryLinks(true);
        assertThat(labels()).containsExactly("first", "1", "2", "3", "…", "2,000", "last");
        click(controls, "data-ellipsis", "");
        assertThat(pagination.getCurrentPage()).isEqualTo(4);
        click(controls, "data-action", "last");
        assertThat(pagination.getCurrentPage()).isEqualTo(2_000);
    }

    @Test
    void linksAreUpdatedInPlace() {
        List<Element> before = buttons();
        pagination.setCurrentPage(700);
        assertThat(labels()).contains("700");
        assertThat(buttons()).isEqualTo(before);
    }

    @Test
    void noItems() {
        pagination.setTotalItems(0);
        respond();
        assertThat(buttons()).isNotEmpty().allMatch(button -> button.hasAttribute("aria-disabled"));
        assertThat(textOf(controls, "pagewise-summary")).isEqualTo("No items");
        controls.setAutoHide(true);
        respond();
        assertThat(controls.isVisible()).isFalse();
        pagination.setTotalItems(11);
        respond();
        assertThat(controls.isVisible()).isTrue();
    }

    @Test
    void autoHideLeavesAWayBackToSmallerPages() {
        controls.setAutoHide(true);
        pagination.setTotalItems(30);
        pagination.setItemsPerPage(50);
        respond();
        assertThat(controls.isVisible()).isTrue();
        controls.setParts(ControlsPart.LINKS);
        respond();
        assertThat(controls.isVisible()).isFalse();
    }

    @Test
    void pageNumbersFromTheBrowserAreChecked() {
        clickFromBrowser("abc");
        assertThat(pagination.getCurrentPage()).isEqualTo(1);
        controls.setEnabled(false);
        clickFromBrowser("5");
        assertThat(pagination.getCurrentPage()).isEqualTo(1);
        controls.setEnabled(true);
        clickFromBrowser("-3");
        assertThat(pagination.getCurrentPage()).isEqualTo(1);
        clickFromBrowser("9".repeat(40));
        assertThat(pagination.getCurrentPage()).isEqualTo(2_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "en|1,234|1234",
                "de|1.234|1234",
                "fr|1 234|1234",
                "fr|1\u00a0234|1234",
                "fr|1\u202f234|1234",
                "fr|1\u2009234|1234",
                "en|' 12 '|12",
                "ar|١٢|12",
                "ar|\u200f١٬٢٣٤|1234",
                "ja|１２|12",
                "de-CH|1’234|1234",
                "en|99999|2000",
                "en|1234567890123456789012345678901234567890|2000",
                "en|abc|",
                "en|1.5|",
                "en|1,5|",
                "de|1.5|",
                "de|1,234|",
                "en|-2|",
                "en|1e3|"
            })
    void jumpField(String locale, String typed, Integer page) {
        ui.setLocale(Locale.forLanguageTag(locale));
        pagination.setCurrentPage(7);
        TextField field = LocatorJ._get(controls, TextField.class);
        LocatorJ._setValue(field, typed);
        assertThat(pagination.getCurrentPage()).isEqualTo(page == null ? 7 : page);
        assertThat(field.isInvalid()).isEqualTo(page == null);
    }

    @Test
    @SuppressWarnings("unchecked")
    void pageSizeSelectOffersAllOnlyWhileItFits() {
        controls.setPageSizes(25, 50);
        controls.getOptions().setAllItemsOffered(true);
        respond();
        Select<Integer> select = LocatorJ._get(controls, Select.class);
        Supplier<List<String>> offered = () -> select.getListDataView()
                .getItems()
                .map(select.getItemLabelGenerator())
                .toList();
        assertThat(offered.get()).containsExactly("10", "25", "50");
        LocatorJ._setValue(select, 50);
        pagination.setTotalItems(95);
        respond();
        assertThat(pagination.getItemsPerPage()).isEqualTo(50);
        assertThat(offered.get()).containsExactly("10", "25", "50", "All");
        LocatorJ._setValue(select, 0);
        respond();
        assertThat(textOf(controls, "pagewise-summary")).isEqualTo("1–95 of 95");
    }

    @Test
    void textsAndNumbersFollowTheLocaleLive() {
        pagination.setCurrentPage(200);
        ui.setLocale(Locale.GERMANY);
        assertThat(labels()).contains("2.000");
        assertThat(textOf(controls, "pagewise-summary")).isEqualTo("1.991–2.000 von 20.000");
        ui.setLocale(Locale.forLanguageTag("fi"));
        respond();
        assertThat(find(controls, "aria-label", "Next page")).hasSize(1);
    }

    @Test
    void replacedTextsStayText() {
        controls.setI18n(new PagewiseI18n()
                .set(PagewiseI18n.Key.SUMMARY, "<b>it's {0} $1 {7}</b>")
                .set(Locale.GERMAN, PagewiseI18n.Key.SUMMARY, "ab {0}"));
        respond();
        assertThat(textOf(controls, "pagewise-summary")).isEqualTo("<b>it's 1 $1 {7}</b>");
        assertThat(descendants(controls.getElement())).noneMatch(element -> element.hasProperty("innerHTML"));
        ui.setLocale(Locale.forLanguageTag("de-AT"));
        respond();
        assertThat(textOf(controls, "pagewise-summary")).isEqualTo("ab 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de", "fr", "es", "pt", "zh", "ja", "ar"})
    void everyLanguageHasEveryTextWithTheSamePlaceholders(String language) {
        Texts english = Texts.of(controls, List.of());
        ui.setLocale(Locale.forLanguageTag(language));
        Texts translated = Texts.of(controls, List.of());
        assertThat(translated.get(PagewiseI18n.Key.RETRY)).isNotEqualTo("Retry");
        for (PagewiseI18n.Key key : PagewiseI18n.Key.values()) {
            for (String placeholder : List.of("{0}", "{1}", "{2}")) {
                assertThat(translated.get(key).contains(placeholder))
                        .as(key.name())
                        .isEqualTo(english.get(key).contains(placeholder));
            }
        }
    }

    @Test
    void partsCanBeReorderedPlacedAloneAndSurrounded() {
        controls.setParts(ControlsPart.JUMP, ControlsPart.SUMMARY);
        controls.addToPrefix(new Paragraph());
        controls.addToSuffix(new Hr());
        PaginationSummary alone = new PaginationSummary(pagination);
        show(alone);
        assertThat(descendants(controls.getElement()).map(Element::getTag))
                .containsSubsequence("p", "pagewise-jump", "pagewise-summary", "hr")
                .doesNotContain("pagewise-links");
        assertThat(alone.getElement().getText()).isEqualTo("1–10 of 20,000");
    }

    @Test
    void anInstancesTemplateWinsOverTheApplications() {
        PagewiseDefaults.of(VaadinService.getCurrent())
                .getControlsOptions()
                .setTemplate(context -> new H1("application"));
        PaginationControls inheriting = new PaginationControls(pagination);
        controls.setTemplate(context -> {
            H2 heading = new H2();
            context.onRedraw(texts ->
                    heading.setText(texts.format(context.getPagination().getCurrentPage())));
            return heading;
        });
        show(inheriting);
        pagination.setCurrentPage(1_500);
        respond();
        assertThat(textOf(inheriting, "h1")).isEqualTo("application");
        assertThat(textOf(controls, "h2")).isEqualTo("1,500");
    }
}
