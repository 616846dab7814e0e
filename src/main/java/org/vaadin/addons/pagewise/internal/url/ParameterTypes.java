package org.vaadin.addons.pagewise.internal.url;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableFunction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** How the common types are written in a URL. A parser throws on anything else. */
public final class ParameterTypes {
    private ParameterTypes() {}

    public static <V> SerializableFunction<String, V> parser(Class<V> type) {
        SerializableFunction<String, ?> parser = find(requireNonNull(type, "type is null"));
        return text -> type.cast(parser.apply(text));
    }

    public static String format(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }

    private static SerializableFunction<String, ?> find(Class<?> type) {
        if (type.isEnum()) {
            return text -> Spellings.choose(text, List.<Object>of(type.getEnumConstants()), ParameterTypes::format)
                    .orElseThrow();
        }
        Map<Class<?>, SerializableFunction<String, ?>> parsers = Map.of(
                String.class,
                text -> text,
                Boolean.class,
                PlainValues::truth,
                Integer.class,
                text -> PlainValues.number(text, true).intValueExact(),
                Long.class,
                text -> PlainValues.number(text, true).longValueExact(),
                Double.class,
                text -> PlainValues.number(text, false).doubleValue(),
                BigDecimal.class,
                text -> PlainValues.number(text, false),
                LocalDate.class,
                PlainValues::day,
                LocalDateTime.class,
                PlainValues::moment,
                LocalTime.class,
                PlainValues::time,
                UUID.class,
                PlainValues::uuid);
        SerializableFunction<String, ?> parser = parsers.get(type);
        if (parser == null) {
            throw new IllegalArgumentException(
                    type.getName() + " has no built-in form in a URL. Pass functions that parse and format it.");
        }
        return parser;
    }
}
