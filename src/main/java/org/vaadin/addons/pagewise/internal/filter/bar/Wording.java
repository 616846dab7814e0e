package org.vaadin.addons.pagewise.internal.filter.bar;

import java.io.Serializable;
import java.math.BigDecimal;
import java.text.Bidi;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vaadin.addons.pagewise.filter.DatePeriod;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.filter.FilterField;
import org.vaadin.addons.pagewise.internal.filter.FilterModel;
import org.vaadin.addons.pagewise.internal.filter.Node;
import org.vaadin.addons.pagewise.internal.filter.Op;
import org.vaadin.addons.pagewise.internal.filter.Options;
import org.vaadin.addons.pagewise.internal.filter.Values;
import org.vaadin.addons.pagewise.scope.PagewiseI18n;
import org.vaadin.addons.pagewise.scope.Texts;

/** Says what a filter is in the user's language, with numbers and dates in the user's locale. */
public final class Wording implements Serializable {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([01])}");
    private static final int MOST_LISTED = 3;

    private final FilterModel model;
    private final Texts texts;

    public Wording(FilterModel model, Texts texts) {
        this.model = model;
        this.texts = texts;
    }

    /** Fills placeholders in one pass, so that a user's own "{1}" stays as it is. */
    public String text(PagewiseI18n.Key key, String... values) {
        return PLACEHOLDER.matcher(texts.get(key)).replaceAll(match -> {
            int index = Integer.parseInt(match.group(1));
            return Matcher.quoteReplacement(index < values.length ? values[index] : match.group());
        });
    }

    public String label(FilterField field) {
        return FilterLabels.of(model, field);
    }

    /** Returns the notice about what a URL or a saved state asked for in vain, or an empty text. */
    public String leftOut() {
        List<String> names = model.leftOut().stream()
                .map(name -> model.fields().stream()
                        .filter(field -> field.key().equals(name))
                        .findFirst()
                        .map(this::label)
                        .orElseGet(() -> text(
                                name.equals("q") ? PagewiseI18n.Key.FILTER_SEARCH : PagewiseI18n.Key.FILTER_CONDITION)))
                .toList();
        return names.isEmpty() ? "" : text(PagewiseI18n.Key.FILTER_LEFT_OUT, String.join(", ", names));
    }

    Locale locale() {
        return texts.getLocale();
    }

    ZoneId zone() {
        return model.zone();
    }

    String of(Chip chip) {
        if (chip.parts().size() == 1) {
            return of(chip.parts().get(0), false);
        }
        FilterField field = model.field(chip.key());
        return labelled(
                field,
                chip.parts().stream()
                        .map(end -> value(field, Node.of(end).value()))
                        .collect(Collectors.joining(" – ")));
    }

    String of(DatePeriod period) {
        return text(PagewiseI18n.Key.valueOf("FILTER_" + period.name()));
    }

    private String of(RowFilter filter, boolean nested) {
        Node node = Node.withoutNot(filter);
        boolean not = Node.isNot(filter);
        if (node.op().hasParts()) {
            String word = text(node.op() == Op.AND ? PagewiseI18n.Key.FILTER_AND : PagewiseI18n.Key.FILTER_OR);
            String all =
                    node.parts().stream().map(part -> of(part, true)).collect(Collectors.joining(" " + word + " "));
            if (node.parts().isEmpty()) {
                return text(PagewiseI18n.Key.SUMMARY_EMPTY);
            }
            return not ? text(PagewiseI18n.Key.FILTER_NOT, "(" + all + ")") : nested ? "(" + all + ")" : all;
        } else if (node.op() == Op.SEARCH) {
            return text(PagewiseI18n.Key.FILTER_CHIP, text(PagewiseI18n.Key.FILTER_SEARCH), negate(not, (String)
                    node.value()));
        }
        FilterField field = model.field(node.key());
        return labelled(
                field,
                switch (node.op()) {
                    case EMPTY -> text(not ? PagewiseI18n.Key.FILTER_NOT_EMPTY : PagewiseI18n.Key.FILTER_EMPTY);
                    case WITHIN -> negate(not, of((DatePeriod) node.value()));
                    case AT_LEAST -> negate(not, text(PagewiseI18n.Key.FILTER_AT_LEAST, value(field, node.value())));
                    case AT_MOST -> negate(not, text(PagewiseI18n.Key.FILTER_AT_MOST, value(field, node.value())));
                    case LESS_THAN -> negate(not, "< " + value(field, node.value()));
                    default -> negate(not, list(field, node.values()));
                });
    }

    /** Beside right-to-left text, a Latin label is isolated, or it would draw the first digits of a date to itself. */
    private String labelled(FilterField field, String condition) {
        boolean mixed = Bidi.requiresBidi(condition.toCharArray(), 0, condition.length());
        return text(PagewiseI18n.Key.FILTER_CHIP, mixed ? "\u2068" + label(field) + "\u2069" : label(field), condition);
    }

    private String negate(boolean not, String condition) {
        return not ? text(PagewiseI18n.Key.FILTER_NOT, condition) : condition;
    }

    private String list(FilterField field, List<Object> values) {
        String first = values.stream()
                .limit(MOST_LISTED)
                .map(value -> value(field, value))
                .collect(Collectors.joining(", "));
        return values.size() > MOST_LISTED ? first + " +" + texts.format(values.size() - (long) MOST_LISTED) : first;
    }

    private String value(FilterField field, Object value) {
        Object plain = Values.comparable(value);
        Optional<String> option = field.optionFor(value).map(Options.Option::label);
        if (option.isPresent()) {
            return option.get();
        } else if (plain instanceof Boolean yes) {
            return text(yes ? PagewiseI18n.Key.FILTER_YES : PagewiseI18n.Key.FILTER_NO);
        } else if (field.custom().isPresent()) {
            return field.custom().get().labelOf(value);
        } else if (plain instanceof BigDecimal number) {
            return LocalNumbers.format(number, locale());
        } else if (plain instanceof LocalDate day) {
            return day.format(
                    DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM).withLocale(locale()));
        } else if (plain instanceof LocalTime time) {
            return time.format(DateTimeFormatter.ofLocalizedTime(styleOf(time)).withLocale(locale()));
        } else if (plain instanceof LocalDateTime || plain instanceof Instant) {
            LocalDateTime moment =
                    plain instanceof Instant instant ? LocalDateTime.ofInstant(instant, zone()) : (LocalDateTime) plain;
            return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, styleOf(moment.toLocalTime()))
                    .withLocale(locale())
                    .format(moment);
        }
        return plain.toString();
    }

    String number(long value) {
        return texts.format(value);
    }

    private static FormatStyle styleOf(LocalTime time) {
        return time.getSecond() == 0 ? FormatStyle.SHORT : FormatStyle.MEDIUM;
    }
}
