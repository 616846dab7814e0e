package org.vaadin.addons.pagewise.internal.context;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.Spliterators;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.PagewiseTaskDecorator;
import org.vaadin.addons.pagewise.internal.source.Work;

/** The context of one request, in which work can run later and on any thread. */
public final class TaskContext implements Serializable {
    private static final int MOST_ROWS_AHEAD = 256;

    /** The application's decorator gets one fixed task, which runs the work that this thread has put here. */
    private static final ThreadLocal<Runnable> PENDING = new ThreadLocal<>();

    private static final ThreadLocal<TaskContext> ENTERED = new ThreadLocal<>();

    private final boolean ofTheApplication;
    private final boolean carries;
    private final transient @Nullable Runnable decorated;
    private final transient @Nullable UI ui;
    private final transient @Nullable VaadinSession session;
    private final transient long threadId;

    /** Captures the calling thread's context. */
    TaskContext(@Nullable UI ui, @Nullable PagewiseTaskDecorator decorator) {
        this.ui = ui;
        session = ui == null ? null : ui.getSession();
        threadId = Thread.currentThread().getId();
        Runnable bare = TaskContext::runPending;
        Runnable withAuthority = KnownContexts.carryAuthority(decorator == null ? bare : decorate(decorator, bare));
        ofTheApplication = decorator != null;
        carries = withAuthority != bare;
        decorated = KnownContexts.carryLocale(withAuthority, ui);
    }

    /** Returns whether this thread is where the component lives, and so needs nothing carried to it. */
    public boolean isHome() {
        VaadinSession own = decorated == null ? VaadinSession.getCurrent() : session;
        return own == null ? Thread.currentThread().getId() == threadId : own.hasLock();
    }

    /** Returns whether the context was left behind when the session was serialized. */
    public boolean isLost() {
        return decorated == null;
    }

    boolean hasDecorator() {
        return ofTheApplication;
    }

    Optional<UI> ui() {
        return Optional.ofNullable(ui);
    }

    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** Runs a message that must arrive: in this context, or without it if the decorator fails. */
    public void runAnyway(Runnable message) {
        try {
            run(message);
        } catch (RuntimeException decoratorFailed) {
            message.run();
        }
    }

    /** Runs work in this context. What it throws comes out as it is, whatever the decorator makes of it. */
    public <R, X extends Exception> R call(Work<R, X> work) throws X {
        if (isEntered()) {
            return work.call();
        }
        if (decorated == null) {
            throw new IllegalStateException(
                    "These rows were chosen before the session was restored, and the context of that request, such as its user or tenant, is lost. Choose them again.");
        }
        CompletableFuture<R> result = new CompletableFuture<>();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        TaskContext outer = ENTERED.get();
        ENTERED.set(this);
        PENDING.set(() -> {
            try {
                result.complete(work.call());
            } catch (Throwable thrown) {
                failure.set(thrown);
                throw new CompletionException(thrown);
            }
        });
        try {
            decorated.run();
        } catch (RuntimeException thrown) {
            failure.compareAndSet(null, thrown);
        } finally {
            PENDING.remove();
            ENTERED.set(outer);
        }
        if (failure.get() != null) {
            throw TaskContext.<X>asDeclared(failure.get());
        }
        if (!result.isDone()) {
            throw notRun();
        }
        return result.join();
    }

    /** Reads a lazy stream in this context, some rows at a time, wherever it is consumed. */
    public <T> Stream<T> stream(Supplier<Stream<T>> rows) {
        return StreamSupport.stream(new Chunks<>(rows), false);
    }

    private boolean isEntered() {
        return isHome() || ENTERED.get() == this || (decorated == null && (!carries || ENTERED.get() != null));
    }

    /** A decorator that fails, as where nobody has logged in, fails only the work that needs it. */
    private static Runnable decorate(PagewiseTaskDecorator decorator, Runnable task) {
        try {
            return requireNonNull(decorator.decorate(task), "It returned null");
        } catch (RuntimeException failure) {
            return () -> {
                throw new IllegalStateException("The task decorator failed in the request", failure);
            };
        }
    }

    private static void runPending() {
        Runnable work = PENDING.get();
        if (work == null) {
            throw notRun();
        }
        PENDING.remove();
        work.run();
    }

    private static IllegalStateException notRun() {
        return new IllegalStateException(
                "The task that a task decorator returns must run the given task once, on its own thread");
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The work can throw nothing else.
    private static <X extends Throwable> X asDeclared(Throwable thrown) throws X {
        throw (X) thrown;
    }

    private final class Chunks<T> extends Spliterators.AbstractSpliterator<T> {
        private final Supplier<Stream<T>> rows;
        private final Deque<T> ahead = new ArrayDeque<>();
        private @Nullable Iterator<T> source;
        private int wanted = 1;

        Chunks(Supplier<Stream<T>> rows) {
            super(Long.MAX_VALUE, ORDERED | NONNULL);
            this.rows = rows;
        }

        @Override
        public boolean tryAdvance(Consumer<? super T> action) {
            if (ahead.isEmpty()) {
                wanted = isEntered() ? 1 : Math.min(MOST_ROWS_AHEAD, wanted * 2);
                run(this::readAhead);
            }
            T next = ahead.poll();
            if (next != null) {
                action.accept(next);
            }
            return next != null;
        }

        private void readAhead() {
            source = source == null ? rows.get().iterator() : source;
            while (ahead.size() < wanted && source.hasNext()) {
                ahead.add(source.next());
            }
        }
    }
}
