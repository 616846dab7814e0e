package org.vaadin.addons.pagewise.internal.source.springdata;

import java.beans.PropertyDescriptor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Reads the attributes of an entity or a projection, and their mapping from its annotations, with no database call. */
public record EntityAttributes(Class<?> type) implements Serializable {

    /** Returns the attributes that are the id: one, several for an {@code @IdClass}, or none. */
    List<String> idAttributes() {
        List<String> marked =
                attributesOf(type).filter(Attribute::isId).map(Attribute::name).toList();
        return marked.isEmpty()
                        && !Attribute.isMarked(type, "Entity")
                        && ClassUtils.isPresent(Attribute.MONGO + "Document", type.getClassLoader())
                ? attributesOf(type)
                        .filter(Attribute::isIdByName)
                        .map(Attribute::name)
                        .limit(1)
                        .toList()
                : marked;
    }

    /** Returns whether annotations tell that a store keeps this type. In any other, "id" is just a name. */
    boolean isMapped() {
        return attributesOf(type).anyMatch(Attribute::isId)
                || MergedAnnotations.from(type, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                        .isPresent(Attribute.MONGO + "Document");
    }

    /** Returns the paths of the plain values in the id, in the order of their declaration. */
    public List<String> keyPaths() {
        return idAttributes().stream().flatMap(id -> plainPaths(id).stream()).toList();
    }

    /** Returns the paths whose values identify an item. An embedded id does so itself, as JPA demands its equals. */
    List<String> identityPaths() {
        List<String> ids = idAttributes();
        return ids.size() == 1 && !resolve(ids.get(0)).get(0).isAssociation() ? ids : keyPaths();
    }

    /**
     * Returns what is sorted by for a path: itself, the attributes of an embeddable, or the id of an association.
     *
     * @throws IllegalArgumentException if the database cannot sort by it
     */
    public List<String> plainPaths(String path) {
        List<Attribute> attributes = resolve(path);
        for (Attribute attribute : attributes) {
            if (!isPersistent(attribute)) {
                throw cannotSort(
                        path,
                        "'" + attribute.name() + "' is not stored in the database. Give the column a stored attribute"
                                + " with setSortProperty, or call setSortable(false)");
            }
            if (attribute.isCollection()) {
                throw cannotSort(
                        path, "'" + attribute.name() + "' is a collection. Sort by an attribute that has one value");
            }
        }
        Attribute last = attributes.get(attributes.size() - 1);
        Stream<String> parts;
        if (last.isAssociation()) {
            parts = new EntityAttributes(last.type()).idAttributes().stream();
        } else if (last.isEmbedded()) {
            parts = attributesOf(last.type())
                    .filter(part -> part.isPersistent(false) && !part.isCollection())
                    .map(Attribute::name);
        } else {
            return List.of(path);
        }
        return parts.flatMap(part -> plainPaths(path + "." + part).stream()).toList();
    }

    public boolean isOfType(String path, Class<?> expected) {
        List<Attribute> attributes = resolve(path);
        return ClassUtils.isAssignable(
                expected, attributes.get(attributes.size() - 1).type());
    }

    boolean has(String path) {
        return walk(path).size() == path.split("\\.", -1).length;
    }

    /** Returns whether a path exists in Java, but the database cannot sort by it. */
    public boolean isUnsortable(String path) {
        return has(path)
                && resolve(path).stream().anyMatch(attribute -> !isPersistent(attribute) || attribute.isCollection());
    }

    /** Returns whether the annotations rule out null. Beyond an association they cannot, as its join is an outer one. */
    public boolean isDeclaredNotNull(String path) {
        List<Attribute> attributes = resolve(path);
        return attributes.stream().noneMatch(Attribute::isAssociation)
                && attributes.get(attributes.size() - 1).isDeclaredNotNull();
    }

    public @Nullable Object read(Object item, String path) {
        Object value = item;
        for (Attribute attribute : resolve(path)) {
            value = value == null ? null : attribute.read(value);
        }
        return value;
    }

    public List<@Nullable Object> readAll(Object item, List<String> paths) {
        List<@Nullable Object> values = new ArrayList<>();
        paths.forEach(path -> values.add(read(item, path)));
        return values;
    }

    private boolean isPersistent(Attribute attribute) {
        Class<?> entity = Attribute.isMarked(attribute.owner(), "Entity") ? attribute.owner() : type;
        return attribute.isPersistent(attributesOf(entity).anyMatch(Attribute::isIdByGetter));
    }

    private List<Attribute> resolve(String path) {
        List<Attribute> attributes = walk(path);
        String[] names = path.split("\\.", -1);
        if (attributes.size() < names.length) {
            Attribute last = attributes.isEmpty() ? null : attributes.get(attributes.size() - 1);
            if (last != null && last.isCollection()) {
                return attributes;
            }
            throw cannotSort(
                    path,
                    (last == null ? type : last.type()).getName() + " has no attribute '" + names[attributes.size()]
                            + "'");
        }
        return attributes;
    }

    /** Follows a path as far as it goes. */
    private List<Attribute> walk(String path) {
        List<Attribute> attributes = new ArrayList<>();
        Class<?> owner = type;
        for (String name : path.split("\\.", -1)) {
            Attribute attribute = Attribute.find(owner, name).orElse(null);
            if (attribute == null) {
                break;
            }
            attributes.add(attribute);
            owner = attribute.type();
        }
        return attributes;
    }

    private static Stream<Attribute> attributesOf(Class<?> owner) {
        Set<String> names = new LinkedHashSet<>();
        ReflectionUtils.doWithFields(owner, field -> names.add(field.getName()), field -> !field.isSynthetic());
        for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(owner)) {
            names.add(property.getName());
        }
        return names.stream().flatMap(name -> Attribute.find(owner, name).stream());
    }

    private static IllegalArgumentException cannotSort(String path, String reason) {
        return new IllegalArgumentException("Cannot sort by '" + path + "': " + reason);
    }
}
