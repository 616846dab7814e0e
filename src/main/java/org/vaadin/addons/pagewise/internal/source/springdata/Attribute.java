package org.vaadin.addons.pagewise.internal.source.springdata;

import static java.util.Objects.requireNonNull;

import java.beans.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;
import org.vaadin.addons.pagewise.internal.source.jpa.HibernateMapping;

/** A field, a getter or both. Annotations are known by name, since other Spring Data stores come without JPA. */
record Attribute(
        Class<?> owner,
        String name,
        @Nullable Field field,
        @Nullable Method getter) {
    private static final String JPA = "jakarta.persistence.";
    static final String MONGO = "org.springframework.data.mongodb.core.mapping.";

    static Optional<Attribute> find(Class<?> owner, String name) {
        PropertyDescriptor property = BeanUtils.getPropertyDescriptor(owner, name);
        Field field = ReflectionUtils.findField(owner, name);
        Method getter = property == null ? null : property.getReadMethod();
        return field == null && getter == null
                ? Optional.empty()
                : Optional.of(new Attribute(owner, name, field, getter));
    }

    /** Returns whether a class, or one that it extends, has a JPA annotation. */
    static boolean isMarked(Class<?> type, String annotation) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .anyMatch(level -> annotation(level, JPA + annotation).isPresent());
    }

    Class<?> type() {
        return (field != null
                        ? ResolvableType.forField(field, owner)
                        : ResolvableType.forMethodReturnType(requireNonNull(getter), owner))
                .toClass();
    }

    boolean isId() {
        return has("Id")
                || has("EmbeddedId")
                || Stream.of(field, getter)
                        .anyMatch(member -> member != null
                                && MergedAnnotations.from(member).isPresent("org.springframework.data.annotation.Id"));
    }

    /** Spring Data MongoDB also knows an id by its name, unless that is mapped to another. */
    boolean isIdByName() {
        return (name.equals("id") || name.equals("_id"))
                && Stream.of(field, getter)
                        .filter(Objects::nonNull)
                        .map(member -> MergedAnnotations.from(member).get(MONGO + "Field"))
                        .noneMatch(mapping -> mapping.isPresent()
                                && !mapping.getString("name").isEmpty());
    }

    boolean isIdByGetter() {
        return has(getter, JPA + "Id") || has(getter, JPA + "EmbeddedId");
    }

    boolean isAssociation() {
        return has("ManyToOne") || has("OneToOne");
    }

    boolean isCollection() {
        return has("OneToMany") || has("ManyToMany") || has("ElementCollection");
    }

    boolean isEmbedded() {
        return has("Embedded") || has("EmbeddedId") || (isMarked(type(), "Embeddable") && !has("Convert"));
    }

    boolean isPersistent(boolean byGetters) {
        if (has(getter, JPA + "Access") || (byGetters && getter != null && !has(field, JPA + "Access"))) {
            return !has(getter, JPA + "Transient");
        }
        return field != null
                && !Modifier.isStatic(field.getModifiers())
                && !Modifier.isTransient(field.getModifiers())
                && !has(field, JPA + "Transient");
    }

    boolean isDeclaredNotNull() {
        // A secondary table is joined like an optional association.
        if (Stream.of(annotation(field, JPA + "Column"), annotation(getter, JPA + "Column"))
                .flatMap(Optional::stream)
                .anyMatch(column -> !"".equals(AnnotationUtils.getValue(column, "table")))) {
            return false;
        }
        return type().isPrimitive() || isId() || isFalse("Column", "nullable") || isFalse("Basic", "optional");
    }

    /** A field holds what the database has. A lazy proxy's fields are empty, and it may know nothing but its id. */
    @Nullable
    Object read(Object item) {
        boolean proxy = item.getClass().getName().contains("$HibernateProxy");
        if (proxy && isId() && !isMarked(owner, "IdClass")) {
            return HibernateMapping.idOf(item);
        }
        if (field != null && !isIdByGetter()) {
            ReflectionUtils.makeAccessible(field);
            return ReflectionUtils.getField(field, proxy ? HibernateMapping.unproxy(item) : item);
        }
        ReflectionUtils.makeAccessible(requireNonNull(getter));
        return ReflectionUtils.invokeMethod(getter, item);
    }

    private boolean has(String annotation) {
        return has(field, JPA + annotation) || has(getter, JPA + annotation);
    }

    private boolean isFalse(String annotation, String element) {
        return Stream.of(annotation(field, JPA + annotation), annotation(getter, JPA + annotation))
                .flatMap(Optional::stream)
                .anyMatch(found -> Boolean.FALSE.equals(AnnotationUtils.getValue(found, element)));
    }

    private static boolean has(@Nullable AnnotatedElement member, String annotation) {
        return annotation(member, annotation).isPresent();
    }

    private static Optional<Annotation> annotation(@Nullable AnnotatedElement member, String name) {
        return member == null
                ? Optional.empty()
                : Stream.of(member.getAnnotations())
                        .filter(annotation ->
                                annotation.annotationType().getName().equals(name))
                        .findFirst();
    }
}
