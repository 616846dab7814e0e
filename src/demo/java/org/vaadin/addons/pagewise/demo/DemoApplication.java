package org.vaadin.addons.pagewise.demo;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.core.task.TaskExecutor;
import org.vaadin.addons.pagewise.data.PageIndex;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;

@SpringBootApplication
public class DemoApplication implements AppShellConfigurator {
    public static void main(String[] args) {
        SpringApplication.run(DemoApplication.class, args);
    }

    @Override
    public void configurePage(AppShellSettings settings) {
        settings.addLink("icon", "data:,");
    }

    /** What every grid, list and pager of this application starts with. */
    @Bean
    VaadinServiceInitListener defaults() {
        return event ->
                PagewiseDefaults.of(event.getSource()).getControlsOptions().setResponsive(true);
    }

    @Bean
    PageIndex pageIndex(TaskExecutor applicationTaskExecutor) {
        return new PageIndex(applicationTaskExecutor);
    }
}
