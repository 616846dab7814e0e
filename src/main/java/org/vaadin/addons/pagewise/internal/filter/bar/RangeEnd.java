package org.vaadin.addons.pagewise.internal.filter.bar;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.timepicker.TimePicker;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.TextStyle;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.filter.Kind;
import org.vaadin.addons.pagewise.internal.filter.Values;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;

/** One end of a range: a number, a day, a time, or a day with an optional time. */
final class RangeEnd implements Serializable {
    private final Wording wording;
    private final @Nullable TextField number;
    private final @Nullable DatePicker day;
    private final @Nullable TimePicker time;
    private boolean dayWasAskedFor;

    RangeEnd(Kind kind, PagewiseI18n.Key name, Wording wording, SerializableRunnable onEnter) {
        this.wording = wording;
        String label = wording.text(name);
        Locale locale = wording.locale().getLanguage().isEmpty() ? Locale.ENGLISH : wording.locale();
        number = kind == Kind.NUMBER ? Input.textField(label, onEnter) : null;
        day = kind.hasDays() ? new DatePicker(label) : null;
        time = kind == Kind.TIME || kind == Kind.MOMENT
                ? new TimePicker(day == null ? label : wording.text(PagewiseI18n.Key.FILTER_TIME))
                : null;
        if (day != null) {
            day.setLocale(locale);
            day.setI18n(calendar(locale));
            day.setClearButtonVisible(true);
        }
        if (time != null) {
            time.setLocale(locale);
            time.setI18n(new TimePicker.TimePickerI18n()
                    .setBadInputErrorMessage(wording.text(PagewiseI18n.Key.FILTER_INVALID)));
            if (day != null) {
                time.setAriaLabel(
                        wording.text(PagewiseI18n.Key.FILTER_CHIP, label, wording.text(PagewiseI18n.Key.FILTER_TIME)));
            }
        }
    }

    List<Component> fields() {
        return Stream.<@Nullable Component>of(number, day, time)
                .filter(Objects::nonNull)
                .toList();
    }

    void show(Object value) {
        Object plain = Values.comparable(value);
        if (plain instanceof Instant instant) {
            show(LocalDateTime.ofInstant(instant, wording.zone()));
        } else if (plain instanceof LocalDateTime moment) {
            show(moment.toLocalDate());
            show(moment.toLocalTime());
        } else if (plain instanceof BigDecimal decimal && number != null) {
            number.setValue(LocalNumbers.format(decimal, wording.locale()));
        } else if (plain instanceof LocalDate date && day != null) {
            day.setValue(date);
        } else if (plain instanceof LocalTime clock && time != null) {
            time.setValue(clock);
        }
    }

    /** Returns whether the fields can be read. One that cannot shows why. */
    boolean check() {
        if (number != null) {
            Input.setError(
                    number,
                    number.getValue().isBlank() || value().isPresent()
                            ? null
                            : wording.text(
                                    PagewiseI18n.Key.FILTER_INVALID_NUMBER,
                                    LocalNumbers.format(new BigDecimal("1234.5"), wording.locale())));
        } else if (day != null && time != null && day.isEmpty() && !time.isEmpty()) {
            Input.setError(day, wording.text(PagewiseI18n.Key.FILTER_INVALID_DATE));
        } else if (day != null && day.isEmpty() && dayWasAskedFor) {
            Input.setError(day, null);
        }
        dayWasAskedFor = day != null && time != null && day.isEmpty() && !time.isEmpty();
        return fields().stream().noneMatch(field -> ((HasValidation) field).isInvalid());
    }

    Optional<Object> value() {
        if (number != null) {
            return LocalNumbers.parse(number.getValue(), wording.locale()).map(Object.class::cast);
        }
        LocalTime clock = time == null ? null : time.getValue();
        return day == null
                ? Optional.ofNullable(clock)
                : day.getOptionalValue().map(date -> clock == null ? date : date.atTime(clock));
    }

    /** A date picker takes its format from the locale, but not its words. */
    private DatePicker.DatePickerI18n calendar(Locale locale) {
        List<DayOfWeek> week =
                IntStream.range(0, 7).mapToObj(DayOfWeek.SUNDAY::plus).toList();
        DatePicker.DatePickerI18n calendar = new DatePicker.DatePickerI18n()
                .setMonthNames(Stream.of(Month.values())
                        .map(month -> month.getDisplayName(TextStyle.FULL_STANDALONE, locale))
                        .toList())
                .setWeekdays(week.stream()
                        .map(each -> each.getDisplayName(TextStyle.FULL, locale))
                        .toList())
                .setWeekdaysShort(week.stream()
                        .map(each -> each.getDisplayName(TextStyle.SHORT, locale))
                        .toList())
                .setFirstDayOfWeek(week.indexOf(WeekFields.of(locale).getFirstDayOfWeek()))
                .setToday(wording.text(PagewiseI18n.Key.FILTER_TODAY))
                .setCancel(wording.text(PagewiseI18n.Key.CANCEL))
                .setBadInputErrorMessage(wording.text(PagewiseI18n.Key.FILTER_INVALID_DATE));
        // Its input runs from left to right, where the direction marks in an Arabic date would jumble the parts.
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.SHORT, null, IsoChronology.INSTANCE, locale);
        String unmarked = pattern.replaceAll("\\p{Cf}", "");
        return unmarked.equals(pattern) ? calendar : calendar.setDateFormat(unmarked.replaceAll("y+", "yyyy"));
    }
}
