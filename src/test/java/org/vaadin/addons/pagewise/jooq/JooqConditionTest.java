package org.vaadin.addons.pagewise.jooq;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.support.Purchase;

class JooqConditionTest {
    private static void filterByStatus(Field<?> field) {
        JooqSource.toCondition(
                RowFilter.oneOf("status", Purchase.Status.OPEN), Purchase.class, Map.of("status", field));
    }

    @Test
    void aFieldThatCannotConvertAValueBackIsRefused() {
        Field<Purchase.Status> status =
                DSL.field("status", String.class).convertFrom(Purchase.Status.class, Purchase.Status::valueOf);
        assertThatThrownBy(() -> filterByStatus(status)).hasMessageContaining("Use convert in place of convertFrom");
    }

    @Test
    void aValueThatItsFieldDoesNotTakeIsRefused() {
        assertThatThrownBy(() -> filterByStatus(DSL.field("status", Integer.class)))
                .hasMessageContaining("Give the field a converter");
    }
}
