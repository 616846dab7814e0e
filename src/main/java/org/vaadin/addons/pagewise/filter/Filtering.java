package org.vaadin.addons.pagewise.filter;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.data.HasRows;
import org.vaadin.addons.pagewise.internal.filter.CustomFilter;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.Options;
import org.vaadin.addons.pagewise.internal.filter.SourceCallback;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.url.ParameterTypes;

/**
 * Lets users filter and search a grid, a list or an in-memory tree. A {@link FilterBar} shows it. The user's filter is
 * added to the application's own, and can only narrow it.
 *
 * <pre>{@code
 * Filtering<Order> filtering = Filtering.addTo(grid, Order.class)
 *         .add("customer", "status", "total", "placed")
 *         .search("customer", "product");
 * add(new FilterBar(filtering), grid);
 * }</pre>
 *
 * <p>Lists of items, {@code SpringSources.keyset}, {@code JdbcSource} and {@code JooqSource} apply it by themselves. Any
 * other data provider needs {@link #setItems}, and fails to load without it.
 */
public final class Filtering<T> implements Serializable {
    static {
        FilterModel.register(filtering -> ((Filtering<?>) filtering).model);
    }

    private final HasRows<T> rows;
    private final FilterModel model;

    private Filtering(HasRows<T> rows, Class<?> type) {
        this.rows = rows;
        model = new FilterModel(RowLoader.of(rows), type);
    }

    /**
     * Adds filtering to a component, before or after it gets its items.
     *
     * @param type the class whose properties the keys name: that of the items, or the entity behind a projection
     * @throws IllegalStateException if the component has one already
     */
    public static <T> Filtering<T> addTo(HasRows<T> rows, Class<?> type) {
        return new Filtering<>(requireNonNull(rows, "rows is null"), requireNonNull(type, "type is null"));
    }

    /**
     * Offers a filter for each property or dotted path, with the editor for its type: a text, a number, a date or time, a
     * boolean, an enum or a UUID. Returns this.
     *
     * @throws IllegalArgumentException if a key is unknown, has another type, or was added before
     */
    public Filtering<T> add(String... keys) {
        Stream.of(keys).forEach(key -> model.add(FilterField.of(model.path(key))));
        return this;
    }

    /** Offers a choice among some of a property's values. A URL names them by {@code toString}, or an enum's name. Returns this. */
    public <V> Filtering<T> addChoice(String key, Collection<V> options, ItemLabelGenerator<V> label) {
        model.add(FilterField.of(
                model.path(key),
                Options.fixed(requireNonNull(options, "options is null"), requireNonNull(label, "label is null"))));
        return this;
    }

    /**
     * Offers a choice among associated items that are loaded as the user types. The filter holds their ids. Returns this.
     *
     * @param key the path of the id, such as {@code "customer.id"}
     * @param options gives the options for the typed text, which is the query's filter
     * @param id reads an option's id
     * @param find gives the option for an id from a URL, or nothing if this user may not see it
     * @param label names an option
     */
    public <O, V> Filtering<T> addLookup(
            String key,
            CallbackDataProvider.FetchCallback<O, String> options,
            ValueProvider<O, V> id,
            SerializableFunction<V, Optional<O>> find,
            ItemLabelGenerator<O> label) {
        model.add(FilterField.of(
                model.path(key),
                Options.lazy(
                        requireNonNull(options, "options is null"),
                        requireNonNull(id, "id is null"),
                        requireNonNull(find, "find is null"),
                        requireNonNull(label, "label is null"))));
        return this;
    }

    /**
     * Offers a filter with a field of your own, which the bar shows in its editor. In {@link #getValue()} it is {@code
     * RowFilter.oneOf(key, value)}. A value that the field has now is the default. Returns this.
     *
     * @param key any name, which need not be a property
     * @param type the value's class, one of those that {@code UrlBinding.withParameter} takes
     * @param condition gives the condition for a value that is not empty; it may name any property
     */
    public <V, C extends Component & HasValue<?, V>> Filtering<T> addCustom(
            String key, C field, Class<V> type, SerializableFunction<V, RowFilter> condition) {
        return addCustom(key, field, ParameterTypes.parser(type), ParameterTypes::format, condition);
    }

    /** Offers a filter with a field of any type. {@code parse} and {@code format} convert its value for a URL. Returns this. */
    public <V, C extends Component & HasValue<?, V>> Filtering<T> addCustom(
            String key,
            C field,
            SerializableFunction<String, ? extends @Nullable V> parse,
            SerializableFunction<? super V, String> format,
            SerializableFunction<V, RowFilter> condition) {
        CustomFilter<V> custom = new CustomFilter<>(
                requireNonNull(field, "field is null"),
                requireNonNull(parse, "parse is null"),
                requireNonNull(format, "format is null"),
                requireNonNull(condition, "condition is null"));
        model.add(FilterField.of(model.path(key), custom));
        setValue(RowFilter.and(getValue(), custom.read(key)));
        return this;
    }

    /**
     * Offers a search in some text properties. Returns this.
     *
     * @throws IllegalArgumentException if a key is unknown or not a text
     */
    public Filtering<T> search(String... keys) {
        Stream.of(keys).forEach(model::addSearchKey);
        return this;
    }

    /** Names a filter that was added, in place of its column's header or its key. Returns this. */
    public Filtering<T> withLabel(String key, String label) {
        model.setLabel(key, requireNonNull(label, "label is null"));
        return this;
    }

    /**
     * Shows beside each option of some filters how many rows it would give, under all other conditions. They are counted
     * when the filter's editor is opened. Returns this.
     *
     * @throws IllegalArgumentException if a key was not added as an enum, a choice or a lookup, or the rows are a tree
     */
    public Filtering<T> withCounts(String... keys) {
        Stream.of(keys).forEach(model::countOptionsOf);
        return this;
    }

    /** Sets the time zone in which days begin. By default it is the browser's, and the server's until that has answered. Returns this. */
    public Filtering<T> withZone(ZoneId zone) {
        model.setZone(requireNonNull(zone, "zone is null"));
        return this;
    }

    /**
     * Gives the component a data provider that cannot apply a {@link RowFilter} by itself, and returns the way to set the
     * application's own filter.
     *
     * @param callback makes the provider's filter of the application's, which may be null, and of {@link #getCondition()}.
     *     Rows must pass both. It is called for each query while the user has a filter, on any thread.
     */
    public <F> FilterSetter<F> setItems(
            DataProvider<T, F> provider, SerializableBiFunction<@Nullable F, RowFilter, F> callback) {
        model.setCallback(new SourceCallback<>(
                requireNonNull(provider, "provider is null"), requireNonNull(callback, "callback is null")));
        return rows.setItemsWithFilter(provider);
    }

    /** Returns the filter as it was set, or {@link RowFilter#all()}. */
    public RowFilter getValue() {
        return model.value();
    }

    /**
     * Sets the filter, and returns to the start if that changes the condition. Set while the view is built, it is the default
     * that a URL without filters stands for.
     *
     * @throws IllegalArgumentException if it names a key that was not added, has a value that does not fit, or exceeds a
     *     limit; nothing is changed then
     */
    public void setValue(RowFilter value) {
        model.set(requireNonNull(value, "value is null; use RowFilter.all()"), FilterModel.Change.SET);
    }

    /**
     * Returns the filter as a source gets it. Periods are dates, days on timestamps are half-open ranges, a search has its
     * keys, custom filters are their conditions, and each value has its property's type. The application's own filter is not
     * part of it.
     */
    public RowFilter getCondition() {
        return model.condition();
    }

    /** Listens for each new value, whether from the user, a URL or code. */
    public Registration addValueChangeListener(SerializableConsumer<RowFilter> listener) {
        requireNonNull(listener, "listener is null");
        return model.addListener(change -> {
            if (change == FilterModel.Change.SET || change == FilterModel.Change.TYPED) {
                listener.accept(getValue());
            }
        });
    }
}
