package org.vaadin.addons.pagewise.internal.jobs;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.context.ComponentContext;
import org.vaadin.addons.pagewise.internal.context.TaskContext;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.query.CurrentQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;

/**
 * Runs back-end calls outside the user's request and delivers their outcome under the session lock. With an executor
 * they run there; without one, in a follow-up request. Each job has a key, and is wanted once at a time.
 */
public final class BackgroundJobs implements Serializable {
    /** For each type of key. One slow query must not hold up the next; more than two would pile up under quick clicks. */
    private static final int PLACES = 2;

    private static final int FIRST_POLL_MILLIS = 30;
    private static final int SLOWEST_POLL_MILLIS = 500;
    private static final int POLL_WITH_PUSH_MILLIS = 2_000;

    private final Component owner;
    private final LoadSettings settings;
    private final CurrentQuery<?> query;
    private final SerializableRunnable resume;

    /** Lost in serialization. The next poll then has the loader start again what it still needs. */
    private transient @Nullable Map<Object, Job<?>> wanted;

    /** Jobs that nobody waits for, but that still keep the back end busy. */
    private transient @Nullable List<Job<?>> abandoned;

    private int pollMillis;
    private int pollNumber;
    private boolean polling;

    /** Creates the jobs of a component. {@code resume} is called when the component should see what it needs next. */
    public BackgroundJobs(Component owner, LoadSettings settings, CurrentQuery<?> query, SerializableRunnable resume) {
        this.query = query;
        this.owner = owner;
        this.settings = settings;
        this.resume = resume;
    }

    public boolean hasPending(Class<?> keyType) {
        return wanted().keySet().stream().anyMatch(keyType::isInstance);
    }

    public boolean isBusy() {
        return !wanted().isEmpty();
    }

    public boolean isPending(Object key) {
        return wanted().containsKey(key);
    }

    /** Returns whether a job with this type of key would start at once. */
    public boolean hasPlaceFor(Object key) {
        abandoned().removeIf(job -> !job.holdsPlace());
        return Stream.concat(wanted().values().stream(), abandoned().stream())
                        .filter(job -> job.key.getClass() == key.getClass() && job.holdsPlace())
                        .count()
                < PLACES;
    }

    /** Starts a job on the executor as soon as it has a place, or without an executor in the follow-up request. */
    public <R> void start(Object key, Callable<R> work, Consumer<R> onResult, Consumer<Throwable> onError) {
        add(key, work, onResult, onError, settings.isBackground());
    }

    /** Starts a job only once the browser has painted this response, so that heavy work does not compete with it. */
    public <R> void startAfterPaint(Object key, Callable<R> work, Consumer<R> onResult, Consumer<Throwable> onError) {
        add(key, work, onResult, onError, false);
    }

    /** Drops the unwanted jobs. Those that have begun are stopped if the back end can do that, and else left to end. */
    public void drop(Predicate<Object> unwanted) {
        for (Job<?> job : List.copyOf(wanted().values())) {
            if (unwanted.test(job.key) && (job.withdraw() || query.can(Capability.CANCEL))) {
                wanted().remove(job.key);
                job.abandon(false);
                abandoned().add(job);
            }
        }
        abandoned().removeIf(job -> !job.holdsPlace());
    }

    public void stop() {
        wanted().values().forEach(job -> job.abandon(settings.interruptOnCancel));
        wanted().values().stream().filter(Job::holdsPlace).forEach(abandoned()::add);
        wanted().clear();
        polling = false;
        pollNumber++;
    }

    private <R> void add(Object key, Callable<R> work, Consumer<R> onResult, Consumer<Throwable> onError, boolean now) {
        UI ui = owner.getUI().orElse(null);
        if (ui == null || isPending(key)) {
            return;
        }
        TaskContext context = ComponentContext.of(owner).forNewWork();
        Job<R> job = new Job<>(key, () -> context.call(work::call), onResult, onError, () -> tell(ui, context));
        wanted().put(key, job);
        pollMillis = 0;
        if (now) {
            job.makeDue(settings.timeout, settings.interruptOnCancel);
            submitWaiting();
        }
        poll();
    }

    private void submitWaiting() {
        for (Job<?> job : List.copyOf(wanted().values())) {
            if (job.waitsForPlace() && hasPlaceFor(job.key)) {
                job.submit(settings::executor);
            }
        }
    }

    /** In the context, since with push the listeners, and a tree's reads of its children, may run on this thread. */
    private void tell(UI ui, TaskContext context) {
        context.runAnyway(() -> SessionTasks.queue(ui, () -> onNews(ui)));
    }

    private void onNews(UI ui) {
        // The component may have moved to a UI of another session, whose lock this is not.
        if (owner.getUI().map(UI::getSession).orElse(null) == ui.getSession()) {
            advance();
        }
    }

    private void advance() {
        List<Runnable> steps = new ArrayList<>();
        for (Job<?> job : wanted().values()) {
            if (job.hasOutcome()) {
                steps.add(() -> deliver(job));
            }
        }
        steps.add(this::submitWaiting);
        steps.add(resume);
        EventQueue.runAll(steps.toArray(Runnable[]::new));
    }

    private void deliver(Job<?> job) {
        if (wanted().remove(job.key, job)) {
            if (job.holdsPlace()) {
                abandoned().add(job);
            }
            job.deliver();
        }
    }

    /** Has the browser call back while there is work. The UI's poll interval belongs to the application. */
    private void poll() {
        UI ui = owner.getUI().orElse(null);
        boolean followUpDue = wanted().values().stream().anyMatch(job -> !job.isDue());
        if (ui == null || wanted().isEmpty() || (polling && !followUpDue)) {
            return;
        }
        polling = true;
        int number = ++pollNumber;
        pollMillis = Math.min(SLOWEST_POLL_MILLIS, Math.max(FIRST_POLL_MILLIS, pollMillis * 3 / 2));
        boolean pushes = ui.getPushConfiguration().getPushMode().isEnabled();
        int delay = followUpDue ? 0 : pushes ? POLL_WITH_PUSH_MILLIS : pollMillis;
        ui.getPage().executeJs("return Pagewise.afterPaint($0)", delay).then(Boolean.class, ignored -> onPoll(number));
    }

    private void onPoll(int number) {
        if (number != pollNumber) {
            return;
        }
        polling = false;
        for (Job<?> job : List.copyOf(wanted().values())) {
            if (!job.isDue() && settings.isBackground()) {
                job.makeDue(settings.timeout, settings.interruptOnCancel);
            } else if (!job.isDue()) {
                job.runHere(settings.timeoutInRequest().filter(any -> query.can(Capability.CANCEL)));
            }
        }
        EventQueue.runAll(this::advance, this::poll);
    }

    private Map<Object, Job<?>> wanted() {
        if (wanted == null) {
            wanted = new LinkedHashMap<>();
        }
        return wanted;
    }

    private List<Job<?>> abandoned() {
        if (abandoned == null) {
            abandoned = new ArrayList<>();
        }
        return abandoned;
    }
}
