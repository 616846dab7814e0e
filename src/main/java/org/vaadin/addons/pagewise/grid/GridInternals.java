package org.vaadin.addons.pagewise.grid;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSelectionModel;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.function.SerializablePredicate;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of Grid that selection needs and that are not public. They are alike in Vaadin 24.9 and 25.2. */
final class GridInternals {
    private GridInternals() {}

    static <T> void setSelectionModel(Grid<T> grid, GridSelectionModel<T> model) {
        try {
            Method method = Grid.class.getDeclaredMethod(
                    "setSelectionModel", GridSelectionModel.class, Grid.SelectionMode.class);
            method.setAccessible(true);
            method.invoke(grid, model, Grid.SelectionMode.MULTI);
        } catch (ReflectiveOperationException e) {
            throw unsupported("setSelectionModel", e);
        }
    }

    static <T> @Nullable SerializablePredicate<T> selectableProvider(Grid<T> grid) {
        return read(Grid.class, "selectableProvider", grid);
    }

    /** Grid deselects all before it takes a new provider, and only the stack tells that from the application's call. */
    static boolean isReplacingProvider() {
        return StackWalker.getInstance()
                .walk(frames -> frames.dropWhile(frame -> !frame.getMethodName().equals("deselectAll"))
                        .dropWhile(frame -> frame.getMethodName().equals("deselectAll"))
                        .limit(1)
                        .anyMatch(frame -> frame.getClassName().equals(Grid.class.getName())
                                && frame.getMethodName().equals("setDataProvider")));
    }

    static CallbackDataProvider.@Nullable CountCallback<?, ?> countCallback(Grid<?> grid) {
        return read(DataCommunicator.class, "countCallback", grid.getDataCommunicator());
    }

    static int firstLoadedIndex(Grid<?> grid) {
        return requireNonNull(
                GridInternals.<Integer>read(DataCommunicator.class, "activeStart", grid.getDataCommunicator()));
    }

    static List<String> loadedKeys(Grid<?> grid) {
        return requireNonNull(read(DataCommunicator.class, "activeKeyOrder", grid.getDataCommunicator()));
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <V> @Nullable V read(Class<?> owner, String name, Object target) {
        try {
            Field field = owner.getDeclaredField(name);
            field.setAccessible(true);
            return (V) field.get(target);
        } catch (ReflectiveOperationException e) {
            throw unsupported(name, e);
        }
    }

    private static IllegalStateException unsupported(String member, Exception cause) {
        return new IllegalStateException(
                "SelectionColumn cannot use Grid's " + member + " in this version of Vaadin", cause);
    }
}
