package org.vaadin.addons.pagewise.internal.source.springdata;

import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.internal.source.keyset.SortValueEquality;

/**
 * An entity's id, as read from items that are the entities or projections of them.
 *
 * @param paths the plain values in it, which end every sort
 */
public record EntityKey(EntityAttributes items, List<String> paths, List<String> identityPaths)
        implements Serializable {
    public static Optional<EntityKey> find(Class<?> entity, Class<?> itemType) {
        EntityAttributes attributes = new EntityAttributes(entity);
        EntityAttributes items = new EntityAttributes(itemType);
        List<String> paths = attributes.keyPaths();
        return paths.isEmpty() || !paths.stream().allMatch(items::has)
                ? Optional.empty()
                : Optional.of(new EntityKey(items, paths, attributes.identityPaths()));
    }

    public static EntityKey require(Class<?> entity, Class<?> itemType) {
        List<String> paths = new EntityAttributes(entity).keyPaths();
        return find(entity, itemType)
                .orElseThrow(() -> new IllegalArgumentException(
                        paths.isEmpty()
                                ? "Keyset paging needs an @Id or an @EmbeddedId, but " + entity.getName()
                                        + " has neither. Use a KeysetSource of your own."
                                : "Keyset paging needs the id of each row. Add " + paths + " to the projection "
                                        + itemType.getName() + "."));
    }

    @Nullable
    Object identify(Object item) {
        return SortValueEquality.identity(items.readAll(item, identityPaths));
    }

    /** Creates a source from the first part of the key, and adds the others. */
    public <T, F> KeysetSource<T, F> toSource(BiFunction<String, ValueProvider<T, ?>, KeysetSource<T, F>> create) {
        KeysetSource<T, F> source = create.apply(paths.get(0), reader(paths.get(0)));
        paths.stream().skip(1).forEach(path -> source.withKeyProperty(path, reader(path)));
        source.setIdentifierProvider(this::identify);
        return source;
    }

    private <T> ValueProvider<T, ?> reader(String path) {
        return item -> items.read(item, path);
    }
}
