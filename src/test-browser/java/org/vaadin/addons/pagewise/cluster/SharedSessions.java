package org.vaadin.addons.pagewise.cluster;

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
}
