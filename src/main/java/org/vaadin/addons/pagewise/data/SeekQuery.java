package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.sql.RowCondition;
import org.vaadin.addons.pagewise.internal.source.sql.SqlWriter;

/**
 * Asks a {@link KeysetSource} for rows: sort by {@link #getSortOrders()}, keep those after {@link #getAfter()}, skip
 * {@link #getSkip()} and return at most {@link #getLimit()}.
 *
 * <p>To read backwards, the source flips the directions and reverses the answer, so a callback only ever reads forwards.
 * Flipping must mirror the order exactly, nulls included; {@link #toSql(Map, Set)} sees to that.
 */
public final class SeekQuery<F> implements Serializable {
    private final List<QuerySortOrder> sortOrders;
    private final List<SeekKey> after;
    private final long skip;
    private final int limit;
    private final @Nullable F filter;

    SeekQuery(
            List<QuerySortOrder> sortOrders,
            List<@Nullable Object> afterValues,
            long skip,
            int limit,
            @Nullable F filter) {
        this.sortOrders = sortOrders;
        this.after = IntStream.range(0, afterValues.size())
                .mapToObj(i -> new SeekKey(
                        sortOrders.get(i).getSorted(), sortOrders.get(i).getDirection(), afterValues.get(i)))
                .toList();
        this.skip = skip;
        this.limit = limit;
        this.filter = filter;
    }

    /** Returns the sort, which always ends with the unique key. */
    public List<QuerySortOrder> getSortOrders() {
        return sortOrders;
    }

    /** Returns one key per sort order for the row to start after, or none to start at the beginning. */
    public List<SeekKey> getAfter() {
        return after;
    }

    /** Returns how many rows to skip, which is 0 for a neighbouring page. */
    public long getSkip() {
        return skip;
    }

    /** Returns the most rows that may be returned. */
    public int getLimit() {
        return limit;
    }

    /** Returns the filter, if one is set. */
    public Optional<F> getFilter() {
        return Optional.ofNullable(filter);
    }

    /**
     * Writes the condition and the order as SQL. Nulls sort as the largest value: by {@code NULLS LAST} and {@code NULLS
     * FIRST}, or by an expression if the application has a driver for MariaDB, MySQL or SQL Server, which lack those.
     * Among the parameters, an enum is its name and an {@code Instant} a {@code Timestamp}.
     *
     * @param columns the column or expression for each sort property; nothing else reaches the SQL text
     * @param nullable the properties that can be null
     * @throws IllegalArgumentException if a sort property has no column
     */
    public SeekSql toSql(Map<String, String> columns, Set<String> nullable) {
        return toSql(
                columns,
                nullable,
                SqlWriter.ALL_DRIVERS_ORDER_NULLS ? SeekSql.NullOrder.KEYWORDS : SeekSql.NullOrder.EXPRESSION);
    }

    /** Like {@link #toSql(Map, Set)}, for an application that chooses how the order of nulls is written. */
    public SeekSql toSql(Map<String, String> columns, Set<String> nullable, SeekSql.NullOrder nullOrder) {
        requireNonNull(columns, "columns is null");
        requireNonNull(nullable, "nullable is null");
        boolean keywords = requireNonNull(nullOrder, "nullOrder is null") == SeekSql.NullOrder.KEYWORDS;
        SqlWriter writer =
                new SqlWriter(property -> SqlWriter.columnFor(property, columns), " IS NULL", new ArrayList<>());
        String where = RowCondition.after(
                        sortOrders, after.stream().map(SeekKey::value).toList(), nullable)
                .render(writer);
        return new SeekSql(
                where, List.copyOf(writer.parameters()), SqlWriter.orderBy(sortOrders, columns, nullable, keywords));
    }
}
