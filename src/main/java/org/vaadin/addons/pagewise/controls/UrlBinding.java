package org.vaadin.addons.pagewise.controls;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.router.QueryParameters;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.filter.Filtering;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.url.FilterParameters;
import org.vaadin.addons.pagewise.internal.pager.PageNumbers;
import org.vaadin.addons.pagewise.internal.url.FieldParameter;
import org.vaadin.addons.pagewise.internal.url.PageParameters;
import org.vaadin.addons.pagewise.internal.url.ParameterTypes;
import org.vaadin.addons.pagewise.internal.url.UrlLink;
import org.vaadin.addons.pagewise.internal.vaadin.FlowLocation;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.ControlsOptions;
import org.vaadin.addons.pagewise.scope.HasPagination;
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
    private final UrlLink link;

    private <C extends Component & HasPagination> UrlBinding(C component) {
        link = new UrlLink(component, size -> isOnOffer(component, component.getPagination(), size));
    }

    /** Binds a {@code PaginatedGrid} or {@code PaginatedList} to the URL, whenever it is attached. */
    public static <C extends Component & HasPagination> UrlBinding bind(C component) {
        FlowLocation.checkSupported();
        return new UrlBinding(requireNonNull(component, "component is null"));
    }

    /**
     * Renames the parameters, which are {@code page}, {@code size} and {@code sort}. Returns this binding.
     *
     * @throws IllegalArgumentException if a name is blank or used twice
     */
    public UrlBinding withParameterNames(String page, String size, String sort) {
        link.rename(
                requireNonNull(page, "page is null"),
                requireNonNull(size, "size is null"),
                requireNonNull(sort, "sort is null"));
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

    /** Binds a field of any type. If {@code parse} throws or returns null, the field gets its default and the user a notice. Returns this binding. */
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

    /**
     * Keeps the user's filters in the URL, as in {@code ?status=OPEN&total.gte=100&q=oak}, and with that in a {@code
     * ViewState}. Call it after the keys were added. Returns this binding.
     *
     * @throws IllegalArgumentException if a key, {@code q} or {@code filter} is in use as a name
     */
    public UrlBinding withFiltering(Filtering<?> filtering) {
        return withFiltering(filtering, "");
    }

    /** Like {@link #withFiltering(Filtering)}, with a prefix such as {@code "orders."} before each name. Returns this binding. */
    public UrlBinding withFiltering(Filtering<?> filtering, String prefix) {
        link.add(new FilterParameters(FilterModel.of(filtering), requireNonNull(prefix, "prefix is null")));
        return this;
    }

    /** Returns the values of all bound fields, those at their default too. An empty field has one empty string. */
    public QueryParameters getFieldValues() {
        return link.getFieldValues();
    }

    /** Sets the bound fields as a URL would, and returns to page 1. A field that is not named gets its default. */
    public void setFieldValues(QueryParameters values) {
        link.setFieldValues(requireNonNull(values, "values is null"));
    }

    /**
     * Sets the fields, sort, size and page as a URL with these parameters would. It also works on a component that is
     * never shown, which gives a detail view on another route the rows of the list that it was opened from.
     */
    public void setQueryParameters(QueryParameters parameters) {
        link.setParameters(requireNonNull(parameters, "parameters is null"));
    }

    /**
     * Returns the binding's own parameters for the current fields, page, size and sort, for a link or a navigation that should
     * lead back to them. Changes of the current request are included.
     */
    public QueryParameters getQueryParameters() {
        return link.getParameters();
    }

    /** Ends the binding. The URL stays as it is. */
    public void remove() {
        link.remove();
    }

    private UrlBinding add(FieldParameter<?> parameter) {
        link.add(parameter);
        return this;
    }

    /** A URL can ask only for a size that the user could have chosen. */
    private static boolean isOnOffer(Component component, Pagination pagination, String size) {
        UI ui = component.getUI().orElse(null);
        if (ui == null) {
            // No page is loaded for a component that is not shown, and the one that is checks the size again.
            return size.equals(PageParameters.ALL)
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
                        .anyMatch(options -> size.equals(PageParameters.ALL)
                                ? options.isAllItemsOffered()
                                : options.getPageSizes().stream()
                                        .map(String::valueOf)
                                        .anyMatch(size::equals));
    }
}
