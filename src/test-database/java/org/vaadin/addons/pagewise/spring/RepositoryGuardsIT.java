package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.vaadin.flow.data.provider.Query;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.aop.Advisor;
import org.springframework.aop.aspectj.AspectJExpressionPointcutAdvisor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.support.JpaEntityInformation;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;
import org.springframework.data.jpa.repository.support.SimpleJpaRepository;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.authorization.method.AuthorizationManagerBeforeMethodInterceptor;
import org.springframework.security.core.context.SecurityContextHolder;
import org.vaadin.addons.pagewise.data.KeysetSource;

/** A keyset source keeps a repository's guards, or refuses the repository. */
class RepositoryGuardsIT {
    private static final String CLERK = "hasRole('CLERK')";
    private static ParcelDatabase database;

    @BeforeAll
    static void start() {
        database = new ParcelDatabase(Engine.H2);
        Seed.fill(database);
    }

    @AfterAll
    static void stop() throws IOException {
        database.close();
    }

    @AfterEach
    void signOut() {
        SecurityContextHolder.clearContext();
    }

    private static void signInAs(String role) {
        SecurityContextHolder.getContext().setAuthentication(new TestingAuthenticationToken("ada", "", "ROLE_" + role));
    }

    private static <R> R repository(Class<R> type, Class<?> base) {
        JpaRepositoryFactory factory = new JpaRepositoryFactory(
                SharedEntityManagerCreator.createSharedEntityManager(database.bean(EntityManagerFactory.class)));
        factory.setRepositoryBaseClass(base);
        return factory.getRepository(type);
    }

    private static <R> R advised(Class<R> type, Advisor advisor) {
        ProxyFactory proxy = new ProxyFactory(database.bean(type));
        proxy.addAdvisor(advisor);
        return type.cast(proxy.getProxy());
    }

    private static void assertRefused(JpaSpecificationExecutor<Parcel> repository, String guard) {
        assertThatThrownBy(() -> SpringSources.keyset(repository))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(guard, "SpringSources.pages");
    }

    @Test
    void aConditionInABaseClassesQueriesIsRefusedAndHoldsForPages() {
        Plain repository = repository(Plain.class, OneZone.class);

        assertRefused(repository, "OneZone.get");
        assertThat(SpringSources.pages(repository, Plain::findAll).fetch(new Query<>()))
                .isNotEmpty()
                .allMatch(parcel -> parcel.getZone() == 2);
    }

    @Test
    void aGuardOnFindAllAloneIsRefused() {
        assertRefused(
                advised(ForClerks.class, AuthorizationManagerBeforeMethodInterceptor.preAuthorize()),
                "@PreAuthorize on ForClerks.findAll");
        assertRefused(database.bean(WithOwnQuery.class), "@Query on WithOwnQuery.findAll");
        assertRefused(database.bean(WithDefault.class), "WithDefault.findAll");
    }

    @Test
    void anAspectIsRefusedUnlessItCoversFindBy() {
        assertRefused(advised(Plain.class, denying("findAll")), "an aspect on");
        assertThatThrownBy(() -> SpringSources.keyset(advised(Plain.class, denying("find*")))
                        .size(new Query<>()))
                .isInstanceOf(AccessDeniedException.class);
    }

    private static Advisor denying(String methods) {
        AspectJExpressionPointcutAdvisor advisor = new AspectJExpressionPointcutAdvisor();
        advisor.setExpression("execution(* " + methods + "(..))");
        advisor.setAdvice((MethodInterceptor) call -> {
            throw new AccessDeniedException("No");
        });
        return advisor;
    }

    @Test
    void theSameGuardOnFindByHoldsForRowsAndCounts() {
        KeysetSource<Parcel, Specification<Parcel>> source = SpringSources.keyset(
                advised(WhollyForClerks.class, AuthorizationManagerBeforeMethodInterceptor.preAuthorize()));

        signInAs("CLERK");
        assertThat(source.fetch(new Query<>())).hasSize(Seed.PARCELS);
        signInAs("GUEST");
        assertThatThrownBy(() -> source.size(new Query<>())).isInstanceOf(AccessDeniedException.class);
        assertThatThrownBy(() -> source.fetch(new Query<>()).toList()).isInstanceOf(AccessDeniedException.class);
    }

    @Test
    void anEntityGraphOnFindAllIsNoGuard() {
        assertThat(SpringSources.keyset(database.bean(WithGraph.class)).size(new Query<>()))
                .isEqualTo(Seed.PARCELS);
    }

    interface Plain extends JpaRepository<Parcel, Long>, JpaSpecificationExecutor<Parcel> {}

    interface ForClerks extends JpaRepository<Parcel, Long>, JpaSpecificationExecutor<Parcel> {
        @Override
        @PreAuthorize(CLERK)
        Page<Parcel> findAll(Specification<Parcel> filter, Pageable pageable);
    }

    interface WhollyForClerks extends JpaRepository<Parcel, Long>, JpaSpecificationExecutor<Parcel> {
        @Override
        @PreAuthorize(CLERK)
        List<Parcel> findAll();

        @Override
        @PreAuthorize(CLERK)
        <S extends Parcel, R> R findBy(
                Specification<Parcel> filter, Function<? super SpecificationFluentQuery<S>, R> query);
    }

    interface WithOwnQuery extends JpaRepository<Parcel, Long>, JpaSpecificationExecutor<Parcel> {
        @Override
        @org.springframework.data.jpa.repository.Query("select p from Parcel p where p.zone = 2")
        List<Parcel> findAll();
    }

    interface WithDefault extends JpaRepository<Parcel, Long>, JpaSpecificationExecutor<Parcel> {
        @Override
        default List<Parcel> findAll() {
            return findAll(OneZone.zone());
        }
    }

    interface WithGraph extends JpaRepository<Parcel, Long>, JpaSpecificationExecutor<Parcel> {
        @Override
        @EntityGraph(attributePaths = "origin")
        List<Parcel> findAll();
    }

    static class OneZone<T, I> extends SimpleJpaRepository<T, I> {
        OneZone(JpaEntityInformation<T, ?> entity, EntityManager entities) {
            super(entity, entities);
        }

        static <S> Specification<S> zone() {
            return (parcel, query, builder) -> builder.equal(parcel.get("zone"), 2);
        }

        @Override
        protected <S extends T> TypedQuery<S> getQuery(Specification<S> filter, Class<S> type, Sort sort) {
            return super.getQuery(filter == null ? zone() : filter.and(zone()), type, sort);
        }

        @Override
        protected <S extends T> TypedQuery<Long> getCountQuery(Specification<S> filter, Class<S> type) {
            return super.getCountQuery(filter == null ? zone() : filter.and(zone()), type);
        }
    }
}
