package org.vaadin.addons.pagewise.internal.aggregate;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.ListenerList;
import org.vaadin.addons.pagewise.internal.jobs.BackgroundJobs;
import org.vaadin.addons.pagewise.internal.jobs.LoadSettings;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.Measure;
import org.vaadin.addons.pagewise.internal.walk.RowSet;

/** A component's aggregates, with the version of the data that their values are of. */
public final class AggregateModel<T> implements Serializable {
    /** So few rows in memory are added up in less time than a further request takes. */
    private static final int ADDED_AT_ONCE = 10_000;

    private final RowLoader<T> loader;
    private final SerializableSupplier<RowSet<T>> matching;
    private final BackgroundJobs jobs;

    /** Without an executor, as no other thread may read rows in memory. */
    private final BackgroundJobs followUps;

    private final List<Formula> formulas = new ArrayList<>();
    private final List<Footer> footers = new ArrayList<>();
    private final ListenerList<Boolean> listeners = new ListenerList<>();
    private @Nullable DataProvider<T, ?> calledBackFor;
    private @Nullable SerializableFunction<Optional<Object>, List<?>> callback;
    private int callbacks;
    private int knownScope;
    private Map<Formula, Object> values = Map.of();
    private @Nullable Version known;
    private @Nullable Version failed;
    private @Nullable Version announced;

    /** A sort and a page turn leave it alone. */
    private record Version(int data, int formulas, int callbacks) implements Serializable {}

    private AggregateModel(RowLoader<T> loader, SerializableSupplier<RowSet<T>> matching) {
        this.loader = loader;
        this.matching = matching;
        jobs = new BackgroundJobs(loader.owner, loader.settings, loader.query(), loader::schedule);
        followUps = new BackgroundJobs(loader.owner, new LoadSettings(), loader.query(), loader::schedule);
        loader.addResponseListener(this::beforeResponse);
        loader.live.waitFor(() -> jobs.isBusy() || followUps.isBusy());
        loader.owner.addDetachListener(event -> {
            jobs.stop();
            followUps.stop();
        });
    }

    @SuppressWarnings("unchecked") // A component has one type of item.
    public static <T> AggregateModel<T> of(RowLoader<T> loader, SerializableSupplier<RowSet<T>> matching) {
        AggregateModel<T> model = ComponentUtil.getData(loader.owner, AggregateModel.class);
        if (model == null) {
            model = new AggregateModel<>(loader, matching);
            ComponentUtil.setData(loader.owner, AggregateModel.class, model);
        }
        return model;
    }

    public void add(Formula formula) {
        formulas.add(formula);
        loader.schedule();
    }

    public void addFooter(Grid.Column<?> column, Formula formula, @Nullable SerializableFunction<Object, String> text) {
        if (!(column.getFooterComponent() instanceof Footer)) {
            footers.add(new Footer(loader));
            column.setFooter(footers.get(footers.size() - 1));
        }
        ((Footer) column.getFooterComponent()).addLine(this, formula, text);
        loader.schedule();
    }

    @SuppressWarnings("unchecked") // It is only called for that provider.
    public <F> void setCallback(DataProvider<T, F> provider, SerializableFunction<Optional<F>, List<?>> given) {
        calledBackFor = provider;
        callback = (SerializableFunction<Optional<Object>, List<?>>) (SerializableFunction<?, ?>) given;
        callbacks++;
        loader.schedule();
    }

    public Registration addListener(SerializableRunnable listener) {
        loader.schedule();
        return listeners.add(any -> listener.run());
    }

    public boolean isUpToDate() {
        return version().equals(known);
    }

    public Optional<Object> valueNow(Formula formula) {
        if (!isUpToDate()) {
            Version version = version();
            try {
                take(version, loader.readInRequest(work()));
            } catch (TimeoutException late) {
                throw new IllegalStateException(late.getMessage(), late);
            }
        }
        return Optional.ofNullable(values.get(formula));
    }

    /** Returns whether the values on show may stay until the next are in, as only the data has changed. */
    boolean isCatchingUp() {
        return known != null
                && knownScope == loader.version(Aspect.SCOPE)
                && known.data() < loader.version(Aspect.MATCH)
                && !hasFailed();
    }

    /** Returns what asks for the values on any thread, or null if only the rows themselves can tell. */
    @Nullable
    SerializableSupplier<Map<Formula, Object>> backEnd() {
        boolean answers =
                !loader.query().can(Capability.IN_MEMORY) && loader.query().can(Capability.AGGREGATE);
        return answers || callbackInForce() != null ? work() : null;
    }

    @Nullable
    SerializableFunction<Optional<Object>, List<?>> callbackInForce() {
        return loader.query().getProvider() == calledBackFor ? callback : null;
    }

    boolean hasFailed() {
        return version().equals(failed);
    }

    private Version version() {
        return new Version(
                Math.max(loader.version(Aspect.MATCH), loader.version(Aspect.ROW_CONTENT)), formulas.size(), callbacks);
    }

    private void beforeResponse(boolean rowsAreIn) {
        Version wanted = version();
        List.of(jobs, followUps).forEach(started -> started.drop(key -> !key.equals(wanted) || isUpToDate()));
        boolean isAwaited = !footers.isEmpty() || !listeners.isEmpty();
        if (rowsAreIn && isAwaited && !formulas.isEmpty() && !isUpToDate() && !hasFailed() && !jobs.isPending(wanted)) {
            start(wanted);
        }
        footers.forEach(Footer::draw);
        Version shown = isUpToDate() ? wanted : null;
        if (!Objects.equals(shown, announced)) {
            announced = shown;
            listeners.fire(true);
        }
    }

    private void start(Version wanted) {
        try {
            boolean inMemory = loader.query().can(Capability.IN_MEMORY);
            if (inMemory && loader.facts().total().known() <= ADDED_AT_ONCE) {
                take(wanted, work().get());
            } else {
                (inMemory ? followUps : jobs)
                        .startAfterPaint(
                                wanted, work()::get, found -> take(wanted, found), error -> fail(wanted, error));
            }
        } catch (RuntimeException error) {
            fail(wanted, error);
        }
    }

    private void take(Version version, Map<Formula, Object> found) {
        if (version.equals(version())) {
            values = found;
            known = version;
            knownScope = loader.version(Aspect.SCOPE);
            loader.schedule();
        }
    }

    private void fail(Version version, Throwable error) {
        if (version.equals(version())) {
            failed = version;
            loader.report(error);
        }
    }

    /** Returns what finds the values for the query of this moment, on any thread. */
    private SerializableSupplier<Map<Formula, Object>> work() {
        RowQuery<T> query = loader.query().get();
        List<Formula> wanted = List.copyOf(formulas);
        SerializableFunction<Optional<Object>, List<?>> given = callbackInForce();
        if (given != null) {
            return () -> fromCallback(wanted, given.apply(Optional.ofNullable(query.filter())));
        }
        if (query.backEnd().can(Capability.IN_MEMORY)) {
            return () -> fromMeasures(wanted, MemoryMeasures.of(matching.get().stream(), wanted));
        }
        if (!query.backEnd().can(Capability.AGGREGATE)) {
            throw new IllegalStateException(
                    "The data provider "
                            + loader.query().getProvider().getClass().getName()
                            + " cannot add up its rows. Call Aggregates.setCallback for it, or use a list of items, SpringSources.keyset, JdbcSource or JooqSource.");
        }
        List<Measure> measures = wanted.stream()
                .flatMap(formula -> formula.measures().stream())
                .distinct()
                .toList();
        return () -> {
            List<@Nullable Object> row = query.backEnd().measure(query.filter(), measures);
            Map<Measure, @Nullable Object> answers = new HashMap<>();
            measures.forEach(measure -> answers.put(measure, row.get(answers.size())));
            return fromMeasures(wanted, answers);
        };
    }

    private static Map<Formula, Object> fromMeasures(List<Formula> wanted, Map<Measure, @Nullable Object> answers) {
        Map<Formula, Object> found = new HashMap<>();
        wanted.forEach(formula -> formula.valueFrom(answers).ifPresent(value -> found.put(formula, value)));
        return found;
    }

    private static Map<Formula, Object> fromCallback(List<Formula> wanted, @Nullable List<?> given) {
        if (given == null || given.size() != wanted.size()) {
            throw new IllegalStateException("The callback must give one value for each of the " + wanted.size()
                    + " aggregates, but gave " + given);
        }
        Map<Formula, Object> found = new HashMap<>();
        for (int i = 0; i < given.size(); i++) {
            Formula formula = wanted.get(i);
            formula.typed(given.get(i)).ifPresent(value -> found.put(formula, value));
        }
        return found;
    }
}
