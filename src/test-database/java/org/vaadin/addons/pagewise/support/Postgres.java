package org.vaadin.addons.pagewise.support;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/**
 * An empty PostgreSQL on loopback, from the PATH or from Debian's package. It stops, and its temporary directory goes,
 * when it is closed or this JVM ends in any way.
 */
public final class Postgres implements Closeable {
    private static final Path DEBIAN = Path.of("/usr/lib/postgresql");
    private static final String READY = "Ready in ";

    private final Process process;
    private final int port;
    private final Path directory;

    private Postgres(Process process, int port, Path directory) {
        this.process = process;
        this.port = port;
        this.directory = directory;
    }

    /** Returns once the server takes connections. */
    public static Postgres start() throws IOException {
        int port = freePort();
        String script = Fixtures.resourceText("/run-postgres.sh");
        Process process = unprivileged("sh", "-c", script, "run-postgres", findPrograms(), String.valueOf(port))
                .redirectErrorStream(true)
                .start();
        StringBuilder log = new StringBuilder();
        BufferedReader output = process.inputReader();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith(READY)) {
                return new Postgres(process, port, Path.of(line.substring(READY.length())));
            }
            log.append('\n').append(line);
        }
        throw new IOException("PostgreSQL did not start:" + log);
    }

    /** Returns a JDBC URL that includes the user. */
    public String url() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres";
    }

    public DataSource dataSource() {
        return new DriverManagerDataSource(url());
    }

    Path directory() {
        return directory;
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit().join();
    }

    /** Returns the first folder with a server that may be run. One under root's home, for example, may not. */
    private static String findPrograms() throws IOException {
        List<Path> folders = new ArrayList<>();
        Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(Path::of).forEach(folders::add);
        if (Files.isDirectory(DEBIAN)) {
            try (Stream<Path> versions = Files.list(DEBIAN)) {
                versions.filter(version -> version.getFileName().toString().matches("[1-9][0-9]"))
                        .sorted(Comparator.reverseOrder())
                        .forEach(version -> folders.add(version.resolve("bin")));
            }
        }
        for (Path folder : folders) {
            if (runs(folder.resolve("initdb")) && runs(folder.resolve("pg_ctl"))) {
                return folder.toAbsolutePath().toString();
            }
        }
        throw new IllegalStateException(
                "There is no initdb and pg_ctl that a user other than root can run. Run scripts/install-databases.");
    }

    private static boolean runs(Path program) throws IOException {
        if (!Files.isExecutable(program)) {
            return false;
        }
        Process version = unprivileged("env", program.toAbsolutePath().toString(), "--version")
                .start();
        return version.onExit().join().exitValue() == 0;
    }

    /** PostgreSQL refuses to run as root. */
    private static ProcessBuilder unprivileged(String... command) {
        List<String> words = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            // 65534 is "nobody", who may not write to a TMPDIR of root's.
            words.addAll(List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "env", "TMPDIR=/tmp"));
        }
        words.addAll(List.of(command));
        return new ProcessBuilder(words).directory(new File("/"));
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
