package org.vaadin.addons.pagewise.internal.bulk;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.vaadin.addons.pagewise.scope.Texts;

/** What the application has given to one bulk action. */
public interface BulkSetup<T> extends Serializable {
    Texts texts();

    Executor executor();

    Optional<String> labelOf(T item);

    Optional<Component> form();

    void resetForm();

    /** Returns the action with the form's input, or nothing if that is not valid. */
    Optional<Consumer<Verdicts<T>>> action(Consumer<String> showError);

    void finished(Tally<T> tally, Texts texts);
}
