package org.vaadin.addons.pagewise.controls;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.events.SessionTasks;
import org.vaadin.addons.pagewise.internal.paging.LoadCycle;
import org.vaadin.addons.pagewise.internal.vaadin.FlowLocation;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.ControlsOptions;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.HasSortKeys;
import org.vaadin.addons.pagewise.scope.PagewiseDefaults;

/**
 * Keeps a grid's or list's page, page size and sort in the query string, as in {@code ?page=3&size=50&sort=total,desc}.
 * Filter fields can join them. What the view starts with is left out, and other parameters are kept.
 *
 * <pre>{@code
 * var search = new TextField("Search");
 * var filter = grid.setItemsWithFilter(DataProvider.fromFilteringCallbacks(orders::search, orders::countMatches));
 * search.addValueChangeListener(event -> filter.setFilter(event.getValue()));
 * UrlBinding.bind(grid).withParameter("q", search);
 * }</pre>
 */
public final class UrlBinding implements Serializable {
    private static final String ALL = "all";
    private static final int MOST_SORT_KEYS = 32;

    private final Component component;
    private final HasPagination paged;
    private final Pagination pagination;
    private final List<Registration> registrations = new ArrayList<>();

    /** Given by the first URL and by the component alike. The view may have set them from that URL, so they stay in it. */
    private final Set<String> alwaysNamed = new HashSet<>();

    private final FieldParameters fields = new FieldParameters();
    private String pageName = "page";
    private String sizeName = "size";
    private String sortName = "sort";
    private @Nullable State initial;
    private @Nullable UrlSync sync;
    private boolean unread;
    private boolean replacesEntry;
    private boolean movedByApplication;

    private <C extends Component & HasPagination> UrlBinding(C component) {
        this.component = component;
        paged = component;
        pagination = component.getPagination();
        movedByApplication = !component.isAttached();
        registrations.add(component.addAttachListener(event -> join(event.getUI())));
        registrations.add(component.addDetachListener(event -> leave()));
        registrations.add(pagination.addStateChangeListener(any -> requestWrite()));
        registrations.add(pagination.addPageBoundsCorrectionListener(event -> replacesEntry = true));
        registrations.add(pagination.addPageChangeListener(event -> movedByApplication = !event.isFromClient()));
    }

    /** Binds a {@code PaginatedGrid} or {@code PaginatedList} to the URL, whenever it is attached. */
    public static <C extends Component & HasPagination> UrlBinding bind(C component) {
        FlowLocation.checkSupported();
        UrlBinding binding = new UrlBinding(requireNonNull(component, "component is null"));
        component.getUI().ifPresent(binding::join);
        return binding;
    }

    /**
     * Renames the parameters, which are {@code page}, {@code size} and {@code sort}. Returns this binding.
     *
     * @throws IllegalArgumentException if a name is blank or used twice
     */
    public UrlBinding withParameterNames(String page, String size, String sort) {
        List<String> names = List.of(
                requireNonNull(page, "page is null"),
                requireNonNull(size, "size is null"),
                requireNonNull(sort, "sort is null"));
        checkNames(Stream.concat(names.stream(), fields.names().stream()).toList());
        pageName = page;
        sizeName = size;
        sortName = sort;
        requestRead();
        return this;
    }

    /** Puts a prefix such as {@code "orders."} before the default names, so that grids can share a view. Returns this binding. */
    public UrlBinding withPrefix(String prefix) {
        requireNonNull(prefix, "prefix is null");
        return withParameterNames(prefix + "page", prefix + "size", prefix + "sort");
    }

    /**
     * Keeps a text field's value in a parameter. A URL sets the field before the page, and the field's own listeners
     * apply the filter. A new value returns to page 1. Returns this binding.
     *
     * @throws IllegalArgumentException if the name is blank or in use
     */
    public UrlBinding withParameter(String name, HasValue<?, String> field) {
        return withParameter(name, field, String.class);
    }

    /**
     * Binds a field whose value is an enum, a {@code String}, {@code Boolean}, {@code Integer}, {@code Long}, {@code
     * Double}, {@code BigDecimal}, {@code LocalDate}, {@code LocalDateTime}, {@code LocalTime} or {@code UUID}. Returns
     * this binding.
     *
     * @throws IllegalArgumentException for any other type
     */
    public <V> UrlBinding withParameter(String name, HasValue<?, V> field, Class<V> type) {
        return withParameter(name, field, ParameterTypes.parser(type), ParameterTypes::format);
    }

    /** Binds a field of any type. If {@code parse} throws or returns null, the text is ignored. Returns this binding. */
    public <V> UrlBinding withParameter(
            String name,
            HasValue<?, V> field,
            SerializableFunction<String, ? extends @Nullable V> parse,
            SerializableFunction<? super V, String> format) {
        return add(FieldParameter.single(
                name, field, requireNonNull(parse, "parse is null"), requireNonNull(format, "format is null")));
    }

    /** Binds a field with a set of one of the built-in types. The parameter is repeated for each. Returns this binding. */
    public <E> UrlBinding withSetParameter(String name, HasValue<?, Set<E>> field, Class<E> type) {
        return withSetParameter(name, field, ParameterTypes.parser(type), ParameterTypes::format);
    }

    /** Binds a field with a set of any type. The functions convert one item. Returns this binding. */
    public <E> UrlBinding withSetParameter(
            String name,
            HasValue<?, Set<E>> field,
            SerializableFunction<String, ? extends @Nullable E> parse,
            SerializableFunction<? super E, String> format) {
        return add(FieldParameter.set(
                name, field, requireNonNull(parse, "parse is null"), requireNonNull(format, "format is null")));
    }

    /** Returns the values of all bound fields, those at their default too. An empty field has one empty string. */
    public QueryParameters getFieldValues() {
        return new QueryParameters(fields.texts());
    }

    /** Sets the bound fields as a URL would, and returns to page 1. A field that is not named gets its default. */
    public void setFieldValues(QueryParameters values) {
        fields.read(requireNonNull(values, "values is null")::getParameters);
        onNewValue();
    }

    /**
     * Sets the fields, sort, size and page as a URL with these parameters would. It also works on a component that is
     * never shown, which gives a detail view on another route the rows of the list that it was opened from.
     */
    public void setQueryParameters(QueryParameters parameters) {
        requireNonNull(parameters, "parameters is null");
        if (sync != null) {
            LoadCycle.of(pagination).prepareLoad();
        }
        apply(parameters::getParameters, false);
        requestWrite();
    }

    /**
     * Returns the binding's own parameters for the current fields, page, size and sort, for a link or a navigation that should
     * lead back to them. Changes of the current request are included.
     */
    public QueryParameters getQueryParameters() {
        if (sync != null) {
            LoadCycle.of(pagination).prepareLoad();
        }
        Map<String, List<String>> parameters = parameters();
        parameters.values().removeIf(List::isEmpty);
        return new QueryParameters(parameters);
    }

    /** Ends the binding. The URL stays as it is. */
    public void remove() {
        leave();
        registrations.forEach(Registration::remove);
        registrations.clear();
    }

    List<String> names() {
        List<String> own =
                component instanceof HasSortKeys ? List.of(pageName, sizeName, sortName) : List.of(pageName, sizeName);
        return Stream.concat(own.stream(), fields.names().stream()).toList();
    }

    boolean continuesTyping() {
        return fields.continuesTyping();
    }

    /** Reads just before the load, when the view has finished its own set-up. */
    void requestRead() {
        if (sync != null && !unread) {
            unread = true;
            LoadCycle.of(pagination).beforeNextLoad(this::read);
            sync.requestWrite();
        }
    }

    /** Returns the parameters as they should be, or nothing while the page is not settled. */
    Map<String, List<String>> settledParameters() {
        LoadCycle.of(pagination).prepareLoad();
        movedByApplication = false;
        return initial == null || pagination.isLoading() ? Map.of() : parameters();
    }

    /** Returns, once, whether the change only tidies up the current history entry. */
    boolean takeReplacesEntry() {
        boolean replaces = replacesEntry || pagination.isFailed();
        replacesEntry = false;
        return replaces;
    }

    private UrlBinding add(FieldParameter<?> parameter) {
        checkNames(Stream.concat(names().stream(), Stream.of(parameter.name)).toList());
        registrations.add(fields.add(parameter, this::onNewValue));
        requestRead();
        return this;
    }

    private static void checkNames(List<String> names) {
        if (names.stream().anyMatch(String::isBlank) || Set.copyOf(names).size() < names.size()) {
            throw new IllegalArgumentException("Parameter names must differ and not be blank, but were " + names);
        }
    }

    private void onNewValue() {
        requestWrite();
        LoadCycle.of(pagination).resetPage();
    }

    private void join(UI ui) {
        leave();
        sync = UrlSync.of(ui);
        sync.add(this);
        requestRead();
    }

    private void leave() {
        if (sync != null) {
            sync.remove(this);
            sync = null;
        }
    }

    private void requestWrite() {
        if (sync != null) {
            sync.requestWrite();
        }
    }

    private void read() {
        unread = false;
        UrlSync source = sync;
        if (source == null || !source.claimNames(this)) {
            return;
        }
        replacesEntry = true;
        // A page that the view has just chosen wins over a default, but not over the URL.
        apply(source::values, movedByApplication);
    }

    private void apply(Function<String, List<String>> source, boolean keepsPage) {
        State defaults = initial == null ? start(source) : initial;
        try {
            fields.read(source);
        } catch (RuntimeException listenerFailure) {
            SessionTasks.report(component, listenerFailure);
        }
        if (component instanceof HasSortKeys sortable) {
            readSort(sortable, source.apply(sortName), defaults.sort());
        }
        if (!paged.isAutoPageSize()) {
            applySize(source.apply(sizeName).stream()
                    .findFirst()
                    .filter(this::isOnOffer)
                    .orElse(defaults.size()));
        }
        Optional<Integer> page = source.apply(pageName).stream()
                .limit(1)
                .flatMap(text -> PageNumbers.parsePlain(text).stream().boxed())
                .findFirst();
        if (page.isPresent() || !keepsPage) {
            pagination.setCurrentPage(Math.max(1, page.orElse(defaults.page())));
        }
        movedByApplication = keepsPage;
    }

    private State start(Function<String, List<String>> source) {
        State start = state();
        initial = start;
        if (source.apply(sizeName).equals(List.of(start.size()))) {
            alwaysNamed.add(sizeName);
        }
        if (!start.sort().isEmpty() && source.apply(sortName).equals(start.sort())) {
            alwaysNamed.add(sortName);
        }
        return start;
    }

    /** Has no values for a parameter that is left out. */
    private Map<String, List<String>> parameters() {
        State now = state();
        State start = initial == null ? now : initial;
        boolean namesPage = now.page() != 1 || start.page() != 1;
        boolean namesSize = !now.size().equals(start.size()) || alwaysNamed.contains(sizeName);
        boolean namesSort = !now.sort().equals(start.sort()) || alwaysNamed.contains(sortName);
        Map<String, List<String>> parameters = fields.textsInUrl();
        parameters.put(pageName, namesPage ? List.of(String.valueOf(now.page())) : List.of());
        parameters.put(sizeName, namesSize && !paged.isAutoPageSize() ? List.of(now.size()) : List.of());
        if (component instanceof HasSortKeys) {
            parameters.put(sortName, !namesSort ? List.of() : now.sort().isEmpty() ? List.of("") : now.sort());
        }
        return parameters;
    }

    private void readSort(HasSortKeys sortable, List<String> values, List<String> defaultSort) {
        List<QuerySortOrder> orders = parseSort(values).stream()
                .filter(order -> sortable.isSortKey(order.getSorted()))
                .toList();
        if (orders.isEmpty() && !values.equals(List.of(""))) {
            orders = parseSort(defaultSort);
        }
        if (!formatSort(orders).equals(formatSort(sortable.getSortKeys()))) {
            sortable.setSortKeys(orders);
        }
    }

    private void applySize(String size) {
        if (size.equals(state().size())) {
            return;
        }
        if (!size.equals(ALL)) {
            pagination.setItemsPerPage(Integer.parseInt(size));
        } else if (pagination.canShowAllItems()) {
            pagination.setAllItemsOnOnePage(true);
        }
    }

    private boolean isOnOffer(String size) {
        UI ui = component.getUI().orElse(null);
        if (ui == null) {
            // No page is loaded for a component that is not shown, and the one that is checks the size again.
            return size.equals(ALL)
                    || PageNumbers.parsePlain(size).stream()
                            .anyMatch(rows -> rows > 0 && rows <= Pagination.MAX_ITEMS_PER_PAGE);
        }
        // Templates create their selects when they are first drawn.
        PaginationPart.following(ui, pagination, PaginationControls.class).forEach(PaginationPart::drawNow);
        List<ControlsOptions> offers = PaginationPart.following(ui, pagination, PaginationPart.class).stream()
                .filter(part -> part instanceof PageSizeSelect || part instanceof PaginationControls)
                .map(PaginationPart::getOptions)
                .toList();
        return (offers.isEmpty() ? List.of(PagewiseDefaults.inForce(component).getControlsOptions()) : offers)
                .stream()
                        .anyMatch(options -> size.equals(ALL)
                                ? options.isAllItemsOffered()
                                : options.getPageSizes().stream()
                                        .map(String::valueOf)
                                        .anyMatch(size::equals));
    }

    private State state() {
        return new State(
                pagination.getCurrentPage(),
                pagination.isAllItemsOnOnePage() ? ALL : String.valueOf(pagination.getItemsPerPage()),
                component instanceof HasSortKeys sortable ? formatSort(sortable.getSortKeys()) : List.of());
    }

    private static List<QuerySortOrder> parseSort(List<String> values) {
        return values.stream()
                .limit(MOST_SORT_KEYS)
                .map(value -> new QuerySortOrder(
                        value.replaceFirst(",(asc|desc)\\z", ""),
                        value.endsWith(",desc") ? SortDirection.DESCENDING : SortDirection.ASCENDING))
                .toList();
    }

    private static List<String> formatSort(List<QuerySortOrder> orders) {
        return orders.stream()
                .map(order -> order.getSorted() + (order.getDirection() == SortDirection.ASCENDING ? ",asc" : ",desc"))
                .toList();
    }

    private record State(int page, String size, List<String> sort) implements Serializable {}
}
