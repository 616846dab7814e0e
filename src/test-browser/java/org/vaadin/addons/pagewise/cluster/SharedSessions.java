package org.vaadin.addons.pagewise.cluster;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.config.annotation.web.http.EnableJdbcHttpSession;

@Configuration
@EnableJdbcHttpSession(maxInactiveIntervalInSeconds = 1800)
public class SharedSessions {
    @Bean
    @Primary
    LiveSessions liveSessions(JdbcIndexedSessionRepository database) {
        return new LiveSessions(database);
    }

    /** Spring Boot forwards requests to Vaadin. After that, Tomcat 11 would drop the session's cookie. */
    @Bean
    FilterRegistrationBean<Filter> sendSessionCookie() {
        FilterRegistrationBean<Filter> filter = new FilterRegistrationBean<>((request, response, chain) -> {
            chain.doFilter(request, response);
            if (!request.isAsyncStarted()) {
                response.flushBuffer();
            }
        });
        filter.addServletNames("springServlet");
        filter.setDispatcherTypes(DispatcherType.FORWARD);
        return filter;
    }
}
