package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;
import static org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers.call;
import static org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers.field;
import static org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers.findMethod;
import static org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers.method;
import static org.vaadin.addons.pagewise.internal.vaadin.VaadinMembers.read;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridArrayUpdater;
import com.vaadin.flow.component.grid.GridSelectionModel;
import com.vaadin.flow.component.shared.SelectionPreservationHandler;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.CompositeDataGenerator;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.SerializableSupplier;
import com.vaadin.flow.function.ValueProvider;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that Pagewise needs of Grid beyond its public API. The checks run before a grid is touched, so that a Vaadin that
 * lacks something is refused with a message, and not halfway through a request.
 */
public final class GridInternals {
    private GridInternals() {}

    /** Returns its argument, so that it can run ahead of Grid's constructor. */
    public static int checkPaging(int pageSize) {
        boolean takesBuilder = Stream.of(Grid.class.getDeclaredConstructors())
                .map(constructor -> Stream.of(constructor.getParameterTypes())
                        .map(Class::getSimpleName)
                        .toList())
                .anyMatch(List.of("int", "DataCommunicatorBuilder")::equals);
        if (!takesBuilder) {
            throw VaadinMembers.lacking("the constructor Grid(int, DataCommunicatorBuilder)");
        }
        field(Grid.class, "gridDataGenerator");
        field(Grid.class, "selectableProvider");
        field(DataCommunicator.class, "flushInProgress");
        field(DataCommunicator.class, "passivatedByUpdate");
        method(Grid.class, "getArrayUpdater", 0);
        method(Grid.class, "handleDataChange", 1);
        // PageCommunicator overrides these. If one were gone, nothing would fail, and Grid would show the wrong rows.
        method(DataCommunicator.class, "fetchFromProvider", 2);
        method(DataCommunicator.class, "getDataProviderSize", 0);
        method(DataCommunicator.class, "getFilter", 0);
        method(DataCommunicator.class, "handleDataRefreshEvent", 1);
        method(DataCommunicator.class, "setViewportRange", 2);
        return pageSize;
    }

    public static void checkSelection() {
        field(Grid.class, "selectableProvider");
        field(Grid.class, "selectionPreservationHandler");
        field(DataCommunicator.class, "countCallback");
        field(DataCommunicator.class, "activeStart");
        field(DataCommunicator.class, "activeKeyOrder");
        method(Grid.class, "setSelectionModel", 2);
    }

    public static <T> CompositeDataGenerator<T> dataGenerator(Grid<T> grid) {
        return requireNonNull(read(field(Grid.class, "gridDataGenerator"), grid));
    }

    /** Closes the editor and applies the selection's preservation mode, as a provider's refresh does. */
    public static void dataChanged(Grid<?> grid) {
        call(method(Grid.class, "handleDataChange", 1), grid, new DataChangeEvent<>(grid.getDataProvider()));
    }

    /** Sends the rows again. Vaadin 25 can do that and keep the components in their cells. */
    public static void resendRows(Grid<?> grid) {
        DataCommunicator<?> communicator = grid.getDataCommunicator();

        findMethod(DataCommunicator.class, "refreshViewport", 0)
                .ifPresentOrElse(refresh -> call(refresh, communicator), communicator::reset);
    }

    public static boolean isFlushing(DataCommunicator<?> communicator) {
        return Boolean.TRUE.equals(read(field(DataCommunicator.class, "flushInProgress"), communicator));
    }

    public static <T> void setSelectionModel(Grid<T> grid, GridSelectionModel<T> model) {
        call(method(Grid.class, "setSelectionModel", 2), grid, model, Grid.SelectionMode.MULTI);
    }

    public static <T> void setPreservationHandler(Grid<T> grid, SelectionPreservationHandler<T> handler) {
        VaadinMembers.write(field(Grid.class, "selectionPreservationHandler"), grid, handler);
    }

    public static <T> @Nullable SerializablePredicate<T> selectableProvider(Grid<T> grid) {
        return read(field(Grid.class, "selectableProvider"), grid);
    }

    /** Grid deselects all before it takes a new provider, and only the stack tells that from the application's call. */
    public static boolean isReplacingProvider() {
        return StackWalker.getInstance()
                .walk(frames -> frames.dropWhile(frame -> !frame.getMethodName().equals("deselectAll"))
                        .dropWhile(frame -> frame.getMethodName().equals("deselectAll"))
                        .limit(1)
                        .anyMatch(frame -> frame.getClassName().equals(Grid.class.getName())
                                && frame.getMethodName().equals("setDataProvider")));
    }

    /** TreeGrid aligns what it sends to {@code getPageSize()}, and only the stack tells that from the application's call. */
    public static boolean asksForOwnPageSize() {
        return StackWalker.getInstance()
                .walk(frames -> frames.dropWhile(frame -> !frame.getMethodName().equals("getPageSize"))
                        .dropWhile(frame -> frame.getMethodName().equals("getPageSize"))
                        .limit(1)
                        .map(StackWalker.StackFrame::getClassName)
                        .anyMatch(name ->
                                name.startsWith(Grid.class.getName()) || name.startsWith(TreeGrid.class.getName())));
    }

    public static CallbackDataProvider.@Nullable CountCallback<?, ?> countCallback(Grid<?> grid) {
        return read(field(DataCommunicator.class, "countCallback"), grid.getDataCommunicator());
    }

    public static int firstLoadedIndex(Grid<?> grid) {
        Integer start = read(field(DataCommunicator.class, "activeStart"), grid.getDataCommunicator());
        return requireNonNull(start);
    }

    public static List<String> loadedKeys(Grid<?> grid) {
        return requireNonNull(read(field(DataCommunicator.class, "activeKeyOrder"), grid.getDataCommunicator()));
    }

    /**
     * Has Grid's constructor call {@code PaginatedGrid.createDataCommunicator}, as it does by itself from 25.3. Vaadin 26
     * drops the builder; this class then goes, and PaginatedGrid calls {@code Grid(int)}.
     *
     * <p>It extends Grid only to see the protected builder type, and has no instances.
     */
    public abstract static class Before26<T> extends Grid<T> {
        private Before26() {}

        /** Declared as the supertype, so that PaginatedGrid can be linked, and say what is wrong, where that is gone. */
        public static <T> DataCommunicatorBuilder<T, GridArrayUpdater> builder(
                SerializableFunction<Component, DataCommunicator<T>> factory) {
            return new DataCommunicatorBuilder<>() {
                @Override
                protected DataCommunicator<T> build(
                        Element element,
                        CompositeDataGenerator<T> generator,
                        GridArrayUpdater updater,
                        SerializableSupplier<ValueProvider<T, String>> uniqueKeyProvider) {
                    return factory.apply(element.getComponent().orElseThrow());
                }
            };
        }
    }
}
