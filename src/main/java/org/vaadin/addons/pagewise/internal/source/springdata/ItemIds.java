package org.vaadin.addons.pagewise.internal.source.springdata;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.spring.SpringSources;

/** Finds the id of the items that a page method returns: from its declaration, or else from the first item. */
final class ItemIds implements Serializable {
    private final RepositoryMethod method;
    private @Nullable Class<?> itemType;
    private @Nullable EntityKey key;
    private boolean projected;
    private boolean sortable = true;
    private boolean sortProven;
    private boolean warned;

    ItemIds(RepositoryMethod method) {
        this.method = method;
        sortProven = method.builtIn();
        if (method.itemType() != null) {
            learn(method.itemType());
        }
    }

    /** Returns an item's id, or the item itself if it has none. */
    synchronized Object identify(Object item) {
        learnFrom(item);
        Object id = key == null ? null : key.identify(item);
        return id == null ? item : id;
    }

    /** Returns the paths that end a sort: none if they are not known, or not yet. */
    synchronized List<String> tieBreakers() {
        return key != null && sortable ? key.paths() : List.of();
    }

    synchronized void learnFrom(List<?> page) {
        learnFrom(page.get(0));
        if (projected && page.stream().map(this::identify).distinct().count() < page.size()) {
            // The projection is of a join, and the entity's id does not tell its rows apart.
            key = null;
            projected = false;
        }
    }

    synchronized boolean areJpaEntities() {
        return itemType != null && Attribute.isMarked(itemType, "Entity");
    }

    synchronized String itemTypeName() {
        return itemType == null ? "items" : itemType.getSimpleName();
    }

    synchronized boolean isSortProven() {
        return sortProven;
    }

    synchronized void sortProven() {
        sortProven = true;
    }

    synchronized void cannotSort(RuntimeException cause) {
        warn("The page method fails when it is sorted by " + tieBreakers() + " (" + cause.getMessage() + ")");
        sortable = false;
    }

    synchronized void warnOfTies() {
        warn("Cannot find the id of " + itemTypeName());
    }

    synchronized void needNoWarning() {
        warned = true;
    }

    /** Only a repository hands the sort straight to the database. A service or a query may give a name its own meaning. */
    boolean refusesToSortBy(String property) {
        Class<?> entity = method.entity();
        return entity != null
                && method.itemType() != null
                && !method.ownQuery()
                && Attribute.isMarked(entity, "Entity")
                && new EntityAttributes(entity).isUnsortable(property);
    }

    private void warn(String problem) {
        if (!warned) {
            warned = true;
            LoggerFactory.getLogger(SpringSources.class)
                    .warn(
                            "{}, so rows that sort alike may repeat or vanish between pages. Name a unique property with"
                                    + " setTieBreaker on the grid or list.",
                            problem);
        }
    }

    private void learnFrom(Object item) {
        if (itemType == null) {
            Class<?> type = Projections.typeOf(item);
            // A lazy proxy's class exists only in this JVM, and could not be read from a stored session.
            learn(type.getName().contains("$HibernateProxy") ? type.getSuperclass() : type);
        }
    }

    private void learn(Class<?> type) {
        Class<?> entity = method.entity();
        itemType = entity != null && entity.isAssignableFrom(type) ? entity : rootOf(type);
        key = itemType == entity || new EntityAttributes(itemType).isMapped()
                ? EntityKey.find(itemType, itemType).orElse(null)
                : null;
        if (key == null && entity != null && !method.ownQuery()) {
            key = EntityKey.find(entity, type).orElse(null);
            projected = key != null;
        }
    }

    /** The first item may be of one subclass among several. */
    private static Class<?> rootOf(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        return parent != null && Attribute.isMarked(parent, "Entity") ? rootOf(parent) : type;
    }
}
