package org.vaadin.addons.pagewise.spring;

import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.configuration.WebSecurityCustomizer;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.vaadin.addons.pagewise.data.PagewiseTaskDecorator;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;

/** Applies the {@code pagewise.*} properties and any task decorator beans, and lets Pagewise's static files pass Spring Security. */
@AutoConfiguration
@EnableConfigurationProperties(PagewiseProperties.class)
public class PagewiseAutoConfiguration {
    PagewiseAutoConfiguration() {}

    @Bean
    AutoCloseable pagewiseBeanReferences(ApplicationContext context) {
        return BeanReference.register(context);
    }

    @Bean
    DefaultsFromProperties pagewiseDefaults(
            PagewiseProperties properties, ObjectProvider<PagewiseTaskDecorator> decorators) {
        return new DefaultsFromProperties(properties, decorators.orderedStream().toList());
    }

    private record DefaultsFromProperties(PagewiseProperties properties, List<PagewiseTaskDecorator> decorators)
            implements VaadinServiceInitListener {
        @Override
        public void serviceInit(ServiceInitEvent event) {
            PagewiseDefaults defaults = PagewiseDefaults.of(event.getSource());
            properties.applyTo(defaults);
            decorators.stream()
                    .reduce((outer, inner) -> task -> outer.decorate(inner.decorate(task)))
                    .ifPresent(defaults::setTaskDecorator);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass({WebSecurityCustomizer.class, RequestMatcher.class})
    static class StaticFiles {
        /** By exact name, so that no route of the application is opened by accident. */
        static final Set<String> PATHS = Stream.of(
                        "pagewise.css",
                        "paging.js",
                        "live.js",
                        "tree-place.js",
                        "cards.js",
                        "fold.js",
                        "instant-pager.js",
                        "instant-rows.js",
                        "instant-ticks.js",
                        "instant-turns.js",
                        "selection.js",
                        "virtual-geometry.js",
                        "virtual-viewport.js",
                        "virtual-items.js",
                        "virtual-columns.js",
                        "virtual-goal.js",
                        "virtual-position.js",
                        "virtual-focus.js",
                        "virtual-requests.js",
                        "virtual-repeat.js")
                .map(file -> "/pagewise/" + file)
                .collect(Collectors.toUnmodifiableSet());

        // Not a filter chain of our own: having any turns off Spring Boot's default one.
        @Bean
        WebSecurityCustomizer pagewiseStaticFiles() {
            return web -> web.ignoring().requestMatchers(StaticFiles::isOurs);
        }

        private static boolean isOurs(HttpServletRequest request) {
            return request.getMethod().equals("GET")
                    && PATHS.contains(request.getRequestURI()
                            .substring(request.getContextPath().length()));
        }
    }
}
