package org.vaadin.addons.pagewise.internal.source.sql;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.SeekConditions;
import org.vaadin.addons.pagewise.data.SeekKey;
import org.vaadin.addons.pagewise.internal.source.keyset.SeekOrder;

/**
 * The rows of one statement.
 *
 * @param nullable the sort properties that can be null among these rows
 * @param lead which rows it keeps to, by their first sort property
 * @param after the sort values to start after, or none
 * @param key the key of the one row that is wanted, or none
 */
public record Run(
        SeekOrder order, Set<String> nullable, Lead lead, List<@Nullable Object> after, List<@Nullable Object> key)
        implements Serializable {
    /** What the first sort property holds. */
    public enum Lead {
        /** Anything. */
        ANY,
        /** A value. */
        VALUES,
        /** Null. */
        NULLS
    }

    /** Keeps to the values or the nulls of the first sort property, so that an index can serve the statement. */
    Run keptTo(Lead part, List<@Nullable Object> from) {
        String first = order.properties().get(0);
        Set<String> others =
                nullable.stream().filter(name -> !name.equals(first)).collect(Collectors.toSet());
        return new Run(order, others, part, from, key);
    }

    /** Returns the conditions that all rows meet. */
    public <P> List<P> conditions(SeekConditions<P> language) {
        List<P> conditions = new ArrayList<>();
        String first = order.properties().get(0);
        if (lead != Lead.ANY) {
            conditions.add(lead == Lead.NULLS ? language.isNull(first) : language.isNotNull(first));
        }
        List<SeekKey> from = new ArrayList<>();
        for (int i = lead == Lead.NULLS ? 1 : 0; i < after.size(); i++) {
            QuerySortOrder sorted = order.orders().get(i);
            from.add(new SeekKey(sorted.getSorted(), sorted.getDirection(), after.get(i)));
        }
        if (!from.isEmpty()) {
            conditions.add(language.after(from));
        }
        for (int i = 0; i < key.size(); i++) {
            Object value = requireNonNull(key.get(i));
            conditions.add(language.compare(order.keys().get(i), true, true, value));
            conditions.add(language.compare(order.keys().get(i), false, true, value));
        }
        return conditions;
    }
}
