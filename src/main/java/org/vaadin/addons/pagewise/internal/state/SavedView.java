package org.vaadin.addons.pagewise.internal.state;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.vaadin.addons.pagewise.model.Pagination;

/**
 * A view state in format 1, which docs/saved-state.md describes.
 *
 * @param size a number, "all", or empty where the size is automatic
 */
public record SavedView(String size, List<QuerySortOrder> sort, Map<String, List<String>> fields, List<Column> columns)
        implements Serializable {
    public static final String ALL = "all";
    static final Pattern WIDTH = Pattern.compile("[0-9]{1,5}(\\.[0-9]{1,20})?(px|em|rem|ch|vw|%)");

    private static final int VERSION = 1;
    private static final int LONGEST = 100_000;
    private static final String CHECK = "&check=";
    private static final String FIELD = "field.";
    private static final Pattern START = Pattern.compile("v=([1-9][0-9]{0,8})&");
    private static final Pattern SORT = Pattern.compile("(.*),(asc|desc)", Pattern.DOTALL);
    private static final Pattern COLUMN = Pattern.compile("(.*),(shown|hidden),([^,]*),([0-9]{1,9})", Pattern.DOTALL);

    /** An empty width is the column's own. */
    public record Column(String key, boolean visible, String width, int flexGrow) implements Serializable {}

    public String format() {
        StringBuilder text = new StringBuilder("v=" + VERSION);
        append(text, "size", size);
        sort.forEach(order -> append(
                text,
                "sort",
                order.getSorted() + (order.getDirection() == SortDirection.ASCENDING ? ",asc" : ",desc")));
        new TreeMap<>(fields).forEach((name, values) -> values.forEach(value -> append(text, FIELD + name, value)));
        columns.forEach(column -> append(
                text,
                "column",
                column.key + (column.visible ? ",shown," : ",hidden,") + column.width + "," + column.flexGrow));
        String whole = text + CHECK + checksum(text.toString());
        if (whole.length() > LONGEST) {
            throw new IllegalStateException(
                    "The view state has " + whole.length() + " characters; the limit is " + LONGEST);
        }
        return whole;
    }

    public static SavedView parse(String stored) {
        String size = "";
        List<QuerySortOrder> sort = new ArrayList<>();
        Map<String, List<String>> fields = new LinkedHashMap<>();
        List<Column> columns = new ArrayList<>();
        for (String pair : checkedBody(stored).split("&", -1)) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw damaged("a part has no value");
            }
            String name = decode(pair.substring(0, equals));
            String value = decode(pair.substring(equals + 1));
            if (name.equals("size")) {
                size = checkedSize(value);
            } else if (name.equals("sort")) {
                Matcher order = match(SORT, value, "a sort order");
                sort.add(new QuerySortOrder(
                        order.group(1),
                        order.group(2).equals("asc") ? SortDirection.ASCENDING : SortDirection.DESCENDING));
            } else if (name.equals("column")) {
                columns.add(column(match(COLUMN, value, "a column")));
            } else if (name.startsWith(FIELD)) {
                fields.computeIfAbsent(name.substring(FIELD.length()), any -> new ArrayList<>())
                        .add(value);
            } else if (!name.equals("v")) {
                throw damaged("it has an unknown part");
            }
        }
        return new SavedView(size, sort, fields, columns);
    }

    private static String checkedBody(String stored) {
        if (stored.length() > LONGEST) {
            throw damaged("it has more than " + LONGEST + " characters");
        }
        // A CHAR column or a file adds white space.
        String text = stored.strip();
        Matcher start = START.matcher(text);
        if (!start.lookingAt()) {
            throw damaged("it does not begin with a format version");
        }
        if (Integer.parseInt(start.group(1)) > VERSION) {
            throw new IllegalArgumentException("The view state has format " + start.group(1)
                    + ", from a newer Pagewise. This one reads format " + VERSION + ".");
        }
        int end = text.lastIndexOf(CHECK);
        if (end < 0 || !text.substring(end + CHECK.length()).equals(checksum(text.substring(0, end)))) {
            throw damaged("it was cut short or altered");
        }
        return text.substring(0, end);
    }

    private static String checkedSize(String size) {
        boolean number = size.matches("[1-9][0-9]{0,4}") && Integer.parseInt(size) <= Pagination.MAX_ITEMS_PER_PAGE;
        if (!number && !size.isEmpty() && !size.equals(ALL)) {
            throw damaged("its page size is not valid");
        }
        return size;
    }

    private static Column column(Matcher parts) {
        String width = parts.group(3);
        if (!width.isEmpty()) {
            match(WIDTH, width, "a width");
        }
        return new Column(parts.group(1), parts.group(2).equals("shown"), width, Integer.parseInt(parts.group(4)));
    }

    private static Matcher match(Pattern pattern, String text, String what) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw damaged(what + " is not valid");
        }
        return matcher;
    }

    private static void append(StringBuilder text, String name, String value) {
        text.append('&').append(encode(name)).append('=').append(encode(value));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("%2C", ",");
    }

    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException badEscape) {
            throw damaged("an escape is not valid");
        }
    }

    private static String checksum(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(StandardCharsets.UTF_8));
        return String.format(Locale.ROOT, "%08x", sum.getValue());
    }

    private static IllegalArgumentException damaged(String how) {
        return new IllegalArgumentException("The view state is damaged: " + how + ".");
    }
}
