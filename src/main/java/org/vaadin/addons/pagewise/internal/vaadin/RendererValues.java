package org.vaadin.addons.pagewise.internal.vaadin;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.grid.ColumnPathRenderer;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.treegrid.HierarchyColumnComponentRenderer;
import com.vaadin.flow.data.renderer.BasicRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.LocalDateTimeRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.renderer.TextRenderer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.ValueProvider;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.text.NumberFormat;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what feeds one of Vaadin's renderers, and how it is formatted. */
public final class RendererValues {
    private static final Set<String> DRAWING = Set.of("getTemplateExpression", "render");

    private RendererValues() {}

    /** Returns the text that a renderer shows, or nothing if that cannot be told. */
    public static <T> Optional<ValueProvider<T, ?>> text(Renderer<T> renderer) {
        if (renderer.getClass() == ColumnPathRenderer.class) {
            return Optional.of(new Late<>(renderer, HiddenMember.PATH_PROVIDER::read));
        }
        if (renderer instanceof BasicRenderer) {
            boolean showsLabel = renderer instanceof TextRenderer
                    ? !overrides(renderer, TextRenderer.class, DRAWING)
                    : !overrides(renderer, BasicRenderer.class, DRAWING);
            ValueProvider<T, ?> value = unformatted(renderer);
            return showsLabel
                    ? Optional.of(item -> HiddenMember.GET_FORMATTED_VALUE.call(renderer, value.apply(item)))
                    : Optional.empty();
        }
        return isTextHierarchy(renderer)
                ? Optional.of(new Late<>(
                        renderer,
                        lit -> ((LitRenderer<T>) lit).getValueProviders().get("name")))
                : Optional.empty();
    }

    /** Returns the value that Grid turns into a column's text, if it was Grid that made the renderer. */
    public static <T> Optional<ValueProvider<T, ?>> givenToGrid(Renderer<T> renderer) {
        return renderer.getClass() == ColumnPathRenderer.class && capturedByGrid(renderer) != null
                ? Optional.of(new Late<>(renderer, RendererValues::capturedByGrid))
                : Optional.empty();
    }

    /** Returns the number or date that a renderer formats. */
    @SuppressWarnings("unchecked")
    public static <T> ValueProvider<T, ?> unformatted(Renderer<T> renderer) {
        return new Late<>(renderer, basic -> (ValueProvider<T, ?>) HiddenMember.GET_VALUE_PROVIDER.call(basic));
    }

    /** Returns a copy of a number renderer's format, as the screen goes on using its own. */
    public static Optional<NumberFormat> numberFormat(Renderer<?> renderer) {
        return formatsAs(renderer, NumberRenderer.class)
                ? Optional.ofNullable(HiddenMember.NUMBER_FORMAT.<NumberFormat>read(renderer))
                        .map(format -> (NumberFormat) format.clone())
                : Optional.empty();
    }

    public static Optional<String> formatString(Renderer<?> renderer) {
        return formatsAs(renderer, NumberRenderer.class)
                ? Optional.ofNullable(HiddenMember.NUMBER_FORMAT_STRING.read(renderer))
                : Optional.empty();
    }

    public static Optional<DateTimeFormatter> dateFormatter(Renderer<?> renderer) {
        Supplier<DateTimeFormatter> formatter = null;
        if (formatsAs(renderer, LocalDateRenderer.class)) {
            formatter = HiddenMember.DATE_FORMATTER.read(renderer);
        } else if (formatsAs(renderer, LocalDateTimeRenderer.class)) {
            formatter = HiddenMember.DATE_TIME_FORMATTER.read(renderer);
        }
        return Optional.ofNullable(formatter).map(Supplier::get);
    }

    /** Returns what one of Vaadin's number and date renderers shows for null. */
    public static String nullText(Renderer<?> renderer) {
        return Objects.toString(HiddenMember.GET_FORMATTED_VALUE.call(renderer, new Object[] {null}), "");
    }

    public static boolean isHierarchy(Renderer<?> renderer) {
        return renderer instanceof HierarchyColumnComponentRenderer || isTextHierarchy(renderer);
    }

    private static boolean isTextHierarchy(Renderer<?> renderer) {
        return renderer.getClass() == LitRenderer.class
                && String.valueOf(HiddenMember.GET_TEMPLATE_EXPRESSION.call(renderer))
                        .matches("<vaadin-grid-tree-toggle [^>]*>\\$\\{item\\.name}</vaadin-grid-tree-toggle>")
                && ((LitRenderer<?>) renderer).getValueProviders().containsKey("name");
    }

    /** A subclass that formats by itself may show something else than the value, such as a mask. */
    private static boolean formatsAs(Renderer<?> renderer, Class<?> type) {
        return type.isInstance(renderer)
                && !overrides(renderer, type, DRAWING)
                && !overrides(renderer, type, Set.of("getFormattedValue", "getValueProvider"));
    }

    private static boolean overrides(Renderer<?> renderer, Class<?> base, Set<String> methods) {
        return Stream.<Class<?>>iterate(renderer.getClass(), type -> type != base, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .anyMatch(method -> methods.contains(method.getName()));
    }

    /** Grid keeps a column's value provider only inside a lambda that gives strings, whose serial form shows it. */
    @SuppressWarnings("unchecked")
    private static <T> @Nullable ValueProvider<T, ?> capturedByGrid(Renderer<T> renderer) {
        Object lambda = HiddenMember.PATH_PROVIDER.read(renderer);
        Optional<Method> serialForm = Stream.of(
                        requireNonNull(lambda).getClass().getDeclaredMethods())
                .filter(method ->
                        lambda.getClass().isSynthetic() && method.getName().equals("writeReplace"))
                .filter(Method::trySetAccessible)
                .findFirst();
        return serialForm.isPresent()
                        && HiddenMember.invoke(serialForm.get(), lambda) instanceof SerializedLambda form
                        && form.getImplClass().replace('/', '.').equals(Grid.class.getName())
                        && form.getImplMethodName().startsWith("lambda$addColumn$")
                        && form.getCapturedArgCount() == 2
                        && form.getCapturedArg(1) instanceof ValueProvider<?, ?> given
                ? (ValueProvider<T, ?>) given
                : null;
    }

    /** Holds the renderer and not its lambda, as Java cannot restore a lambda that is referenced from two places. */
    private static final class Late<T> implements ValueProvider<T, Object> {
        private final Renderer<T> renderer;
        private final SerializableFunction<Renderer<T>, @Nullable ValueProvider<T, ?>> finder;
        private transient @Nullable ValueProvider<T, ?> found;

        Late(Renderer<T> renderer, SerializableFunction<Renderer<T>, @Nullable ValueProvider<T, ?>> finder) {
            this.renderer = renderer;
            this.finder = finder;
        }

        @Override
        public Object apply(T item) {
            if (found == null) {
                found = requireNonNull(finder.apply(renderer));
            }
            return found.apply(item);
        }
    }
}
