package org.vaadin.addons.pagewise.internal.selection;

import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which rows can be selected, by the selection's rule and the component's as they were at one moment. */
public final class LockRule<T> implements Serializable {
    private final @Nullable SerializablePredicate<T> rule;

    LockRule(@Nullable SerializablePredicate<T> rule) {
        this.rule = rule;
    }

    public static <T> LockRule<T> none() {
        return new LockRule<>(null);
    }

    LockRule<T> and(Optional<SerializablePredicate<T>> further) {
        SerializablePredicate<T> other = further.orElse(null);
        return other == null ? this : new LockRule<>(item -> allows(item) && other.test(item));
    }

    public boolean exists() {
        return rule != null;
    }

    public boolean allows(T item) {
        return rule == null || rule.test(item);
    }
}
