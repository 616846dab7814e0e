package org.vaadin.addons.pagewise.scope;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.ListenerList;

/**
 * One instance per key, made on first use, with properties reduced over all instances in creation order. It is not
 * thread-safe: keep it in one session.
 *
 * <pre>{@code
 * var pagers = new Multiton<String, Pagination>(name -> new Pagination());
 * pagers.get("inbox").setTotalItems(120);
 * boolean allAtTheStart = pagers.every(Pagination::isFirstPage);
 * }</pre>
 */
public class Multiton<K, V> implements Serializable {
    private final SerializableFunction<K, V> factory;
    private final @Nullable SerializableBiFunction<V, SerializableRunnable, Registration> watcher;
    private final Map<K, V> instances = new LinkedHashMap<>();
    private final Map<K, Registration> watches = new HashMap<>();
    private final ListenerList<Multiton<K, V>> listeners = new ListenerList<>();

    /** Creates a multiton that learns of changes within its instances only through {@link #refresh()}. */
    public Multiton(SerializableFunction<K, V> factory) {
        this.factory = requireNonNull(factory, "factory is null");
        watcher = null;
    }

    /** Creates a multiton whose {@code watcher} makes each new instance call the given runnable when it changes. */
    public Multiton(
            SerializableFunction<K, V> factory, SerializableBiFunction<V, SerializableRunnable, Registration> watcher) {
        this.factory = requireNonNull(factory, "factory is null");
        this.watcher = requireNonNull(watcher, "watcher is null");
    }

    /** Returns the instance for a key, and creates it if there is none. */
    public V get(K key) {
        V instance = instances.get(requireNonNull(key, "key is null"));
        if (instance == null) {
            instance = requireNonNull(factory.apply(key), () -> "The factory returned null for the key " + key);
            instances.put(key, instance);
            if (watcher != null) {
                watches.put(key, watcher.apply(instance, this::refresh));
            }
            refresh();
        }
        return instance;
    }

    /** Returns the instance for a key, without creating one. */
    public Optional<V> find(K key) {
        return Optional.ofNullable(instances.get(requireNonNull(key, "key is null")));
    }

    /** Removes and returns the instance for a key. */
    public Optional<V> remove(K key) {
        Optional<V> removed = Optional.ofNullable(instances.remove(requireNonNull(key, "key is null")));
        Optional.ofNullable(watches.remove(key)).ifPresent(Registration::remove);
        removed.ifPresent(instance -> refresh());
        return removed;
    }

    /** Returns the keys in creation order, as a copy. */
    public List<K> keys() {
        return List.copyOf(instances.keySet());
    }

    /** Returns the instances in creation order, as a copy. */
    public List<V> instances() {
        return List.copyOf(instances.values());
    }

    /** Returns whether a property holds for some instance; false if there is none. */
    public boolean any(Predicate<? super V> property) {
        return instances().stream().anyMatch(requireNonNull(property, "property is null"));
    }

    /** Returns whether a property holds for every instance; true if there is none. */
    public boolean every(Predicate<? super V> property) {
        return instances().stream().allMatch(requireNonNull(property, "property is null"));
    }

    /** Folds a property of all instances, in creation order, into one value. */
    public <P, R> R reduce(Function<? super V, P> property, R initial, BiFunction<R, P, R> reducer) {
        requireNonNull(property, "property is null");
        requireNonNull(reducer, "reducer is null");
        R result = initial;
        for (V instance : instances()) {
            result = reducer.apply(result, property.apply(instance));
        }
        return result;
    }

    /** Calls a listener with a reduced value whenever it no longer equals the one before. */
    public <R> Registration addReducedValueListener(
            SerializableFunction<Multiton<K, V>, R> reduction, SerializableConsumer<R> listener) {
        requireNonNull(listener, "listener is null");
        AtomicReference<R> previous = new AtomicReference<>(
                requireNonNull(reduction, "reduction is null").apply(this));
        return listeners.add(multiton -> {
            R value = reduction.apply(multiton);
            if (!Objects.equals(previous.getAndSet(value), value)) {
                listener.accept(value);
            }
        });
    }

    /** Reduces again for the listeners, after a change that no watcher reports. */
    public void refresh() {
        listeners.fire(this);
    }
}
