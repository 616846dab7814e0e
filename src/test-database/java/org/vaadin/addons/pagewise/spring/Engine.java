package org.vaadin.addons.pagewise.spring;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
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
            Path home = Files.createTempDirectory("pagewise-mariadb");
            Path log = home.resolve("server.log");
            int port = freePort();
            Process process = new ProcessBuilder(
                            findMariaDb(),
                            "--no-defaults",
                            "--user=" + System.getProperty("user.name"),
                            "--datadir=" + Files.createDirectory(home.resolve("data")),
                            "--socket=" + home.resolve("socket"),
                            "--secure-file-priv=" + home,
                            "--bind-address=127.0.0.1",
                            "--port=" + port,
                            "--skip-grant-tables",
                            "--character-set-server=utf8mb4",
                            "--innodb-log-file-size=8M",
                            "--innodb-flush-log-at-trx-commit=0")
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
            Server server = new Server(
                    "jdbc:mariadb://127.0.0.1:" + port + "/parcels?user=test&createDatabaseIfNotExist=true", () -> {
                        process.destroyForcibly().onExit().join();
                        FileSystemUtils.deleteRecursively(home);
                    });
            Instant deadline = Instant.now().plusSeconds(60);
            while (!answers(server.url())) {
                if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                    String output = Files.readString(log);
                    server.stop().close();
                    throw new IOException("MariaDB did not start:\n" + output);
                }
            }
            return server;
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

    private static String findMariaDb() {
        return Stream.concat(Stream.of(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
                .map(directory -> Path.of(directory, "mariadbd"))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("There is no mariadbd. Run scripts/install-databases."))
                .toString();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private static boolean answers(String url) throws IOException {
        try (Connection connection = DriverManager.getConnection(url)) {
            return connection.isValid(1);
        } catch (SQLException notYet) {
            try {
                Thread.sleep(100);
            } catch (InterruptedException e) {
                throw new IOException(e);
            }
            return false;
        }
    }

    record Server(String url, Closeable stop) {}
}
