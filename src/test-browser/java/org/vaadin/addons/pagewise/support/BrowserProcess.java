package org.vaadin.addons.pagewise.support;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;

/** A browser or driver that the tests have started. Its output goes to {@code target/<name>.log}. */
final class BrowserProcess {
    private final File log;
    private final Process process;

    BrowserProcess(String name, ProcessBuilder command) {
        log = new File("target", name + ".log");
        try {
            process = command.redirectErrorStream(true).redirectOutput(log).start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Tries until the process is ready to answer. If it never is, it is ended. */
    <R> R whenReady(Callable<R> connect) {
        Instant deadline = Instant.now().plusSeconds(90);
        while (true) {
            try {
                return connect.call();
            } catch (Exception notYet) {
                if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                    end();
                    throw new IllegalStateException("The browser did not start; see " + log, notYet);
                }
                LockSupport.parkNanos(200_000_000);
            }
        }
    }

    void end() {
        List<ProcessHandle> started = process.descendants().toList();
        started.forEach(ProcessHandle::destroy);
        process.destroy();
    }
}
