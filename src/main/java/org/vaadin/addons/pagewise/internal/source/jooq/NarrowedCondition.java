package org.vaadin.addons.pagewise.internal.source.jooq;

import java.util.List;
import org.jooq.Condition;
import org.jooq.Context;
import org.jooq.Field;
import org.jooq.impl.CustomCondition;
import org.jooq.impl.DSL;
import org.jooq.impl.QOM;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.UserCondition;

/**
 * The application's condition with a user's filter. The source applies the user's part outside the select, where groups
 * and unions are complete. Anywhere else, this is both parts over the select's own fields.
 */
final class NarrowedCondition extends CustomCondition {
    final @Nullable Condition own;
    private final UserCondition user;
    private final JooqBackEnd<?> source;

    NarrowedCondition(@Nullable Condition own, UserCondition user, JooqBackEnd<?> source) {
        this.own = own;
        this.user = user;
        this.source = source;
    }

    @Override
    public void accept(Context<?> context) {
        Condition users = over(source.selectedFields());
        // A custom condition gets no brackets from jOOQ.
        context.sql('(').visit(own == null ? users : DSL.and(own, users)).sql(')');
    }

    /** Returns the user's part over some fields. */
    Condition over(List<Field<?>> fields) {
        return user.render(new JooqFilter(key -> {
            String name = source.fieldNameOf(key);
            Field<?> field = fields.stream()
                    .filter(each -> each.getName().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("Cannot filter by '" + key
                            + "': the select has no field '" + name + "'. Add it to the select."));
            return field instanceof QOM.FieldAlias<?> alias ? alias.$field() : field;
        }));
    }
}
