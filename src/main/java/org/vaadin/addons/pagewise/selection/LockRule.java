package org.vaadin.addons.pagewise.selection;

import com.vaadin.flow.function.SerializablePredicate;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which rows can be selected, by the selection's rule and the component's as they were at one moment. */
final class LockRule<T> implements Serializable {
    private final @Nullable SerializablePredicate<T> rule;
    private final long version;

    LockRule(@Nullable SerializablePredicate<T> rule, long version) {
        this.rule = rule;
        this.version = version;
    }

    static <T> LockRule<T> none() {
        return new LockRule<>(null, 0);
    }

    LockRule<T> replacedBy(@Nullable SerializablePredicate<T> other) {
        return new LockRule<>(other, version + 1);
    }

    LockRule<T> and(Optional<SerializablePredicate<T>> further) {
        SerializablePredicate<T> other = further.orElse(null);
        return other == null ? this : new LockRule<>(item -> allows(item) && other.test(item), version);
    }

    boolean exists() {
        return rule != null;
    }

    boolean allows(T item) {
        return rule == null || rule.test(item);
    }

    long version() {
        return version;
    }
}
