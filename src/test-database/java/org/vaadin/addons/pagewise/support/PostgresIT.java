package org.vaadin.addons.pagewise.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;

class PostgresIT {
    @Test
    void itListensOnLoopbackAloneAndLeavesNothingBehind() throws IOException {
        Postgres server = Postgres.start();
        try (server) {
            JdbcTemplate jdbc = new JdbcTemplate(server.dataSource());
            assertThat(jdbc.queryForObject("SHOW listen_addresses", String.class))
                    .isEqualTo("127.0.0.1");
            assertThat(server.directory()).isDirectory();
        }
        assertThat(server.directory()).doesNotExist();
        assertThatThrownBy(() -> server.dataSource().getConnection()).isInstanceOf(SQLException.class);
    }
}
