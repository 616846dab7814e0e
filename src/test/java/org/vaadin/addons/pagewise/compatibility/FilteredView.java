package org.vaadin.addons.pagewise.compatibility;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.BigDecimalField;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.timepicker.TimePicker;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.vaadin.addons.pagewise.state.ViewState;

/** Adds what came with 1.1.0: a bound field of every built-in type, and saved state. Only "step" filters the rows. */
public class FilteredView extends PagedView {
    static final long ACCOUNT = 9_007_199_254_740_993L;
    static final UUID TOKEN = UUID.fromString("123e4567-e89b-12d3-a456-426614174000");

    final Map<String, HasValue<?, ?>> fields = new HashMap<>();
    final ViewState state = ViewState.of(grid, binding);
    final ViewState prefixedState = ViewState.of(prefixed);

    public FilteredView() {
        IntegerField step = new IntegerField();
        step.addValueChangeListener(event ->
                grid.getListDataView().setFilter(row -> step.isEmpty() || row.getId() % step.getValue() == 0));
        DateTimePicker moment = new DateTimePicker();
        moment.setStep(Duration.ofSeconds(1));
        TimePicker time = new TimePicker();
        time.setStep(Duration.ofMillis(1));

        bind("q", new TextField(), binding::withParameter);
        bind("owner", new TextField("Owner", "me", ""), binding::withParameter);
        bind("note", new TextField(), prefixedBinding::withParameter);
        bindOne("step", step, Integer.class);
        bindOne("account", select(ACCOUNT), Long.class);
        bindOne("weight", new NumberField(), Double.class);
        bindOne("amount", new BigDecimalField(), BigDecimal.class);
        bindOne("paid", new Checkbox(), Boolean.class);
        bindOne("day", select(DayOfWeek.values()), DayOfWeek.class);
        bindOne("token", select(TOKEN), UUID.class);
        bindOne("from", new DatePicker(), LocalDate.class);
        bindOne("moment", moment, LocalDateTime.class);
        bindOne("time", time, LocalTime.class);
        bindSet("days", new CheckboxGroup<>("Days", DayOfWeek.values()), DayOfWeek.class);
        bindSet("tags", new CheckboxGroup<>("Tags", "a,b", "c&d", "e f"), String.class);
        bindSet("floors", new CheckboxGroup<>("Floors", -1, 2, 10), Integer.class);
        bind(
                "month",
                select(YearMonth.of(2026, 2)),
                (name, field) -> binding.withParameter(name, field, YearMonth::parse, YearMonth::toString));
    }

    /** Returns the value of each field that has one. */
    Map<String, Object> values() {
        Map<String, Object> values = new HashMap<>();
        fields.forEach((name, field) -> field.getOptionalValue().ifPresent(value -> values.put(name, value)));
        return values;
    }

    private <V> void bindOne(String name, HasValue<?, V> field, Class<V> type) {
        bind(name, field, (any, bound) -> binding.withParameter(name, bound, type));
    }

    private <E> void bindSet(String name, HasValue<?, Set<E>> field, Class<E> type) {
        bind(name, field, (any, bound) -> binding.withSetParameter(name, bound, type));
    }

    private <F extends HasValue<?, ?>> void bind(String name, F field, BiConsumer<String, F> binder) {
        fields.put(name, field);
        add((Component) field);
        binder.accept(name, field);
    }

    @SafeVarargs
    private static <V> Select<V> select(V... items) {
        Select<V> select = new Select<>();
        select.setItems(items);
        return select;
    }
}
