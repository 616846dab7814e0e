package org.vaadin.addons.pagewise.internal.url;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableFunction;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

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
            return text -> Stream.of(type.getEnumConstants())
                    .filter(constant -> format(constant).equals(text))
                    .findFirst()
                    .orElseThrow();
        }
        Map<Class<?>, SerializableFunction<String, ?>> parsers = Map.of(
                String.class, text -> text,
                Boolean.class, ParameterTypes::truth,
                Integer.class, text -> decimal(text).intValueExact(),
                Long.class, text -> decimal(text).longValueExact(),
                Double.class, text -> decimal(text).doubleValue(),
                BigDecimal.class, ParameterTypes::decimal,
                LocalDate.class, text -> LocalDate.parse(withPlainYear(text)),
                LocalDateTime.class, text -> LocalDateTime.parse(withPlainYear(text)),
                LocalTime.class, text -> LocalTime.parse(text),
                UUID.class, text -> UUID.fromString(text));
        SerializableFunction<String, ?> parser = parsers.get(type);
        if (parser == null) {
            throw new IllegalArgumentException(
                    type.getName() + " has no built-in form in a URL. Pass functions that parse and format it.");
        }
        return parser;
    }

    /** No exponents, which could ask for a number of a billion digits. */
    private static BigDecimal decimal(String text) {
        return new BigDecimal(matching(text, "-?[0-9]{1,40}(\\.[0-9]{1,40})?"));
    }

    private static Boolean truth(String text) {
        return Boolean.valueOf(matching(text, "true|false"));
    }

    /** Databases refuse the years that Java writes with a sign. */
    private static String withPlainYear(String text) {
        return matching(text, "[0-9]{4}-.*");
    }

    private static String matching(String text, String pattern) {
        if (!text.matches(pattern)) {
            throw new IllegalArgumentException("Not of the form " + pattern);
        }
        return text;
    }
}
