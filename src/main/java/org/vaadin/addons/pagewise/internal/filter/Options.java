package org.vaadin.addons.pagewise.internal.filter;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The values that a user can choose among: a fixed list, or what a back end finds. */
public abstract class Options implements Serializable {
    /** A value with its label. */
    public record Option(Object value, String label) implements Serializable {}

    public static <V> Options fixed(Collection<V> values, ItemLabelGenerator<V> label) {
        return new Fixed<>(List.copyOf(values), label);
    }

    public static <O, V> Options lazy(
            CallbackDataProvider.FetchCallback<O, String> fetch,
            ValueProvider<O, V> id,
            SerializableFunction<V, Optional<O>> find,
            ItemLabelGenerator<O> label) {
        return new Lazy<>(fetch, id, find, label);
    }

    /** Returns all options, unless they are loaded lazily. */
    public abstract Optional<List<Option>> all();

    /** Returns the option for a value, if that is on offer. */
    public abstract Optional<Option> find(Object value);

    public abstract Stream<Option> fetch(String text, int offset, int limit);

    private static final class Fixed<V> extends Options {
        private final List<V> values;
        private final ItemLabelGenerator<V> label;

        Fixed(List<V> values, ItemLabelGenerator<V> label) {
            this.values = values;
            this.label = label;
            if (values.stream().map(Values::format).distinct().count() < values.size()) {
                throw new IllegalArgumentException(
                        "The options must differ in toString, which names them in a URL: " + values);
            }
        }

        @Override
        public Optional<List<Option>> all() {
            return Optional.of(values.stream().map(this::option).toList());
        }

        @Override
        public Optional<Option> find(Object value) {
            Object wanted = Values.comparable(value);
            return values.stream()
                    .filter(each -> Values.comparable(each).equals(wanted))
                    .findFirst()
                    .map(this::option);
        }

        @Override
        public Stream<Option> fetch(String text, int offset, int limit) {
            String wanted = MemoryFilter.fold(text);
            return values.stream()
                    .map(this::option)
                    .filter(option -> MemoryFilter.fold(option.label()).contains(wanted))
                    .skip(offset)
                    .limit(limit);
        }

        private Option option(V value) {
            return new Option(value, label.apply(value));
        }
    }

    private static final class Lazy<O, V> extends Options {
        private static final int REMEMBERED = 1_000;

        private final CallbackDataProvider.FetchCallback<O, String> fetch;
        private final ValueProvider<O, V> id;
        private final SerializableFunction<V, Optional<O>> find;
        private final ItemLabelGenerator<O> label;
        /** Spares a query for each chip at each change. */
        private final Map<Object, Option> known = new HashMap<>();

        Lazy(
                CallbackDataProvider.FetchCallback<O, String> fetch,
                ValueProvider<O, V> id,
                SerializableFunction<V, Optional<O>> find,
                ItemLabelGenerator<O> label) {
            this.fetch = fetch;
            this.id = id;
            this.find = find;
            this.label = label;
        }

        @Override
        public Optional<List<Option>> all() {
            return Optional.empty();
        }

        @Override
        @SuppressWarnings("unchecked") // The value has the type of the property that the ids are compared with.
        public Optional<Option> find(Object value) {
            return Optional.ofNullable(known.get(value))
                    .or(() -> find.apply((V) value).map(this::option));
        }

        @Override
        public Stream<Option> fetch(String text, int offset, int limit) {
            return FilterLimits.isPlain(text)
                    ? fetch.fetch(new Query<>(offset, limit, List.of(), null, text))
                            .map(this::option)
                    : Stream.empty();
        }

        private Option option(O item) {
            if (known.size() >= REMEMBERED) {
                known.clear();
            }
            Option option = new Option(requireNonNull(id.apply(item), "An option has no id"), label.apply(item));
            known.put(option.value(), option);
            return option;
        }
    }
}
