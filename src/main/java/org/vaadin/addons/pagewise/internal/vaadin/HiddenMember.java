package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.internal.UIInternals;
import com.vaadin.flow.component.treegrid.TreeGrid;
import com.vaadin.flow.data.provider.ConfigurableFilterDataProviderWrapper;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.DataProviderWrapper;
import com.vaadin.flow.data.provider.KeyMapper;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataCommunicator;
import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.data.renderer.BasicRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.server.Version;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every member of Vaadin that Pagewise reaches by reflection or overrides, with the reason. {@link FlowInternals} has the
 * public members of Flow's internal packages.
 */
enum HiddenMember {
    /** A communicator of our own must run the grid's renderers. */
    DATA_GENERATOR(Grid.class, "gridDataGenerator"),
    /** The lock rule of a plain grid has no public getter. */
    SELECTABLE_PROVIDER(Grid.class, "selectableProvider"),
    /** Grid's own handler would list "all matching". */
    PRESERVATION_HANDLER(Grid.class, "selectionPreservationHandler"),
    /** A selection column puts its model into a plain grid. */
    SET_SELECTION_MODEL(Grid.class, "setSelectionModel", 2),
    /** A communicator of our own must send through it. */
    GET_ARRAY_UPDATER(Grid.class, "getArrayUpdater", 0),
    /** A new filter must close the editor, as a refresh does. */
    HANDLE_DATA_CHANGE(Grid.class, "handleDataChange", 1),
    /** Its getter would make an editor, and with that a listener for every click. */
    EDITOR(Grid.class, "editor"),
    /** An open editor takes each row that is redrawn for its own, and makes its fields anew. */
    EDITED_ITEM("component.grid.editor.EditorImpl", "edited", -1),
    /** Where Grid keeps the open details. */
    DETAILS_MANAGER(Grid.class, "detailsManager"),
    /** Open details go over to a newer instance of their row. The public way would make their components anew. */
    DETAILS_VISIBLE("component.grid.Grid$DetailsManager", "detailsVisible", -1),
    /** Within a flush, the rows must be those that were counted. */
    FLUSH_IN_PROGRESS(DataCommunicator.class, "flushInProgress"),
    /** The rows of former pages are freed without waiting for the browser. */
    PASSIVATED_BY_UPDATE(DataCommunicator.class, "passivatedByUpdate"),
    /** A walk over a plain grid must count as the grid does. */
    COUNT_CALLBACK(DataCommunicator.class, "countCallback"),
    /** The index of the first row that the browser has. */
    ACTIVE_START(DataCommunicator.class, "activeStart"),
    /** The rows that the browser has, in their order. */
    ACTIVE_KEY_ORDER(DataCommunicator.class, "activeKeyOrder"),
    /** Overridden, to give Grid the page. */
    FETCH_FROM_PROVIDER(DataCommunicator.class, "fetchFromProvider", 2),
    /** Overridden, to give Grid the page's length. */
    GET_DATA_PROVIDER_SIZE(DataCommunicator.class, "getDataProviderSize", 0),
    /** Overridden, to give data views the filter. */
    GET_FILTER(DataCommunicator.class, "getFilter", 0),
    /** Overridden, to take a refresh from any thread. */
    HANDLE_DATA_REFRESH(DataCommunicator.class, "handleDataRefreshEvent", 1),
    /** Overridden, to send a page whole. It came with 24.9. */
    SET_VIEWPORT_RANGE(DataCommunicator.class, "setViewportRange", 2),
    /** Only 25 has it: sends rows again and keeps their components. */
    REFRESH_VIEWPORT(DataCommunicator.class, "refreshViewport", 0),
    /** Instant turns render rows outside Grid's own updates. */
    GENERATE_JSON(DataCommunicator.class, "generateJson", 1),
    /** Overridden, so that rows which are held for instant turns keep their keys. */
    GET_PASSIVATED_KEYS(DataCommunicator.class, "getPassivatedKeys", 1),
    /** Collects rows into the JSON type of this version. */
    AS_ARRAY("internal." + (Version.getMajorVersion() < 25 ? "JsonUtils" : "JacksonUtils"), "asArray", 0),
    /** On 24, a tree would draw each row of a new page twice. */
    ASSUME_EMPTY_CLIENT(DataCommunicator.class, "assumeEmptyClient"),
    /** On 24, a tree keeps a key for every row that it has ever sent. */
    KEY_OBJECT_MAP(KeyMapper.class, "keyObjectMap"),
    /** On 24, where a tree keeps its hierarchy. */
    GET_HIERARCHY_MAPPER(HierarchicalDataCommunicator.class, "getHierarchyMapper", 0),
    /** On 24, each loaded row's parent. It is cleared in a turn, or it would grow for ever. */
    PARENT_ID_MAP("data.provider.hierarchy.HierarchyMapper", "parentIdMap", -1),
    /** On 24, cleared in a turn as well. */
    CHILD_MAP("data.provider.hierarchy.HierarchyMapper", "childMap", -1),
    /** On 25, where a tree keeps its hierarchy. */
    ROOT_CACHE(HierarchicalDataCommunicator.class, "rootCache"),
    /** On 25, a loaded row's place. */
    GET_CONTEXT_BY_ITEM("data.provider.hierarchy.RootCache", "getContextByItem", 1),
    /** On 25, the level of that place. */
    CONTEXT_CACHE("data.provider.hierarchy.RootCache$ItemContext", "cache", 0),
    /** On 25, the index of that place. */
    CONTEXT_INDEX("data.provider.hierarchy.RootCache$ItemContext", "index", 0),
    /** On 25, the parent of a level. */
    PARENT_ITEM("data.provider.hierarchy.Cache", "parentItem", -1),
    /** On 25, opens a level again after a refresh, so that the rows below it keep their places. */
    RESOLVE_INDEX_PATH(HierarchicalDataCommunicator.class, "resolveIndexPath", 1),
    /** On 24, sends a level again with a refresh, for the same reason. */
    SET_PARENT_RANGE(HierarchicalDataCommunicator.class, "setParentRequestedRange", 3),
    /** On 24, swapped for the length of a reset, so that rows whose data has not changed keep their components. */
    COMMUNICATOR_GENERATOR(DataCommunicator.class, "dataGenerator"),
    /** Overridden, to stop at a cycle. 25.3 widens its parameter, and the erased method stays the same. */
    WITH_CHILDREN_RECURSIVELY(TreeGrid.class, "getItemsWithChildrenRecursively", 2),
    /** Only 25 has it: tells a provider that answers with one flat list. */
    GET_HIERARCHY_FORMAT(HierarchicalDataProvider.class, "getHierarchyFormat", 0),
    /** Only 25 has it: tells whether such a list is the level that was asked for. */
    GET_DEPTH(HierarchicalDataProvider.class, "getDepth", 1),
    /** Finds the provider inside a wrapper, and so its filter. */
    WRAPPED_PROVIDER(DataProviderWrapper.class, "dataProvider"),
    /** A filter that no query shows, and that a snapshot must watch. */
    CONFIGURED_FILTER(ConfigurableFilterDataProviderWrapper.class, "configuredFilter"),
    /** An export writes the value behind a renderer. */
    GET_VALUE_PROVIDER(BasicRenderer.class, "getValueProvider", 0),
    /** An export writes the text that a renderer shows. */
    GET_FORMATTED_VALUE(BasicRenderer.class, "getFormattedValue", 1),
    /** An export writes what feeds a column of a plain grid. */
    PATH_PROVIDER("component.grid.ColumnPathRenderer", "provider", -1),
    /** An export formats numbers as their renderer does. */
    NUMBER_FORMAT("data.renderer.NumberRenderer", "numberFormat", -1),
    /** The same, for a renderer that was given a format string. */
    NUMBER_FORMAT_STRING("data.renderer.NumberRenderer", "formatString", -1),
    /** An export formats dates as their renderer does. */
    DATE_FORMATTER("data.renderer.LocalDateRenderer", "formatter", -1),
    /** The same, for dates with a time. */
    DATE_TIME_FORMATTER("data.renderer.LocalDateTimeRenderer", "formatter", -1),
    /** Tells a tree's hierarchy column from other Lit columns. */
    GET_TEMPLATE_EXPRESSION(LitRenderer.class, "getTemplateExpression", 0),
    /** Flow learns of navigations only, and not of a query string that we write. */
    VIEW_LOCATION(UIInternals.class, "viewLocation"),
    /** The same, for a reload under {@code @PreserveOnRefresh}. It came with 24.9. */
    SET_LOCATION_FOR_REFRESH(UIInternals.class, "setLocationForRefresh", 1),
    /** Tells whether this version has signals. */
    BIND_VALUE(HasValue.class, "bindValue", 2),
    /** From 25.1, makes a field follow a signal. */
    BIND_EFFECT("dom.ElementEffect", "bind", 3);

    private static final String FLOW = "com.vaadin.flow.";

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // It is only ever read.
    private final @Nullable AccessibleObject member;

    HiddenMember(Class<?> owner, String field) {
        this(owner, field, -1);
    }

    HiddenMember(Class<?> owner, String name, int parameters) {
        this(owner.getName().substring(FLOW.length()), name, parameters);
    }

    /** A method is told by its number of parameters, whose types may not be named. A field has -1. */
    HiddenMember(String owner, String name, int parameters) {
        label = owner.replaceAll(".*[.$]", "") + "." + name;
        member = find(FLOW + owner, name, parameters);
    }

    /** Returns the error for a Vaadin that does not have something. */
    static IllegalStateException lacking(String member) {
        return new IllegalStateException("Pagewise supports Vaadin 24.9 to 25, but found Vaadin Flow "
                + Version.getFullVersion() + ", which lacks " + member);
    }

    /** Runs before a component is touched, so that a Vaadin is refused with a message, and not halfway through a request. */
    static void require(HiddenMember... members) {
        for (HiddenMember wanted : members) {
            if (!wanted.exists()) {
                throw lacking(wanted.label);
            }
        }
    }

    boolean exists() {
        return member != null;
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    <V> @Nullable V read(Object target) {
        require(this);
        try {
            return (V) ((Field) requireNonNull(member)).get(target);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    void write(Object target, @Nullable Object value) {
        require(this);
        try {
            ((Field) requireNonNull(member)).set(target, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Nullable
    Object call(@Nullable Object target, @Nullable Object... arguments) {
        require(this);
        return invoke((Method) requireNonNull(member), target, arguments);
    }

    /** Calls a method, and throws what it throws. */
    static @Nullable Object invoke(Method method, @Nullable Object target, @Nullable Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static @Nullable AccessibleObject find(String owner, String name, int parameters) {
        try {
            Class<?> type = Class.forName(owner, false, Version.class.getClassLoader());
            Stream<AccessibleObject> named = parameters < 0
                    ? Stream.of(type.getDeclaredFields())
                            .filter(field -> field.getName().equals(name))
                            .map(field -> field)
                    : Stream.of(type.getDeclaredMethods())
                            .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
                            .map(method -> method);
            return named.filter(AccessibleObject::trySetAccessible).findFirst().orElse(null);
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            return null;
        }
    }
}
