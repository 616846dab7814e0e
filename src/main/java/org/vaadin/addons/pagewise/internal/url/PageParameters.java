package org.vaadin.addons.pagewise.internal.url;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.grid.SortKeys;
import org.vaadin.addons.pagewise.internal.pager.PageNumbers;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.scope.HasPagination;
import org.vaadin.addons.pagewise.scope.HasSortKeys;

/** A component's page, size and sort as query parameters. What the view starts with is left out. */
public final class PageParameters implements Serializable {
    public static final String ALL = "all";
    private static final int MOST_SORT_KEYS = 32;

    private final HasPagination paged;
    private final Pagination pagination;
    private final SerializablePredicate<String> sizeOnOffer;
    /** Given by the first URL and by the component alike. The view may have set them from that URL, so they stay in it. */
    private final Set<String> alwaysNamed = new HashSet<>();

    private String pageName = "page";
    private String sizeName = "size";
    private String sortName = "sort";
    private @Nullable State initial;

    PageParameters(HasPagination paged, SerializablePredicate<String> sizeOnOffer) {
        this.paged = paged;
        this.sizeOnOffer = sizeOnOffer;
        pagination = paged.getPagination();
    }

    void rename(String page, String size, String sort) {
        pageName = page;
        sizeName = size;
        sortName = sort;
    }

    List<String> names() {
        return paged instanceof HasSortKeys ? List.of(pageName, sizeName, sortName) : List.of(pageName, sizeName);
    }

    boolean hasDefaults() {
        return initial != null;
    }

    /** Applies a URL. {@code readFields} runs once the defaults are known, and before the page is set. */
    void read(Function<String, List<String>> source, Runnable readFields, boolean keepsPage) {
        State defaults = initial == null ? start(source) : initial;
        readFields.run();
        if (paged instanceof HasSortKeys sortable) {
            readSort(sortable, source.apply(sortName), defaults.sort());
        }
        if (!paged.isAutoPageSize()) {
            applySize(source.apply(sizeName).stream()
                    .findFirst()
                    .flatMap(text -> Spellings.<String>read(
                            text,
                            form -> sizeOnOffer.test(form.toLowerCase(Locale.ROOT))
                                    ? form.toLowerCase(Locale.ROOT)
                                    : null))
                    .orElse(defaults.size()));
        }
        Optional<Integer> page = source.apply(pageName).stream()
                .limit(1)
                .flatMap(text ->
                        Spellings.<Integer>read(
                                text, form -> PageNumbers.parsePlain(form).orElseThrow())
                                .stream())
                .findFirst();
        if (page.isPresent() || !keepsPage) {
            pagination.setCurrentPage(Math.max(1, page.orElse(defaults.page())));
        }
    }

    /** Adds no values for a parameter that is left out. */
    void addTo(Map<String, List<String>> parameters) {
        State now = state();
        State start = initial == null ? now : initial;
        boolean namesPage = now.page() != 1 || start.page() != 1;
        boolean namesSize = !now.size().equals(start.size()) || alwaysNamed.contains(sizeName);
        boolean namesSort = !now.sort().equals(start.sort()) || alwaysNamed.contains(sortName);

        parameters.put(pageName, namesPage ? List.of(String.valueOf(now.page())) : List.of());
        parameters.put(sizeName, namesSize && !paged.isAutoPageSize() ? List.of(now.size()) : List.of());
        if (paged instanceof HasSortKeys) {
            parameters.put(sortName, !namesSort ? List.of() : now.sort().isEmpty() ? List.of("") : now.sort());
        }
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

    private void readSort(HasSortKeys sortable, List<String> values, List<String> defaultSort) {
        List<QuerySortOrder> orders = values.stream()
                .limit(MOST_SORT_KEYS)
                .flatMap(value -> Spellings.<QuerySortOrder>read(value, form -> parseOrder(sortable, form)).stream())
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

    private State state() {
        return new State(
                pagination.getCurrentPage(),
                pagination.isAllItemsOnOnePage() ? ALL : String.valueOf(pagination.getItemsPerPage()),
                paged instanceof HasSortKeys sortable ? formatSort(sortable.getSortKeys()) : List.of());
    }

    private static @Nullable QuerySortOrder parseOrder(HasSortKeys sortable, String text) {
        QuerySortOrder exact = parseSort(List.of(text)).get(0);
        if (sortable.isSortKey(exact.getSorted())) {
            return exact;
        }
        String key = text.replaceFirst("(?i)[,: ] ?(asc|desc)(ending)?\\z", "");
        boolean signed = key.equals(text) && text.startsWith("-");
        SortDirection direction =
                signed || text.substring(key.length()).toLowerCase(Locale.ROOT).contains("desc")
                        ? SortDirection.DESCENDING
                        : SortDirection.ASCENDING;
        List<String> keys = sortable instanceof Grid<?> grid ? SortKeys.all(grid) : List.of(key);
        return Spellings.choose(signed ? key.substring(1) : key, keys, name -> name)
                .filter(sortable::isSortKey)
                .map(name -> new QuerySortOrder(name, direction))
                .orElse(null);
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
