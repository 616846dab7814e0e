package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works with the signals of Vaadin 25.1 and later, whose types a jar that is compiled on 24.9 cannot name. */
public final class Signals {
    private static final String BINDING_ACTIVE = "com.vaadin.flow.signals.BindingActiveException";

    private Signals() {}

    /** Changes a property of an element, unless the application has bound a signal to it. */
    public static void unlessBound(Runnable change) {
        try {
            change.run();
        } catch (RuntimeException e) {
            // Flow has no public way to ask whether there is a binding.
            if (!e.getClass().getName().equals(BINDING_ACTIVE)) {
                throw e;
            }
        }
    }

    /**
     * Returns a field that also takes signals, or the same one on a Vaadin without them.
     *
     * @param type the interface that the result has
     * @param bindings shared by all fields that show the same value
     */
    @SuppressWarnings("unchecked")
    public static <F extends HasValue<?, ?>> F bindable(Class<? super F> type, F field, Bindings bindings) {
        if (!HiddenMember.BIND_VALUE.exists()) {
            return field;
        }
        return (F) Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new Bindable<>((HasValue<?, ?>) field, bindings));
    }

    /** Which properties of one value follow a signal. They follow it while their owner is attached. */
    public static final class Bindings implements Serializable {
        private final Element owner;
        private final Set<String> bound = new HashSet<>();

        /** Creates the bindings of a value that an element shows. */
        public Bindings(Element owner) {
            this.owner = owner;
        }

        private <V> @Nullable Object bind(String property, @Nullable Object signal, SerializableConsumer<V> setter) {
            requireNonNull(signal, "signal is null");
            if (!bound.add(property)) {
                throw alreadyBound();
            }
            SerializableBiConsumer<Element, V> apply = (element, value) -> setter.accept(value);

            return HiddenMember.BIND_EFFECT.call(null, owner, signal, apply);
        }

        private static RuntimeException alreadyBound() {
            try {
                return Class.forName(BINDING_ACTIVE, true, HasValue.class.getClassLoader())
                        .asSubclass(RuntimeException.class)
                        .getConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException e) {
                return new IllegalStateException("A signal is bound already", e);
            }
        }
    }

    private static final class Bindable<V> implements InvocationHandler, Serializable {
        private final HasValue<?, V> field;
        private final Bindings bindings;
        private boolean followingSignal;

        Bindable(HasValue<?, V> field, Bindings bindings) {
            this.field = field;
            this.bindings = bindings;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) {
            String name = method.getName();
            return switch (name) {
                case "bindValue" -> bindValue(arguments[0], arguments[1]);
                case "bindReadOnly" ->
                    bindings.<Boolean>bind(name, arguments[0], on -> field.setReadOnly(Boolean.TRUE.equals(on)));
                case "bindRequiredIndicatorVisible" ->
                    bindings.<Boolean>bind(
                            name, arguments[0], on -> field.setRequiredIndicatorVisible(Boolean.TRUE.equals(on)));
                case "equals" -> proxy == arguments[0];
                default -> HiddenMember.invoke(method, field, arguments);
            };
        }

        @SuppressWarnings("unchecked")
        private @Nullable Object bindValue(Object signal, @Nullable Object writeCallback) {
            Object binding = bindings.<V>bind("bindValue", signal, this::follow);
            if (writeCallback != null) {
                field.addValueChangeListener(event -> {
                    if (!followingSignal) {
                        ((SerializableConsumer<V>) writeCallback).accept(field.getValue());
                    }
                });
            }
            return binding;
        }

        private void follow(V value) {
            followingSignal = true;
            try {
                field.setValue(value);
            } finally {
                followingSignal = false;
            }
        }
    }
}
