package org.vaadin.addons.pagewise.internal.source.jpa;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;
import org.springframework.data.repository.Repository;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Refuses a repository that guards {@code findAll} in a way that {@code findBy}, which runs our queries, would get round. */
final class RepositoryGuards {
    private static final Set<String> READS = Set.of("findAll", "count", "getQuery", "getCountQuery");

    private RepositoryGuards() {}

    static void check(Object repository) {
        List<Method> declared = Stream.of(ClassUtils.getAllInterfaces(repository))
                .flatMap(type -> Stream.of(type.getMethods()))
                .toList();
        List<Method> implemented =
                List.of(ReflectionUtils.getAllDeclaredMethods(AopProxyUtils.ultimateTargetClass(repository)));
        Stream.of(
                        ownCode(implemented.stream()
                                .filter(method -> !method.getDeclaringClass().isInterface())),
                        ownCode(declared.stream().filter(RepositoryGuards::isDefaultOrFragment)),
                        annotations(declared),
                        aspects(repository, declared))
                .flatMap(guards -> guards)
                .findFirst()
                .ifPresent(guard -> {
                    throw new IllegalArgumentException(
                            "SpringSources.keyset reads through findBy(Specification, …), and so would get round "
                                    + guard
                                    + ". Use SpringSources.pages with findAll, or guard findBy in the same way.");
                });
    }

    /** What the code does cannot be told. Whoever overrides findBy as well is taken to have thought of it. */
    private static Stream<String> ownCode(Stream<Method> methods) {
        List<Method> own = methods.filter(
                        method -> !method.getDeclaringClass().getName().startsWith("org.springframework."))
                .toList();
        return own.stream().anyMatch(RepositoryGuards::isFindBy)
                ? Stream.empty()
                : own.stream().filter(RepositoryGuards::isRead).map(RepositoryGuards::nameOf);
    }

    private static Stream<String> annotations(List<Method> declared) {
        // @Query, @PostFilter and @PostAuthorize work on a method's own query or result, so they would not do on
        // findBy.
        Set<Annotation> onFindBy = declared.stream()
                .filter(RepositoryGuards::isFindBy)
                .flatMap(RepositoryGuards::guardsOn)
                .filter(guard -> !guard.annotationType().getSimpleName().matches("Post.*|Query"))
                .collect(Collectors.toSet());
        return declared.stream()
                .filter(RepositoryGuards::isRead)
                .flatMap(method -> guardsOn(method)
                        .filter(guard -> !onFindBy.contains(guard))
                        .map(guard -> "@" + guard.annotationType().getSimpleName() + " on " + nameOf(method)));
    }

    private static Stream<Annotation> guardsOn(Method method) {
        return MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream()
                .filter(found -> Query.class.equals(found.getType())
                        || found.getType()
                                .getName()
                                .matches("(org\\.springframework|jakarta\\.annotation)\\.security\\.(?!PermitAll).*"))
                .map(MergedAnnotation::synthesize);
    }

    private static Stream<String> aspects(@Nullable Object proxy, List<Method> declared) {
        if (!(proxy instanceof Advised advised)) {
            return Stream.empty();
        }
        Class<?> target = AopUtils.getTargetClass(proxy);
        Stream<String> own = Stream.of(advised.getAdvisors())
                // Spring's transactions, caches and the like hide no rows.
                .filter(advisor ->
                        !advisor.getAdvice().getClass().getName().matches("org\\.springframework\\.(?!aop|security).*"))
                .flatMap(advisor -> advisor instanceof PointcutAdvisor selective
                        ? Stream.of(selective.getPointcut())
                        : Stream.empty())
                .filter(pointcut -> pointcut.getClassFilter().matches(target))
                .map(pointcut -> declared.stream()
                        .filter(method -> (isRead(method) || isFindBy(method))
                                && pointcut.getMethodMatcher().matches(method, target))
                        .toList())
                .filter(matched -> !matched.isEmpty() && matched.stream().noneMatch(RepositoryGuards::isFindBy))
                .map(matched -> "an aspect on " + nameOf(matched.get(0)));
        return Stream.concat(own, aspects(AopProxyUtils.getSingletonTarget(proxy), declared));
    }

    private static boolean isDefaultOrFragment(Method method) {
        Class<?> owner = method.getDeclaringClass();
        return method.isDefault()
                || !(Repository.class.isAssignableFrom(owner)
                        || JpaSpecificationExecutor.class.isAssignableFrom(owner));
    }

    /** A further overload is a query of its own, and says nothing about the others. */
    private static boolean isRead(Method method) {
        return READS.contains(method.getName())
                && !method.isBridge()
                && ReflectionUtils.findMethod(SimpleJpaRepository.class, method.getName(), method.getParameterTypes())
                        != null;
    }

    private static boolean isFindBy(Method method) {
        return method.getName().equals("findBy")
                && method.getParameterCount() == 2
                && method.getParameterTypes()[0] == Specification.class;
    }

    private static String nameOf(Method method) {
        return method.getDeclaringClass().getSimpleName() + "." + method.getName();
    }
}
