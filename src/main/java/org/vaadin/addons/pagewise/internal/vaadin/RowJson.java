package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.server.Version;
import java.io.Serializable;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collector;

/** A grid's rows as they go to the browser. Their type is elemental's on Vaadin 24 and Jackson's on 25, and has no name here. */
public final class RowJson {
    private RowJson() {}

    /** Returns whether this Vaadin lets rows be rendered outside Grid's own updates, and their keys be kept. */
    public static boolean isAvailable() {
        return VaadinMembers.findMethod(DataCommunicator.class, "generateJson", 1)
                        .isPresent()
                && VaadinMembers.findMethod(DataCommunicator.class, "getPassivatedKeys", 1)
                        .isPresent()
                && VaadinMembers.findMethod(utilities(), "asArray", 0).isPresent();
    }

    /** Runs rows through the grid's renderers, which gives them keys and components. */
    public static <T> List<?> render(DataCommunicator<T> communicator, List<T> items) {
        Method generate = VaadinMembers.method(DataCommunicator.class, "generateJson", 1);
        return items.stream()
                .map(item -> VaadinMembers.call(generate, communicator, item))
                .toList();
    }

    @SuppressWarnings("unchecked")
    public static Serializable asArray(List<?> rows) {
        Object collector = VaadinMembers.call(VaadinMembers.method(utilities(), "asArray", 0), null);
        return rows.stream().collect((Collector<Object, ?, Serializable>) requireNonNull(collector));
    }

    /** Returns a short text that is equal only for equal rows. */
    public static String digest(List<?> rows) {
        try {
            byte[] json = rows.toString().getBytes(StandardCharsets.UTF_8);
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(json));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    private static Class<?> utilities() {
        return VaadinMembers.type(
                "com.vaadin.flow.internal." + (Version.getMajorVersion() < 25 ? "JsonUtils" : "JacksonUtils"));
    }
}
