package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinServiceInitListener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.scope.ControlsPart;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;
import org.vaadin.addons.pagewise.selection.ClickMode;
import org.vaadin.addons.pagewise.support.Row;
import org.vaadin.addons.pagewise.support.Tenants;
import org.vaadin.addons.pagewise.support.UiTest;

class PagewiseAutoConfigurationTest extends UiTest {
    private static PagewiseDefaults startWith(String... properties) {
        return startWith(Map.of(), properties);
    }

    private static PagewiseDefaults startWith(Map<String, Object> beans, String... properties) {
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(PagewiseAutoConfiguration.class)
                .initializers(starting -> beans.forEach(starting.getBeanFactory()::registerSingleton))
                .web(WebApplicationType.NONE)
                .properties(properties)
                .run()) {
            context.getBean(VaadinServiceInitListener.class)
                    .serviceInit(new ServiceInitEvent(VaadinService.getCurrent()));
        }
        return PagewiseDefaults.of(VaadinService.getCurrent());
    }

    @Test
    void propertiesBecomeDefaults() {
        PagewiseDefaults defaults = startWith(
                "pagewise.items-per-page=35",
                "pagewise.controls.parts=summary,page-size",
                "pagewise.controls.page-sizes=70,35",
                "pagewise.controls.auto-hide=true",
                "pagewise.selection.mode=multiple-additive");
        assertThat(new PaginatedGrid<Row>().getItemsPerPage()).isEqualTo(35);
        assertThat(defaults.getControlsOptions().getParts())
                .containsExactly(ControlsPart.SUMMARY, ControlsPart.PAGE_SIZE);
        assertThat(defaults.getControlsOptions().getPageSizes()).containsExactly(35, 70);
        assertThat(defaults.getControlsOptions().isAutoHide()).isTrue();
        assertThat(defaults.getControlsOptions().getMaxSize()).isEqualTo(7);
        assertThat(defaults.getClickMode()).isEqualTo(ClickMode.MULTIPLE_ADDITIVE);
    }

    @Test
    void aTaskDecoratorBeanBecomesTheDefault() {
        assertThat(startWith().getTaskDecorator()).isNull();
        assertThat(startWith(Map.of("tenant", Tenants.DECORATOR)).getTaskDecorator())
                .isSameAs(Tenants.DECORATOR);
    }

    @Test
    void aBadValueNamesItsProperty() {
        assertThatThrownBy(() -> startWith("pagewise.items-per-page=0"))
                .hasMessageStartingWith("pagewise.items-per-page");
    }

    @Test
    void securityLetsExactlyOurFilesPass() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("frontend"))) {
            assertThat(files.map(file -> "/pagewise/" + file.getFileName())
                            .filter(name -> name.matches(".*\\.(js|css)")))
                    .containsExactlyInAnyOrderElementsOf(PagewiseAutoConfiguration.StaticFiles.PATHS);
        }
    }
}
