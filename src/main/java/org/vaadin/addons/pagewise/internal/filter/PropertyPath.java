package org.vaadin.addons.pagewise.internal.filter;

import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A property or a dotted path of a class, through getters, record components or fields. */
public record PropertyPath(Class<?> root, String key) implements Serializable {
    private static final ClassValue<Map<String, List<Member>>> STEPS = new ClassValue<>() {
        @Override
        protected Map<String, List<Member>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    /** Returns the type of the values at the end: boxed, and that of the elements for a collection. */
    public Class<?> type() {
        List<Member> steps = steps();
        Class<?> end = endOf(steps);
        if (end == Date.class) {
            // JPA's mapping may be on the getter or on the field.
            Class<?> owner = endOf(steps.subList(0, steps.size() - 1));
            return MappedDates.typeOf(
                    membersNamed(owner, key.substring(key.lastIndexOf('.') + 1)).map(AccessibleObject.class::cast));
        }
        return MethodType.methodType(end).wrap().returnType();
    }

    public Kind kind() {
        return Kind.of(type());
    }

    public boolean isToMany() {
        return steps().stream().anyMatch(step -> Collection.class.isAssignableFrom(rawOf(typeOf(step))));
    }

    public boolean canBeEmpty() {
        return steps().size() > 1 || !rawOf(typeOf(steps().get(0))).isPrimitive();
    }

    /** Returns what reads all of an item's values that are not null. */
    public Function<Object, Stream<?>> reader() {
        List<Member> steps = steps();
        return item -> {
            Stream<?> values = Stream.of(item);
            for (Member step : steps) {
                values = values.flatMap(owner -> read(step, owner));
            }
            return values;
        };
    }

    private Class<?> endOf(List<Member> steps) {
        Class<?> type = root;
        for (Member step : steps) {
            type = elementOf(step, type);
        }
        return type;
    }

    private List<Member> steps() {
        return STEPS.get(root).computeIfAbsent(key, any -> walk());
    }

    private List<Member> walk() {
        List<Member> steps = new ArrayList<>();
        for (String name : key.split("\\.", -1)) {
            Class<?> owner = endOf(steps);
            steps.add(membersNamed(owner, name)
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("Cannot filter by or add up '" + key + "': "
                            + owner.getName() + " has no property '" + name + "'")));
        }
        return List.copyOf(steps);
    }

    private static Stream<Member> membersNamed(Class<?> owner, String name) {
        String capital = name.isEmpty() ? "" : Character.toUpperCase(name.charAt(0)) + name.substring(1);
        Stream<Member> getters = Stream.of("get" + capital, "is" + capital, name)
                .flatMap(wanted -> Stream.of(owner.getMethods())
                        .filter(method -> method.getName().equals(wanted)
                                && method.getParameterCount() == 0
                                && method.getReturnType() != void.class
                                && !method.isBridge()));
        Stream<Member> fields = Stream.<Class<?>>iterate(owner, Objects::nonNull, Class::getSuperclass)
                .flatMap(level -> Stream.of(level.getDeclaredFields()))
                .filter(field -> field.getName().equals(name))
                .map(Member.class::cast);
        return Stream.concat(getters, fields)
                .filter(member ->
                        !Modifier.isStatic(member.getModifiers()) && ((AccessibleObject) member).trySetAccessible());
    }

    private static Type typeOf(Member member) {
        return member instanceof Method method ? method.getGenericReturnType() : ((Field) member).getGenericType();
    }

    /** Returns the class of what a step gives, on an owner of this class. */
    private static Class<?> elementOf(Member member, Class<?> owner) {
        Type type = typeOf(member);
        if (type instanceof ParameterizedType generic
                && (rawOf(type) == Optional.class || Collection.class.isAssignableFrom(rawOf(type)))) {
            type = generic.getActualTypeArguments()[0];
        }
        return rawOf(bind(type, owner));
    }

    /** Fills in a type that a base class leaves open, as for an id. */
    private static Type bind(Type type, Class<?> owner) {
        Class<?> parent = owner.getSuperclass();
        if (!(type instanceof TypeVariable) || parent == null) {
            return type;
        }
        Type inParent = bind(type, parent);
        int index = Arrays.<Type>asList(parent.getTypeParameters()).indexOf(inParent);
        return index >= 0 && owner.getGenericSuperclass() instanceof ParameterizedType given
                ? given.getActualTypeArguments()[index]
                : inParent;
    }

    private static Class<?> rawOf(Type type) {
        if (type instanceof ParameterizedType generic) {
            return rawOf(generic.getRawType());
        } else if (type instanceof WildcardType wildcard) {
            return rawOf(wildcard.getUpperBounds()[0]);
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    private Stream<?> read(Member step, Object owner) {
        try {
            Object value = step instanceof Method method ? method.invoke(owner) : ((Field) step).get(owner);
            if (value instanceof Optional<?> optional) {
                return optional.stream();
            }
            return value instanceof Collection<?> all
                    ? all.stream().filter(Objects::nonNull)
                    : Stream.ofNullable(value);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new IllegalStateException(
                    "Cannot read '" + key + "' of " + root.getName() + " from a "
                            + owner.getClass().getName(),
                    e);
        }
    }
}
