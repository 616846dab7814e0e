package org.vaadin.addons.pagewise.internal.source.springdata;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.data.projection.TargetAware;
import org.springframework.util.ReflectionUtils;

/** Spring Data's interface projections cannot be serialized, and a page of them lies in the session. */
public final class Projections {
    private Projections() {}

    /** Returns the class that an item was declared as: for an interface projection, that interface. */
    static Class<?> typeOf(Object item) {
        return Proxy.isProxyClass(item.getClass()) ? item.getClass().getInterfaces()[0] : item.getClass();
    }

    /** Returns a stand-in for an interface projection, and any other item as it is. */
    @SuppressWarnings("unchecked")
    public static <T> T serializable(T item) {
        if (!(item instanceof TargetAware)
                || !Proxy.isProxyClass(item.getClass())
                || Proxy.getInvocationHandler(item) instanceof StandIn) {
            return item;
        }
        Class<?> type = typeOf(item);
        return (T) Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type, TargetAware.class}, new StandIn(type, item));
    }

    /** Passes calls on to the projection, and is serialized with the answers of its getters. */
    private static final class StandIn implements InvocationHandler, Serializable {
        private final Class<?> type;
        private final transient @Nullable Object projection;
        private final Map<String, @Nullable Object> answers = new HashMap<>();

        StandIn(Class<?> type, Object projection) {
            this.type = type;
            this.projection = projection;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
                throws Throwable {
            String name = method.getName();
            if (name.equals("equals") && arguments != null && arguments.length == 1) {
                return isEqualTo(arguments[0]);
            }
            if (projection != null) {
                try {
                    ReflectionUtils.makeAccessible(method);
                    return method.invoke(projection, arguments);
                } catch (InvocationTargetException e) {
                    throw e.getTargetException();
                }
            }
            if (method.getParameterCount() == 0 && answers.containsKey(name)) {
                Object answer = answers.get(name);
                return method.getReturnType() == Optional.class ? Optional.ofNullable(answer) : answer;
            }
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            throw new IllegalStateException(type.getSimpleName() + "." + name
                    + " had no value when the session was stored. Refresh the data provider.");
        }

        private boolean isEqualTo(@Nullable Object item) {
            return item != null
                    && Proxy.isProxyClass(item.getClass())
                    && Proxy.getInvocationHandler(item) instanceof StandIn other
                    && (projection == null
                            ? type == other.type && answers.equals(other.answers)
                            : projection.equals(other.projection));
        }

        private void writeObject(ObjectOutputStream out) throws IOException {
            if (projection != null) {
                answers.put("hashCode", projection.hashCode());
                answers.put("toString", type.getSimpleName());
                for (Method method : type.getMethods()) {
                    if (isGetter(method)) {
                        store(method, projection);
                    }
                }
            }
            out.defaultWriteObject();
        }

        private static boolean isGetter(Method method) {
            return method.getParameterCount() == 0 && method.getName().matches("(get|is)[A-Z].*");
        }

        private void store(Method getter, Object from) {
            try {
                ReflectionUtils.makeAccessible(getter);
                Object answer = storable(ReflectionUtils.invokeMethod(getter, from));
                if (answer == null || answer instanceof Serializable || !getter.isDefault()) {
                    answers.put(getter.getName(), answer);
                }
            } catch (RuntimeException notLoaded) {
                // A lazy association that the view never showed must not cost the user the session.
                answers.remove(getter.getName());
            }
        }

        private static @Nullable Object storable(@Nullable Object answer) {
            if (answer instanceof Optional<?> optional) {
                return storable(optional.orElse(null));
            }
            if (answer instanceof Collection<?> many) {
                Collection<@Nullable Object> copy = many instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
                many.forEach(one -> copy.add(storable(one)));
                return copy;
            }
            return answer == null ? null : serializable(answer);
        }
    }
}
