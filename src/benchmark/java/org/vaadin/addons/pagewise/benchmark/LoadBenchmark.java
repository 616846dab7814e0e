package org.vaadin.addons.pagewise.benchmark;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpClient;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.vaadin.addons.pagewise.benchmark.LoadServer.Contestant;
import org.vaadin.addons.pagewise.support.ServerProcess;

/** A thousand sessions for each contestant, on one server. In each round, one contestant after another turns pages. */
class LoadBenchmark {
    private static final int SESSIONS = Integer.getInteger("pagewise.sessions", 1_000);
    private static final long PAUSE = SECONDS.toNanos(4);
    private static final int TURNS_PER_ROUND = 2;
    private static final int MOST_ROUNDS = 5;

    // A slow machine gets less warm-up and fewer rounds, and not more time.
    private final long warmUpEnds = System.nanoTime() + SECONDS.toNanos(80);
    private final long lastRoundEnds = System.nanoTime() + SECONDS.toNanos(210);

    private final Map<Contestant, List<ProtocolUser>> users = new EnumMap<>(Contestant.class);
    private final Samples samples = new Samples();
    private final Random random = new Random(1);

    @AutoClose("shutdownNow")
    private final ExecutorService withoutPause = Executors.newFixedThreadPool(3);

    @AutoClose("shutdownNow")
    private final ScheduledExecutorService onSchedule = Executors.newScheduledThreadPool(100);

    @AutoClose
    private ServerProcess server;

    @Test
    @Timeout(225)
    void aThousandSessions() throws Exception {
        server = new ServerProcess(List.of("-Xms2g", "-Xmx2g", "-XX:+UseParallelGC"), LoadServer.class);
        openSessions();
        warmUp();
        long roundLength = PAUSE * TURNS_PER_ROUND * users.size();
        int rounds = 0;
        for (; rounds < MOST_ROUNDS && System.nanoTime() + roundLength < lastRoundEnds; rounds++) {
            for (Contestant contestant : users.keySet()) {
                measureTurns(contestant);
            }
        }
        assertThat(rounds).as("rounds that there was time for").isPositive();
        for (Contestant contestant : users.keySet()) {
            record(contestant, "heap per session (kB)", ask(contestant.name()) / 1e3 / SESSIONS);
        }
        assertThat(server.errors()).isEmpty();
        samples.report();
    }

    private void openSessions() throws Exception {
        HttpClient http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .executor(Runnable::run)
                .build();
        List<Callable<Object>> openings = new ArrayList<>();
        for (int i = 0; i < SESSIONS; i++) {
            for (Contestant contestant : Contestant.values()) {
                ProtocolUser user = new ProtocolUser(http, server.port());
                users.computeIfAbsent(contestant, any -> new ArrayList<>()).add(user);
                openings.add(() -> {
                    user.open("load/" + contestant);
                    return user;
                });
            }
        }
        results(withoutPause.invokeAll(openings));
    }

    /** All contestants mixed, so that the compiler favours none. */
    private void warmUp() throws Exception {
        List<Callable<Object>> turns = new ArrayList<>();
        for (int i = 0; i < SESSIONS; i++) {
            for (List<ProtocolUser> ofOneContestant : users.values()) {
                turns.add(ofOneContestant.get(i)::next);
            }
        }
        do {
            results(withoutPause.invokeAll(turns));
        } while (System.nanoTime() < warmUpEnds);
    }

    /** A turn's time runs from when it was due, so a server that falls behind cannot hide it. */
    private void measureTurns(Contestant contestant) throws Exception {
        long process = ask("process");
        long threads = ask("threads");
        long start = System.nanoTime();
        List<Future<Sample>> turns = new ArrayList<>();
        for (ProtocolUser user : users.get(contestant)) {
            long first = start + random.nextLong(PAUSE);
            for (int turn = 0; turn < TURNS_PER_ROUND; turn++) {
                long due = first + turn * PAUSE;
                turns.add(
                        onSchedule.schedule(() -> new Sample(due, user.next()), due - System.nanoTime(), NANOSECONDS));
            }
        }
        List<Sample> done = results(turns);
        record(contestant, "server CPU per turn (µs)", (ask("process") - process) / 1e3 / done.size());
        record(contestant, "CPU less GC and JIT (µs)", (ask("threads") - threads) / 1e3 / done.size());
        double[] millis = done.stream().mapToDouble(Sample::millis).sorted().toArray();
        record(contestant, "95th percentile (ms)", millis[millis.length * 95 / 100]);
        if (contestant == Contestant.INSTANT) {
            assertThat(done.stream().filter(sample -> !sample.turn.instant()).count())
                    .as("turns whose rows were not held")
                    .isZero();
        }
    }

    private long ask(String question) throws InterruptedException {
        return Long.parseLong(server.ask(question));
    }

    private void record(Contestant contestant, String measure, double value) {
        samples.record(SESSIONS + " sessions, " + contestant.title + ", " + measure, value);
    }

    private static <R> List<R> results(List<Future<R>> futures) throws Exception {
        List<R> results = new ArrayList<>();
        for (Future<R> future : futures) {
            results.add(future.get());
        }
        return results;
    }

    private record Sample(long due, ProtocolUser.Turn turn) {
        double millis() {
            return (turn.answeredAt() - due) / 1e6;
        }
    }
}
