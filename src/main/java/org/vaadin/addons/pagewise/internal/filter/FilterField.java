package org.vaadin.addons.pagewise.internal.filter;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.filter.DatePeriod;
import org.vaadin.addons.pagewise.filter.RowFilter;
import org.vaadin.addons.pagewise.internal.url.Spellings;

/** One key that users may filter by: a property, perhaps with options, or a filter of the application's own. */
public final class FilterField implements Serializable {
    private final PropertyPath path;
    private final @Nullable Options options;
    private final @Nullable CustomFilter<?> custom;

    private FilterField(PropertyPath path, @Nullable Options options, @Nullable CustomFilter<?> custom) {
        this.path = path;
        this.options = options;
        this.custom = custom;
    }

    public static FilterField of(PropertyPath path) {
        if (path.kind() == Kind.OTHER) {
            throw new IllegalArgumentException("There is no editor for '" + path.key() + "', which is a "
                    + path.type().getName()
                    + ". Name one of its properties with a dotted path, or use addChoice, addLookup or addCustom.");
        }
        return new FilterField(
                path,
                path.kind() == Kind.ENUM
                        ? Options.fixed(Arrays.<Object>asList(path.type().getEnumConstants()), String::valueOf)
                        : null,
                null);
    }

    public static FilterField of(PropertyPath path, Options options) {
        if (options.all().isEmpty()
                && !EnumSet.of(Kind.NUMBER, Kind.TEXT, Kind.IDENTIFIER).contains(path.kind())) {
            throw new IllegalArgumentException(
                    "A lookup needs the path of a number, a text or a UUID, such as '" + path.key() + ".id'");
        }
        return new FilterField(path, options, null);
    }

    /** Only the key of the path is used. */
    public static FilterField of(PropertyPath path, CustomFilter<?> custom) {
        return new FilterField(path, null, custom);
    }

    public String key() {
        return path.key();
    }

    public Kind kind() {
        return custom == null ? path.kind() : Kind.OTHER;
    }

    public boolean canBeEmpty() {
        return custom == null && path.canBeEmpty();
    }

    public Optional<Options> options() {
        return Optional.ofNullable(options);
    }

    public Optional<CustomFilter<?>> custom() {
        return Optional.ofNullable(custom);
    }

    /** Returns the test that a bare {@code key=value} means. */
    public Op plainOp() {
        return kind() == Kind.TEXT && options == null ? Op.CONTAINS : Op.ONE_OF;
    }

    /** Returns the option for a value, if this key has options and that is one. */
    public Optional<Options.Option> optionFor(Object value) {
        Optional<Object> typed = kind() == Kind.NUMBER && Values.comparable(value) instanceof BigDecimal number
                ? Values.asType(number, path.type())
                : Optional.of(value);
        return options().flatMap(all -> typed.filter(path.type()::isInstance).flatMap(all::find));
    }

    public String format(Object value) {
        if (value instanceof DatePeriod period && kind().hasDays()) {
            return period.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        return custom == null ? Values.format(value) : custom.format(value);
    }

    /** Reads what {@link #format} wrote for a test, or throws. */
    public Object parse(Op op, String text) {
        if (!FilterLimits.isPlain(text)) {
            throw new IllegalArgumentException("The text is too long, or holds a NUL");
        }
        return Spellings.read(text, form -> parseAsItIs(op, form))
                .orElseThrow(() -> new IllegalArgumentException("Not a value for the filter '" + key() + "': " + text));
    }

    private @Nullable Object parseAsItIs(Op op, String text) {
        boolean whole = custom == null
                && kind() == Kind.NUMBER
                && Values.asType(new BigDecimal("0.5"), path.type()).isEmpty();
        if (custom != null) {
            return custom.parse(text);
        } else if (op == Op.WITHIN) {
            return Spellings.choose(text, List.of(DatePeriod.values()), DatePeriod::name)
                    .orElse(null);
        } else if (op != Op.ONE_OF || options == null) {
            return Values.parse(text, kind(), whole);
        }
        return options.all()
                .flatMap(all -> Spellings.choose(text, all, option -> Values.format(option.value()))
                        .or(() -> Spellings.choose(text, all, Options.Option::label)))
                .or(() -> optionFor(Values.parse(text, kind(), whole)))
                .map(Options.Option::value)
                .orElse(null);
    }

    /** Returns the condition over properties that a node for this key stands for, or throws if it may not have that node. */
    RowFilter conditionFor(Node node) {
        if (custom != null) {
            if (node.op() != Op.ONE_OF || node.values().size() > 1) {
                throw new IllegalArgumentException(
                        "The custom filter '" + key() + "' takes one value, as in RowFilter.oneOf(key, value)");
            }
            return custom.isEmpty(node.value()) ? RowFilter.all() : custom.conditionFor(node.value());
        }
        if (options != null && node.op() == Op.ONE_OF) {
            for (Object value : node.values()) {
                if (optionFor(value).isEmpty()) {
                    throw notOnOffer(value);
                }
            }
        }
        return node.toFilter();
    }

    private IllegalArgumentException notOnOffer(Object value) {
        return new IllegalArgumentException("'" + value + "' is not among the options of the filter '" + key() + "'");
    }
}
