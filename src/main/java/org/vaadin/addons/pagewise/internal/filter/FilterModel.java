package org.vaadin.addons.pagewise.internal.filter;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.dom.Elements;
import org.vaadin.addons.pagewise.internal.events.EventQueue;
import org.vaadin.addons.pagewise.internal.events.ListenerList;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.CurrentQuery;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.query.UserFilter;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;

/** What users may filter by in one component, and what they have set. It hands each value to the component's query. */
public final class FilterModel implements Serializable {
    /** Where a value came from, or what else has happened. */
    public enum Change {
        SET,
        TYPED,
        TYPING_ENDED,
        LOOKS
    }

    private static volatile Function<Object, FilterModel> lookup = any -> {
        throw new IllegalStateException("Filtering is not loaded");
    };

    public final Component owner;
    private final RowLoader<?> loader;
    private final Set<String> counted = new HashSet<>();
    private final CurrentQuery<?> query;
    private final Class<?> type;
    private final Map<String, FilterField> fields = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final List<String> searchKeys = new ArrayList<>();
    private final ListenerList<Change> listeners = new ListenerList<>();
    private final ResponseTask zoneCheck;
    private RowFilter value = RowFilter.all();
    private RowFilter condition = RowFilter.all();
    private LocalDate resolvedOn = LocalDate.MIN;
    private List<String> leftOut = List.of();
    private @Nullable SourceCallback<?> callback;
    private @Nullable ZoneId zone;
    private @Nullable Component bar;

    public FilterModel(RowLoader<?> loader, Class<?> type) {
        this.loader = loader;
        owner = loader.owner;
        query = loader.query();
        this.type = type;
        if (ComponentUtil.getData(owner, FilterModel.class) != null) {
            throw new IllegalStateException(
                    "This component has a Filtering already. Keep that one, and add keys to it.");
        }
        ComponentUtil.setData(owner, FilterModel.class, this);
        zoneCheck = new ResponseTask(owner.getElement(), this::askForZone);
        owner.addAttachListener(event -> zoneCheck.request());
        query.addChangeListener(change -> {
            // "Today" moves on at the first refresh after midnight.
            if (change.isRefresh() && !today().equals(resolvedOn)) {
                apply(resolve(value), QueryChange.FILTER);
            }
        });
    }

    /** Lets the public class hand over its model without a public method that names one. */
    public static void register(Function<Object, FilterModel> modelOf) {
        lookup = modelOf;
    }

    public static FilterModel of(Filtering<?> filtering) {
        return lookup.apply(requireNonNull(filtering, "filtering is null"));
    }

    public PropertyPath path(String key) {
        return new PropertyPath(type, requireNonNull(key, "key is null"));
    }

    public void add(FilterField field) {
        if (!field.key().matches("[\\p{L}\\p{N}_$.-]+") || fields.putIfAbsent(field.key(), field) != null) {
            throw new IllegalArgumentException(
                    "A filter's key must be one word and be added once, but was '" + field.key() + "'");
        }
        zoneCheck.request();
        listeners.fire(Change.LOOKS);
    }

    public void addSearchKey(String key) {
        if (path(key).kind() != Kind.TEXT) {
            throw new IllegalArgumentException(
                    "Cannot search in '" + key + "', which is not a text. Give it a filter with add.");
        }
        if (!searchKeys.contains(key)) {
            searchKeys.add(key);
        }
        apply(resolve(value), QueryChange.FILTER);
        listeners.fire(Change.LOOKS);
    }

    public List<FilterField> fields() {
        return List.copyOf(fields.values());
    }

    public FilterField field(String key) {
        FilterField field = fields.get(key);
        if (field == null) {
            throw new IllegalArgumentException(
                    "There is no filter '" + key + "'. Declare it with Filtering.add; known are " + fields.keySet());
        }
        return field;
    }

    public boolean hasSearch() {
        return !searchKeys.isEmpty();
    }

    public void setLabel(String key, String label) {
        labels.put(field(key).key(), label);
        listeners.fire(Change.LOOKS);
    }

    public Optional<String> ownLabel(String key) {
        return Optional.ofNullable(labels.get(key));
    }

    public void setCallback(SourceCallback<?> other) {
        callback = other;
        handOver(QueryChange.FILTER);
    }

    boolean hasCallback() {
        return callback != null && callback.isFor(query.getProvider());
    }

    public void setZone(ZoneId other) {
        zone = other;
        apply(resolve(value), QueryChange.FILTER);
    }

    public ZoneId zone() {
        return zone != null ? zone : UserZone.known(owner).orElseGet(ZoneId::systemDefault);
    }

    /** Returns the zone in which a component's filters take days. */
    public static ZoneId zoneOf(Component owner) {
        FilterModel model = ComponentUtil.getData(owner, FilterModel.class);
        return model != null ? model.zone() : UserZone.known(owner).orElseGet(ZoneId::systemDefault);
    }

    public void countOptionsOf(String key) {
        if (field(key).options().isEmpty() || owner instanceof TreeGrid) {
            throw new IllegalArgumentException("Cannot count the options of '" + key + "': "
                    + (owner instanceof TreeGrid ? "the rows are a tree" : "it is no enum, choice or lookup"));
        }
        counted.add(key);
    }

    /** Returns new counts for an editor that has just been opened, if the key's options are counted. */
    public Optional<OptionCounts<?>> optionCounts(String key) {
        return counted.contains(key) ? Optional.of(new OptionCounts<>(loader, this, key)) : Optional.empty();
    }

    /** Returns a value as the component's query takes it. */
    @Nullable
    UserFilter applied(RowFilter filter) {
        return appliedAsItIs(resolve(filter));
    }

    private @Nullable UserFilter appliedAsItIs(RowFilter resolved) {
        return resolved.equals(RowFilter.all()) ? null : new AppliedFilter(new Translation(resolved, type), callback);
    }

    public RowFilter value() {
        return value;
    }

    public RowFilter condition() {
        return condition;
    }

    public boolean isActive() {
        return !value.equals(RowFilter.all());
    }

    /** Returns the parameters of the last URL or saved state that could not be applied. */
    public List<String> leftOut() {
        return leftOut;
    }

    public void setBar(@Nullable Component other) {
        bar = other;
    }

    /** Returns whether there is a bar to tell what was left out. */
    public boolean hasBarOnShow() {
        return bar != null && Elements.upFrom(bar.getElement()).allMatch(Element::isVisible);
    }

    public Registration addListener(SerializableConsumer<Change> listener) {
        return listeners.add(listener);
    }

    /** Sets the value, or throws an {@link IllegalArgumentException} and changes nothing. */
    public void set(RowFilter other, Change origin) {
        set(other, origin, List.of());
    }

    public void set(RowFilter other, Change origin, List<String> unusable) {
        RowFilter resolved = resolve(other);
        boolean differs = !other.equals(value);
        value = other;
        leftOut = List.copyOf(unusable);
        EventQueue.runAll(
                () -> apply(resolved, QueryChange.FILTER), () -> listeners.fire(differs ? origin : Change.LOOKS));
    }

    public void endTyping() {
        listeners.fire(Change.TYPING_ENDED);
    }

    /** Returns what a value asks of the rows today, or throws an {@link IllegalArgumentException} if it is not allowed. */
    public RowFilter resolve(RowFilter filter) {
        FilterLimits.check(filter);
        return new Resolver(type, zone(), today(), List.copyOf(searchKeys)).resolve(overProperties(filter));
    }

    private RowFilter overProperties(RowFilter filter) {
        Node node = Node.of(filter);
        if (node.op().hasParts()) {
            return Node.join(
                    node.op(), node.parts().stream().map(this::overProperties).toList());
        } else if (node.op() != Op.SEARCH) {
            return field(node.key()).conditionFor(node);
        } else if (!searchKeys.containsAll(node.searchKeys())) {
            throw new IllegalArgumentException(
                    "Cannot search in " + node.searchKeys() + ". Filtering.search has declared " + searchKeys);
        }
        return filter;
    }

    private LocalDate today() {
        return LocalDate.now(zone());
    }

    private void apply(RowFilter resolved, QueryChange change) {
        resolvedOn = today();
        if (!resolved.equals(condition)) {
            condition = resolved;
            handOver(change);
        }
    }

    private void handOver(QueryChange change) {
        query.setUserFilter(appliedAsItIs(condition), change);
    }

    private void askForZone() {
        if (zone == null
                && UserZone.known(owner).isEmpty()
                && fields.values().stream()
                        .anyMatch(field ->
                                field.kind().hasDays() || field.custom().isPresent())) {
            // As a refresh, so that the page that a link has asked for stays.
            UserZone.ask(owner, () -> apply(resolve(value), QueryChange.REFRESH));
        }
    }
}
