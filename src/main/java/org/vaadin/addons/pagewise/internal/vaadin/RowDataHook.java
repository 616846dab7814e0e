package org.vaadin.addons.pagewise.internal.vaadin;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.DataGenerator;
import java.io.Serializable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Hears of each row that a grid sends, and can add flags to it. It is a proxy because {@code DataGenerator} takes another
 * JSON type in Vaadin 24 than in 25.
 */
public abstract class RowDataHook<T> implements InvocationHandler, Serializable {
    @SuppressWarnings("unchecked")
    public final void install(Grid<T> grid) {
        grid.addDataGenerator((DataGenerator<T>) Proxy.newProxyInstance(
                DataGenerator.class.getClassLoader(), new Class<?>[] {DataGenerator.class}, this));
    }

    /** Returns the flags to set on a row that is being sent. */
    protected abstract Map<String, Boolean> onRowSent(T item);

    /** The grid is about to send all its rows again. */
    protected abstract void onReset();

    /** What was made for a row is replaced or freed. */
    protected void onRowOutdated(T item) {}

    @Override
    @SuppressWarnings("unchecked")
    public final @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
            throws ReflectiveOperationException {
        switch (method.getName()) {
            case "generateData" -> {
                for (Map.Entry<String, Boolean> flag :
                        onRowSent((T) arguments[0]).entrySet()) {
                    method.getParameterTypes()[1]
                            .getMethod("put", String.class, boolean.class)
                            .invoke(arguments[1], flag.getKey(), flag.getValue());
                }
            }
            case "refreshData", "destroyData" -> onRowOutdated((T) arguments[0]);
            case "destroyAllData" -> onReset();
            case "equals" -> {
                return proxy == arguments[0];
            }
            case "hashCode" -> {
                return System.identityHashCode(proxy);
            }
            case "toString" -> {
                return getClass().getName();
            }
            default -> {
                // No other callback is of interest.
            }
        }
        return null;
    }
}
