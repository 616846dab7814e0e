package org.vaadin.addons.pagewise.spring;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A database server on loopback, in a temporary directory that goes with it. */
final class LocalServer implements Closeable {
    final Path home;
    final int port;

    private final Path log;
    private Process process;

    LocalServer(String name) throws IOException {
        home = Files.createTempDirectory("pagewise-" + name);
        log = home.resolve("server.log");
        Files.createDirectory(home.resolve("data"));
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
    }

    /** Finds a program on the PATH, or in /usr/sbin. */
    static String onPath(String program) {
        return find(
                program,
                Stream.concat(Stream.of(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
                        .map(Path::of));
    }

    /** Finds a program where scripts/install-databases puts it. The mysqld on the PATH may be MariaDB's. */
    static String installed(String server, String program) {
        String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", System.getenv("HOME") + "/.cache");
        return find(program, Stream.of(Path.of(cache, "pagewise", server, "bin")));
    }

    private static String find(String program, Stream<Path> directories) {
        return directories
                .map(directory -> directory.resolve(program))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("There is no " + program + ". Run scripts/install-databases."))
                .toString();
    }

    /** Runs a command to its end. */
    void prepare(List<String> command) throws IOException {
        if (launch(command).onExit().join().exitValue() != 0) {
            throw failure(command);
        }
    }

    /** Starts the server, and waits until it is ready. */
    void start(List<String> command, BooleanSupplier ready) throws IOException {
        Runtime.getRuntime().addShutdownHook(new Thread(launch(command)::destroyForcibly));
        Instant deadline = Instant.now().plusSeconds(60);
        while (!ready.getAsBoolean()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw failure(command);
            }
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    boolean listens() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    private Process launch(List<String> command) throws IOException {
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        return process;
    }

    private IOException failure(List<String> command) throws IOException {
        String output = Files.readString(log);
        close();
        return new IOException(command.get(0) + " did not start:\n" + output);
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        FileSystemUtils.deleteRecursively(home);
    }
}
