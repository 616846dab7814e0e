package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.DataCommunicator;
import java.io.Serializable;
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
        return HiddenMember.GENERATE_JSON.exists()
                && HiddenMember.GET_PASSIVATED_KEYS.exists()
                && HiddenMember.AS_ARRAY.exists();
    }

    /** Runs rows through the grid's renderers, which gives them keys and components. */
    public static <T> List<?> render(DataCommunicator<T> communicator, List<T> items) {

        return items.stream()
                .map(item -> HiddenMember.GENERATE_JSON.call(communicator, item))
                .toList();
    }

    @SuppressWarnings("unchecked")
    public static Serializable asArray(List<?> rows) {
        Object collector = HiddenMember.AS_ARRAY.call(null);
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
}
