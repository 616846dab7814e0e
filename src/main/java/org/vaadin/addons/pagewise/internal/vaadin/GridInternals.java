package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridArrayUpdater;
import com.vaadin.flow.component.grid.GridSelectionModel;
import com.vaadin.flow.component.grid.editor.Editor;
import com.vaadin.flow.component.grid.editor.EditorImpl;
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
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that Pagewise needs of Grid beyond its public API. */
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
            throw HiddenMember.lacking("the constructor Grid(int, DataCommunicatorBuilder)");
        }
        // If an overridden one were gone, nothing else would fail, and Grid would show the wrong rows.
        HiddenMember.require(
                HiddenMember.DATA_GENERATOR,
                HiddenMember.SELECTABLE_PROVIDER,
                HiddenMember.FLUSH_IN_PROGRESS,
                HiddenMember.PASSIVATED_BY_UPDATE,
                HiddenMember.GET_ARRAY_UPDATER,
                HiddenMember.HANDLE_DATA_CHANGE,
                HiddenMember.EDITOR,
                HiddenMember.EDITED_ITEM,
                HiddenMember.DETAILS_MANAGER,
                HiddenMember.DETAILS_VISIBLE,
                HiddenMember.FETCH_FROM_PROVIDER,
                HiddenMember.GET_DATA_PROVIDER_SIZE,
                HiddenMember.GET_FILTER,
                HiddenMember.HANDLE_DATA_REFRESH,
                HiddenMember.SET_VIEWPORT_RANGE);
        return pageSize;
    }

    public static void checkSelection() {
        HiddenMember.require(
                HiddenMember.SELECTABLE_PROVIDER,
                HiddenMember.PRESERVATION_HANDLER,
                HiddenMember.COUNT_CALLBACK,
                HiddenMember.ACTIVE_START,
                HiddenMember.ACTIVE_KEY_ORDER,
                HiddenMember.SET_SELECTION_MODEL);
    }

    public static <T> CompositeDataGenerator<T> dataGenerator(Grid<T> grid) {
        return requireNonNull(HiddenMember.DATA_GENERATOR.read(grid));
    }

    /** Closes the editor and applies the selection's preservation mode, as a provider's refresh does. */
    public static void dataChanged(Grid<?> grid) {
        HiddenMember.HANDLE_DATA_CHANGE.call(grid, new DataChangeEvent<>(grid.getDataProvider()));
    }

    /** Sends the rows again. Vaadin 25 can do that and keep the components in their cells. */
    public static void resendRows(Grid<?> grid) {
        DataCommunicator<?> communicator = grid.getDataCommunicator();

        if (HiddenMember.REFRESH_VIEWPORT.exists()) {
            HiddenColumns.catchUp(grid);
            HiddenMember.REFRESH_VIEWPORT.call(communicator);
        } else {
            communicator.reset();
        }
    }

    public static <T> Optional<Editor<T>> openEditor(Grid<T> grid) {
        Editor<T> editor = HiddenMember.EDITOR.read(grid);
        return Optional.ofNullable(editor).filter(Editor::isOpen);
    }

    /** Redraws other rows than the one being edited, and leaves the editor's fields as they are. */
    public static <T> void pastEditor(Grid<T> grid, Runnable redraw) {
        Editor<T> editor = openEditor(grid).filter(EditorImpl.class::isInstance).orElse(null);
        if (editor == null) {
            redraw.run();
            return;
        }
        T edited = editor.getItem();
        HiddenMember.EDITED_ITEM.write(editor, null);
        try {
            redraw.run();
        } finally {
            HiddenMember.EDITED_ITEM.write(editor, edited);
        }
    }

    public static <T> void moveDetails(Grid<T> grid, T former, T item) {
        Object manager = HiddenMember.DETAILS_MANAGER.read(grid);
        Map<Object, T> open = HiddenMember.DETAILS_VISIBLE.read(requireNonNull(manager));
        requireNonNull(open).remove(grid.getDataProvider().getId(former));
        open.put(grid.getDataProvider().getId(item), item);
    }

    public static boolean isFlushing(DataCommunicator<?> communicator) {
        return Boolean.TRUE.equals(HiddenMember.FLUSH_IN_PROGRESS.read(communicator));
    }

    public static <T> void setSelectionModel(Grid<T> grid, GridSelectionModel<T> model) {
        HiddenMember.SET_SELECTION_MODEL.call(grid, model, Grid.SelectionMode.MULTI);
    }

    public static <T> void setPreservationHandler(Grid<T> grid, SelectionPreservationHandler<T> handler) {
        HiddenMember.PRESERVATION_HANDLER.write(grid, handler);
    }

    public static <T> @Nullable SerializablePredicate<T> selectableProvider(Grid<T> grid) {
        return HiddenMember.SELECTABLE_PROVIDER.read(grid);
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
        return HiddenMember.COUNT_CALLBACK.read(grid.getDataCommunicator());
    }

    public static int firstLoadedIndex(Grid<?> grid) {
        Integer start = HiddenMember.ACTIVE_START.read(grid.getDataCommunicator());
        return requireNonNull(start);
    }

    public static List<String> loadedKeys(Grid<?> grid) {
        return requireNonNull(HiddenMember.ACTIVE_KEY_ORDER.read(grid.getDataCommunicator()));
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
