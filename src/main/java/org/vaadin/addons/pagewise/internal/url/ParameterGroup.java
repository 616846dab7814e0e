package org.vaadin.addons.pagewise.internal.url;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Several query parameters that together hold one value. */
public interface ParameterGroup extends Serializable {
    List<String> names();

    /** Returns the value in full, as a saved state holds it. */
    Map<String, List<String>> texts();

    /** Returns texts for every name; none for what is at its default. */
    Map<String, List<String>> textsInUrl();

    /** Sets the value. What is not named gets its default, which is the value before the first call.
     * {@code onLeftOut} gets the names of what could not be applied, unless the group tells the user itself. */
    void read(Function<String, List<String>> source, Consumer<String> onLeftOut);

    /** {@code onValue} hears of each new value, and whether it was typed. */
    Registration listen(SerializableConsumer<Boolean> onValue, SerializableRunnable onTypingEnd);
}
