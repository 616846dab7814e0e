package org.vaadin.addons.pagewise.scope;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Replacements for Pagewise's visible and screen-reader texts. What is not replaced comes from the application's
 * defaults, and then from the built-in text for the UI's language.
 *
 * <p>{@code {0}}, {@code {1}} and {@code {2}} stand for numbers, or in the texts of filters for names and values.
 * Nothing else is special: no quoting and no HTML.
 *
 * <pre>{@code
 * controls.setI18n(new PagewiseI18n().set(PagewiseI18n.Key.SUMMARY, "Orders {0} to {1} of {2}"));
 * }</pre>
 */
public class PagewiseI18n implements Serializable {
    private final Map<Locale, Map<Key, String>> texts = new ConcurrentHashMap<>();

    /** Creates an instance that replaces nothing. */
    public PagewiseI18n() {}

    /** Every text, with its English wording. */
    public enum Key {
        /** "Pagination": the name of the navigation landmark. */
        NAVIGATION,
        /** "First page". */
        FIRST_PAGE,
        /** "Previous page". */
        PREVIOUS_PAGE,
        /** "Next page". */
        NEXT_PAGE,
        /** "Last page". */
        LAST_PAGE,
        /** "Page {0}": a link's name, and the announcement while the total is unknown. */
        PAGE,
        /** "Skip to page {0}": an ellipsis's name. */
        SKIP_TO_PAGE,
        /** "Page {0} of {1}": the announcement of a page turn. */
        PAGE_OF,
        /** "{0} / {1}": collapsed links. */
        COMPACT,
        /** "{0} / …": collapsed links while the total is unknown. */
        COMPACT_UNKNOWN,
        /** "{0}–{1} of {2}". */
        SUMMARY,
        /** "{0}–{1} of many". */
        SUMMARY_UNKNOWN,
        /** "{0}–{1} of about {2}". */
        SUMMARY_ESTIMATED,
        /** "No items". */
        SUMMARY_EMPTY,
        /** "Items per page". */
        PAGE_SIZE,
        /** "All". */
        ALL_ITEMS,
        /** "Go to page". */
        JUMP,
        /** "Enter a page number". */
        JUMP_INVALID,
        /** "Sort by", the name of the select above cards. */
        SORT_BY,
        /** "Default order". */
        SORT_NONE,
        /** "{0}, ascending", with a column's header. */
        SORT_ASCENDING,
        /** "{0}, descending". */
        SORT_DESCENDING,
        /** "Columns", on the column chooser. */
        COLUMNS,
        /** "Loading". */
        LOADING,
        /** "The items could not be loaded.". */
        LOAD_FAILED,
        /** "Retry". */
        RETRY,
        /** "Items": the name of a list that has no other. */
        ITEMS,
        /** "Selection": the name of the selection bar. */
        SELECTION,
        /** "Select row". */
        SELECT_ROW,
        /** "Select {0}", the name of a checkbox whose row has a label. */
        SELECT_NAMED_ROW,
        /** "Select all rows on this page". */
        SELECT_PAGE,
        /** "{0} selected". */
        SELECTED,
        /** "{0} selected ({1} on other pages)". */
        SELECTED_WITH_OTHER_PAGES,
        /** "All matching selected": when their number is not known. */
        SELECTED_ALL_MATCHING,
        /** "All matching selected, with exceptions". */
        SELECTED_MOST_MATCHING,
        /** "Select all {0} matching". */
        SELECT_ALL_MATCHING,
        /** "Select all matching": when their number is not known. */
        SELECT_ALL_MATCHING_UNKNOWN,
        /** "Select all", in a narrow selection bar. */
        SELECT_ALL_SHORT,
        /** "Clear selection". */
        CLEAR_SELECTION,
        /** "No more than {0} rows can be selected this way.". */
        SELECTION_TOO_LARGE,
        /** "Load more". */
        LOAD_MORE,
        /** "Counting the selected items…". */
        BULK_COUNTING,
        /** "Number of items that this will be applied to: {0}". */
        BULK_CONFIRM,
        /** "{0} of {1}". */
        BULK_PROGRESS,
        /** "Done: {0}. Failed: {1}. Not reached: {2}.". */
        BULK_REPORT,
        /** "More items match now than you confirmed. Check the selection and try again.". */
        BULK_MORE_THAN_CONFIRMED,
        /** "An error occurred.". */
        BULK_FAILED,
        /**
         * "Contact with the action was lost, and it may still be running. Check which items it reached before you repeat
         * it.".
         */
        BULK_INTERRUPTED,
        /** "Done: {0}. Failed: {1}. Skipped: {2}. Not reached: {3}.". */
        BULK_REPORT_WITH_SKIPPED,
        /** "Failed: {0}", above the list of those rows. */
        BULK_FAILED_ITEMS,
        /** "Skipped: {0}", above the list of those rows. */
        BULK_SKIPPED_ITEMS,
        /** "Left out: {0}", above the list of picked rows that are gone or locked. */
        BULK_LEFT_OUT,
        /** "No longer in the list". */
        BULK_GONE,
        /** "Can no longer be selected". */
        BULK_LOCKED,
        /** "Included, but may have changed or been removed: {0}". */
        BULK_UNCHECKED,
        /** "… and {0} more". */
        BULK_MORE_ITEMS,
        /** "Try again ({0})". */
        BULK_RETRY,
        /** "Stopping…". */
        BULK_STOPPING,
        /** "Enter a value". */
        BULK_REQUIRED,
        /** "{0}–{1} of more than {2}". */
        SUMMARY_ABOVE,
        /** "Count", the button for the exact total. */
        COUNT_ALL,
        /** "Counting…". */
        COUNTING,
        /** "Total: {0}". */
        AGGREGATE_SUM,
        /** "Average: {0}". */
        AGGREGATE_AVERAGE,
        /** "Min: {0}". */
        AGGREGATE_MIN,
        /** "Max: {0}". */
        AGGREGATE_MAX,
        /** "not available", in place of an aggregate that has failed. */
        AGGREGATE_FAILED,
        /** "Exporting…". */
        EXPORT_WORKING,
        /** "Rows so far: {0}", where the number of all rows is not known. */
        EXPORT_ROWS,
        /** "The export failed.". */
        EXPORT_FAILED,
        /** "The downloaded file is incomplete.". */
        EXPORT_INCOMPLETE,
        /** "Left out, as they are gone or can no longer be selected: {0}". */
        EXPORT_LEFT_OUT,
        /** "Cancel". */
        CANCEL,
        /** "Close". */
        CLOSE,
        /** "Previous item": in a detail view. */
        PREVIOUS_ITEM,
        /** "Next item": in a detail view. */
        NEXT_ITEM,
        /** "{0} selected, with sub-items": the ticked rows of a cascading selection. */
        SELECTED_BRANCHES,
        /** "{0} selected, with some sub-items left out". */
        SELECTED_PARTS_OF_BRANCHES,
        /** "Filters": the name of the filter bar. */
        FILTERS,
        /** "Search". */
        FILTER_SEARCH,
        /** "Add filter". */
        FILTER_ADD,
        /** "Clear all". */
        FILTER_CLEAR_ALL,
        /** "Clear filters": in an empty result. */
        FILTER_CLEAR,
        /** "Apply". */
        FILTER_APPLY,
        /** "Filter by {0}": the name of an editor, and of a header's button. */
        FILTER_BY,
        /** "Filtered by {0}. Change": a header's button while its filter is set. */
        FILTER_CHANGE,
        /** "Remove filter {0}". */
        FILTER_REMOVE,
        /** "{0}: {1}": a filter's name and its condition. */
        FILTER_CHIP,
        /** "Condition". */
        FILTER_CONDITION,
        /** "Value". */
        FILTER_VALUE,
        /** "Contains". */
        FILTER_CONTAINS,
        /** "Does not contain". */
        FILTER_NOT_CONTAINS,
        /** "Is". */
        FILTER_IS,
        /** "Is not". */
        FILTER_IS_NOT,
        /** "Empty". */
        FILTER_EMPTY,
        /** "Not empty". */
        FILTER_NOT_EMPTY,
        /** "Range". */
        FILTER_RANGE,
        /** "From". */
        FILTER_FROM,
        /** "To". */
        FILTER_TO,
        /** "Time": of day. */
        FILTER_TIME,
        /** "from {0}". */
        FILTER_AT_LEAST,
        /** "up to {0}". */
        FILTER_AT_MOST,
        /** "Yes". */
        FILTER_YES,
        /** "No". */
        FILTER_NO,
        /** "and". */
        FILTER_AND,
        /** "or". */
        FILTER_OR,
        /** "not {0}". */
        FILTER_NOT,
        /** "Today". */
        FILTER_TODAY,
        /** "Yesterday". */
        FILTER_YESTERDAY,
        /** "Last 7 days". */
        FILTER_LAST_7_DAYS,
        /** "Last 30 days". */
        FILTER_LAST_30_DAYS,
        /** "Next 7 days". */
        FILTER_NEXT_7_DAYS,
        /** "This month". */
        FILTER_THIS_MONTH,
        /** "Last month". */
        FILTER_LAST_MONTH,
        /** "This year". */
        FILTER_THIS_YEAR,
        /** "Nothing matches the filters.". */
        FILTER_NO_MATCH,
        /** "Matching items: {0}": the announcement of a result. */
        FILTER_MATCHES,
        /** "Some conditions could not be applied, and were left out: {0}". */
        FILTER_LEFT_OUT,
        /** "Too long to keep in a link or a saved view: {0}". */
        FILTER_NOT_KEPT,
        /** "That is too much to filter by. Use fewer or shorter values.". */
        FILTER_TOO_LARGE,
        /** "This value cannot be used.". */
        FILTER_INVALID,
        /** "Enter a number such as {0}". */
        FILTER_INVALID_NUMBER,
        /** "Enter a date". */
        FILTER_INVALID_DATE,
        /** "The range ends before it starts.". */
        FILTER_REVERSED
    }

    /** Replaces a text in every language. Returns this instance. */
    public PagewiseI18n set(Key key, String text) {
        return set(Locale.ROOT, key, text);
    }

    /** Replaces a text for one locale, or for a language and all its countries. Returns this instance. */
    public PagewiseI18n set(Locale locale, Key key, String text) {
        texts.computeIfAbsent(requireNonNull(locale, "locale is null"), any -> new ConcurrentHashMap<>())
                .put(requireNonNull(key, "key is null"), requireNonNull(text, "text is null"));
        return this;
    }

    /** Returns the replacement that applies to a locale, if there is one. */
    public Optional<String> get(Locale locale, Key key) {
        return Stream.of(locale, Locale.forLanguageTag(locale.getLanguage()), Locale.ROOT)
                .map(candidate -> texts.getOrDefault(candidate, Map.of()).get(key))
                .filter(Objects::nonNull)
                .findFirst();
    }
}
