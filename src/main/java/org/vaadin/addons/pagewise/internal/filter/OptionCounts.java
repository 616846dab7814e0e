package org.vaadin.addons.pagewise.internal.filter;

import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.jobs.BackgroundJobs;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.Capability;

/** How many rows each option of one filter would give, under all other conditions. It counts only what it is asked for. */
public final class OptionCounts<T> implements Serializable {
    private static final int AT_ONCE = 100;

    private final RowLoader<T> loader;
    private final FilterModel model;
    private final String key;
    private final BackgroundJobs jobs;
    private final Map<Object, Long> counts = new HashMap<>();
    private final Set<Object> asked = new LinkedHashSet<>();
    private @Nullable Registration registration;
    private SerializableRunnable onChange = () -> {};
    private int version = -1;
    private boolean failed;

    OptionCounts(RowLoader<T> loader, FilterModel model, String key) {
        this.loader = loader;
        this.model = model;
        this.key = key;
        jobs = new BackgroundJobs(loader.owner, loader.settings, loader.query(), loader::schedule);
    }

    /** Counts from now until {@link #stop}, and tells when counts have arrived or gone out of date. */
    public void start(SerializableRunnable listener) {
        onChange = listener;
        registration = registration == null ? loader.addResponseListener(any -> advance()) : registration;
        loader.schedule();
    }

    public void stop() {
        jobs.stop();
        if (registration != null) {
            registration.remove();
            registration = null;
        }
    }

    /** Returns an option's count if it is known, and else has it counted. */
    public OptionalLong of(Object value) {
        if (asked.add(value)) {
            loader.schedule();
        }
        Long count = version == dataVersion() ? counts.get(value) : null;
        return count == null ? OptionalLong.empty() : OptionalLong.of(count);
    }

    private int dataVersion() {
        return Math.max(loader.version(Aspect.MATCH), loader.version(Aspect.ROW_CONTENT));
    }

    private void advance() {
        int now = dataVersion();
        if (now != version) {
            version = now;
            failed = false;
            jobs.stop();
            if (!counts.isEmpty()) {
                counts.clear();
                onChange.run();
            }
        }
        List<Object> missing = asked.stream()
                .filter(value -> !counts.containsKey(value))
                .limit(AT_ONCE)
                .toList();
        if (missing.isEmpty() || failed || jobs.isPending(now)) {
            return;
        }
        Supplier<List<Long>> counting = counting(missing);
        if (loader.query().can(Capability.IN_MEMORY)) {
            take(now, missing, counting.get());
        } else {
            jobs.startAfterPaint(now, counting::get, found -> take(now, missing, found), error -> {
                failed = true;
                loader.report(error);
            });
        }
    }

    private void take(int of, List<Object> values, List<Long> found) {
        if (of == version) {
            IntStream.range(0, values.size()).forEach(i -> counts.put(values.get(i), found.get(i)));
            loader.schedule();
            onChange.run();
        }
    }

    private Supplier<List<Long>> counting(List<Object> values) {
        RowFilter others = Node.join(
                Op.AND,
                Node.conjuncts(model.value()).stream()
                        .filter(part -> !Node.withoutNot(part).key().equals(key))
                        .toList());
        if (loader.query().can(Capability.AGGREGATE) && !model.hasCallback()) {
            RowQuery<T> query = loader.query().with(model.applied(others));
            return () -> query.backEnd().countEach(query.filter(), key, values);
        }
        List<RowQuery<T>> each = values.stream()
                .map(value ->
                        loader.query().with(model.applied(RowFilter.and(others, RowFilter.oneOf(key, List.of(value))))))
                .toList();
        return () -> each.stream()
                .map(query -> {
                    Cancellation.check();
                    return query.askTotal()
                            .orElseThrow(() -> new IllegalStateException("The options of '" + key
                                    + "' cannot be counted, as the source cannot count its rows"));
                })
                .toList();
    }
}
