package org.vaadin.addons.pagewise.cluster;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.spring.SpringSecurityAutoConfiguration;
import com.vaadin.flow.spring.security.AuthenticationContext;
import com.vaadin.flow.spring.security.VaadinSecurityConfigurer;
import java.util.stream.IntStream;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.task.TaskExecutor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.vaadin.addons.pagewise.controls.PaginationControls;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.spring.SpringSources;

/** Puts a node behind Spring Security. The login is a Vaadin view, so a stored session gets a new id at sign-in. */
@EnableWebSecurity
@Import(SpringSecurityAutoConfiguration.class)
class SignIn {
    static final String USER = "clerk";
    static final String PASSWORD = "for-tests";

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        // The demo's views have no access annotations.
        return http.with(
                        VaadinSecurityConfigurer.vaadin(),
                        vaadin -> vaadin.loginView("/login", "/login")
                                .enableNavigationAccessControl(false)
                                .anyRequest(request -> request.authenticated()))
                .build();
    }

    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(
                User.withUsername(USER).password("{noop}" + PASSWORD).build());
    }

    @Bean
    VaadinServiceInitListener signInRoutes() {
        return event -> {
            RouteConfiguration routes =
                    RouteConfiguration.forRegistry(event.getSource().getRouter().getRegistry());
            routes.setRoute("login", LoginView.class);
            routes.setRoute("own", OwnRowsView.class);
        };
    }

    public static class LoginView extends Div {
        public LoginView() {
            LoginForm form = new LoginForm();
            form.setAction("login");
            add(form);
        }
    }

    /** Each row names the user as whom a background thread has read it. */
    public static class OwnRowsView extends Div {
        public OwnRowsView(TaskExecutor executor, AuthenticationContext authentication) {
            PaginatedGrid<String> grid = new PaginatedGrid<>(2);
            grid.addColumn(text -> text);
            grid.getLoadOptions().setExecutorSupplier(SpringSources.bean(executor));
            grid.setItems(
                    query -> IntStream.range(0, 10)
                            .skip(query.getOffset())
                            .limit(query.getLimit())
                            .mapToObj(index -> user() + " " + index),
                    query -> 10);
            var signedIn = SpringSources.bean(authentication);
            add(
                    grid,
                    new PaginationControls(),
                    new Button("Sign out", event -> signedIn.get().logout()));
        }

        private static String user() {
            Authentication user = SecurityContextHolder.getContext().getAuthentication();
            return user == null ? "nobody" : user.getName();
        }
    }
}
