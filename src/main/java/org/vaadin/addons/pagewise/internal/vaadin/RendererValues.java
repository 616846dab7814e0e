package org.vaadin.addons.pagewise.internal.vaadin;

import com.vaadin.flow.data.renderer.LitRenderer;
import com.vaadin.flow.data.renderer.LocalDateRenderer;
import com.vaadin.flow.data.renderer.LocalDateTimeRenderer;
import com.vaadin.flow.data.renderer.NumberRenderer;
import com.vaadin.flow.data.renderer.Renderer;
import com.vaadin.flow.data.renderer.TextRenderer;
import com.vaadin.flow.function.ValueProvider;
import java.util.Optional;

/** Finds the value that one of Vaadin's renderers shows. */
public final class RendererValues {
    private RendererValues() {}

    /** Returns nothing for a renderer whose value cannot be told. */
    @SuppressWarnings("unchecked")
    public static <T> Optional<ValueProvider<T, ?>> of(Renderer<T> renderer) {
        if (renderer instanceof LitRenderer<T> lit && isHierarchyColumn(lit)) {
            return Optional.ofNullable(lit.getValueProviders().get("name"));
        }
        if (renderer instanceof TextRenderer) {
            return Optional.of(item -> HiddenMember.GET_FORMATTED_VALUE.call(renderer, item));
        }
        boolean plain = renderer instanceof NumberRenderer
                || renderer instanceof LocalDateRenderer
                || renderer instanceof LocalDateTimeRenderer;
        return plain
                ? Optional.ofNullable((ValueProvider<T, ?>) HiddenMember.GET_VALUE_PROVIDER.call(renderer))
                : Optional.empty();
    }

    private static boolean isHierarchyColumn(LitRenderer<?> renderer) {
        return String.valueOf(HiddenMember.GET_TEMPLATE_EXPRESSION.call(renderer))
                .matches("<vaadin-grid-tree-toggle .*>\\$\\{item\\.name}</vaadin-grid-tree-toggle>");
    }
}
