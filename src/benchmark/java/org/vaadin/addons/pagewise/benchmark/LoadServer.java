package org.vaadin.addons.pagewise.benchmark;

import com.sun.management.OperatingSystemMXBean;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.RouteConfiguration;
import com.vaadin.flow.server.VaadinServiceInitListener;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedSession;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.vaadin.addons.pagewise.support.ServerProcess;

/** The server that LoadBenchmark starts. It has no database, so that its CPU and heap go to the grids. */
@EnableAutoConfiguration(excludeName = "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration")
public class LoadServer {
    private static final Map<Contestant, Queue<WrappedSession>> SESSIONS = new ConcurrentHashMap<>();
    private static final Map<Long, Long> NANOS_BY_THREAD = new HashMap<>();

    enum Contestant {
        PAGEWISE("Pagewise", () -> Orders.withPager(false)),
        INSTANT("Pagewise, instant", () -> Orders.withPager(true)),
        VIRITIN("Viritin", () -> Orders.viritin(0));

        final String title;
        private final Supplier<Component> content;

        Contestant(String title, Supplier<Component> content) {
            this.title = title;
            this.content = content;
        }
    }

    public static void main(String[] args) throws IOException {
        VaadinServiceInitListener routes = event -> RouteConfiguration.forRegistry(
                        event.getSource().getRouter().getRegistry())
                .setRoute("load", View.class);
        ServerProcess.serve(
                new SpringApplicationBuilder(LoadServer.class)
                        .initializers(context -> context.getBeanFactory().registerSingleton("routes", routes))
                        .run("--server.port=0", "--vaadin.allowed-packages=com.vaadin.flow"),
                question -> String.valueOf(
                        switch (question) {
                            case "process" -> processNanos();
                            case "threads" -> threadNanos();
                            default -> endSessions(Contestant.valueOf(question));
                        }));
    }

    /** With the garbage collector and the compiler. */
    private static long processNanos() {
        return ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime();
    }

    /** Without those two. A thread that has ended counts as it was last seen. */
    private static long threadNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        for (long id : threads.getAllThreadIds()) {
            NANOS_BY_THREAD.merge(id, threads.getThreadCpuTime(id), Math::max);
        }
        return NANOS_BY_THREAD.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Returns the bytes that this sets free. */
    private static long endSessions(Contestant contestant) {
        long before = liveBytes();
        SESSIONS.remove(contestant).forEach(WrappedSession::invalidate);
        return before - liveBytes();
    }

    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    public static class View extends Div implements HasUrlParameter<String> {
        @Override
        public void setParameter(BeforeEvent event, String name) {
            Contestant contestant = Contestant.valueOf(name);
            SESSIONS.computeIfAbsent(contestant, any -> new ConcurrentLinkedQueue<>())
                    .add(VaadinSession.getCurrent().getSession());
            add(contestant.content.get());
        }
    }
}
