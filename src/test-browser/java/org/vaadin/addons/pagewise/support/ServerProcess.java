package org.vaadin.addons.pagewise.support;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.springframework.context.ApplicationContext;

/** An application in a JVM of its own, which answers questions on its standard input, and ends when that does. */
public final class ServerProcess implements AutoCloseable {
    private static final String ANSWER = "Answer: ";
    private static final String ENDED = "ended";

    private final Process process;
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
    private int port;

    /** Starts a main class that ends by calling {@link #serve}, and does not wait for it. */
    public ServerProcess(List<String> jvmOptions, Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        new Thread(this::readOutput).start();
    }

    /** The server's side: tells its port, and then answers each line. */
    public static void serve(ApplicationContext application, UnaryOperator<String> answer) throws IOException {
        System.out.println(ANSWER + application.getEnvironment().getProperty("local.server.port"));
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(question -> System.out.println(ANSWER + answer.apply(question)));
        System.exit(0);
    }

    /** Waits until the server has started. */
    public int port() throws InterruptedException {
        if (port == 0) {
            port = Integer.parseInt(nextAnswer());
        }
        return port;
    }

    public String ask(String question) throws InterruptedException {
        port();
        new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8).println(question);
        return nextAnswer();
    }

    /** Returns the whole log if it has an error or an exception, and else an empty text. */
    public String errors() {
        return log.stream().anyMatch(line -> line.contains("ERROR") || line.contains("Exception"))
                ? String.join("\n", log)
                : "";
    }

    /** Kills it outright, so that it runs no shutdown hook. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private String nextAnswer() throws InterruptedException {
        String answer = answers.poll(3, TimeUnit.MINUTES);
        if (answer == null || answer.equals(ENDED)) {
            throw new IllegalStateException("The server does not answer:\n" + String.join("\n", log));
        }
        return answer;
    }

    private void readOutput() {
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                if (line.startsWith(ANSWER)) {
                    answers.add(line.substring(ANSWER.length()));
                } else {
                    log.add(line);
                }
            }
        } catch (IOException killed) {
            log.add(killed.getMessage());
        }
        answers.add(ENDED);
    }
}
