package org.vaadin.addons.pagewise.internal.source.springdata;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.data.repository.Repository;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * What can be told about a callback without calling it. A method reference names its method, and so its item type.
 *
 * @param entity the type that the bean is a repository of
 * @param itemType the type of the items that the method returns
 * @param ownQuery whether the method has a hand-written query, which may join, group or rename
 * @param builtIn whether the method is one of Spring Data's own
 * @param takesSpecification whether the filter is declared as a plain Specification
 */
public record RepositoryMethod(
        @Nullable Class<?> entity,
        @Nullable Class<?> itemType,
        boolean ownQuery,
        boolean builtIn,
        boolean takesSpecification)
        implements Serializable {
    public static RepositoryMethod of(@Nullable Object bean, Serializable callback) {
        Class<?> entity = bean == null
                ? null
                : ResolvableType.forClass(bean.getClass()).as(Repository.class).resolveGeneric(0);
        Optional<SerializedLambda> lambda = describe(callback);
        boolean takesSpecification = lambda.map(SerializedLambda::getInstantiatedMethodType)
                .filter(type -> type.contains("Lorg/springframework/data/jpa/domain/Specification;"))
                .isPresent();
        Method method = lambda.flatMap(
                        found -> target(found, callback.getClass().getClassLoader()))
                .orElse(null);
        if (method == null || bean == null || !method.getDeclaringClass().isInstance(bean)) {
            return new RepositoryMethod(entity, null, false, false, takesSpecification);
        }
        Class<?> itemType = ResolvableType.forMethodReturnType(method, bean.getClass())
                .as(Iterable.class)
                .resolveGeneric(0);
        return new RepositoryMethod(
                entity,
                itemType == Object.class ? null : itemType,
                Stream.of(method.getAnnotations())
                        .anyMatch(annotation ->
                                annotation.annotationType().getSimpleName().endsWith("Query")),
                method.getDeclaringClass().getName().startsWith("org.springframework.data."),
                takesSpecification);
    }

    private static Optional<SerializedLambda> describe(Serializable callback) {
        Method replace = ReflectionUtils.findMethod(callback.getClass(), "writeReplace");
        return replace != null
                        && replace.trySetAccessible()
                        && ReflectionUtils.invokeMethod(replace, callback) instanceof SerializedLambda lambda
                ? Optional.of(lambda)
                : Optional.empty();
    }

    private static Optional<Method> target(SerializedLambda lambda, @Nullable ClassLoader loader) {
        Class<?> owner = ClassUtils.resolveClassName(lambda.getImplClass().replace('/', '.'), loader);
        MethodType type = MethodType.fromMethodDescriptorString(lambda.getImplMethodSignature(), loader);
        return Optional.ofNullable(
                ReflectionUtils.findMethod(owner, requireNonNull(lambda.getImplMethodName()), type.parameterArray()));
    }
}
