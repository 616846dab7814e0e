package org.vaadin.addons.pagewise.spring;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.SQLDialect;
import org.springframework.util.FileSystemUtils;
import org.vaadin.addons.pagewise.support.Postgres;

/** The databases that the tests start and stop themselves. */
public enum Engine {
    H2(SQLDialect.H2) {
        @Override
        Server start() {
            return new Server("jdbc:h2:mem:" + UUID.randomUUID(), () -> {});
        }
    },
    POSTGRESQL(SQLDialect.POSTGRES) {
        @Override
        Server start() throws IOException {
            Postgres server = Postgres.start();
            return new Server(server.url(), server);
        }
    },
    MARIADB(SQLDialect.MARIADB) {
        @Override
        Server start() throws IOException {
            String program = LocalServer.onPath("mariadbd");
            LocalServer server = new LocalServer("mariadb");
            String url = "jdbc:mariadb://127.0.0.1:" + server.port + "/parcels?user=test&createDatabaseIfNotExist=true";
            server.start(
                    mySql(program, server, "--skip-grant-tables", "--innodb-log-file-size=8M"), () -> answers(url));
            return new Server(url, server);
        }
    },
    MYSQL(SQLDialect.MYSQL) {
        @Override
        Server start() throws IOException {
            String program = LocalServer.installed("mysql", "mysqld");
            LocalServer server = new LocalServer("mysql");
            String url = "jdbc:mysql://127.0.0.1:" + server.port + "/parcels?user=root&createDatabaseIfNotExist=true";
            server.prepare(mySql(program, server, "--initialize-insecure"));
            server.start(mySql(program, server, "--mysqlx=OFF", "--skip-log-bin"), () -> answers(url));
            return new Server(url, server);
        }
    },
    SQLITE(SQLDialect.SQLITE) {
        @Override
        Server start() throws IOException {
            Path home = Files.createTempDirectory("pagewise-sqlite");
            return new Server(
                    "jdbc:sqlite:" + home.resolve("parcels.db") + "?journal_mode=WAL&synchronous=OFF",
                    () -> FileSystemUtils.deleteRecursively(home));
        }
    };

    final SQLDialect dialect;

    Engine(SQLDialect dialect) {
        this.dialect = dialect;
    }

    abstract Server start() throws IOException;

    private static List<String> mySql(String program, LocalServer server, String... further) {
        return Stream.concat(
                        Stream.of(
                                program,
                                "--no-defaults",
                                "--user=" + System.getProperty("user.name"),
                                "--datadir=" + server.home.resolve("data"),
                                "--socket=" + server.home.resolve("socket"),
                                "--secure-file-priv=" + server.home,
                                "--bind-address=127.0.0.1",
                                "--port=" + server.port,
                                "--character-set-server=utf8mb4",
                                "--innodb-flush-log-at-trx-commit=0"),
                        Stream.of(further))
                .toList();
    }

    private static boolean answers(String url) {
        try (Connection connection = DriverManager.getConnection(url)) {
            return connection.isValid(1);
        } catch (SQLException notYet) {
            return false;
        }
    }

    record Server(String url, Closeable stop) {}
}
