package org.vaadin.addons.pagewise.spring;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.CriteriaDelete;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.sql.DataSource;
import org.hibernate.resource.jdbc.spi.StatementInspector;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;

/**
 * A Spring application over an empty database that it starts and stops itself. It names none of Spring Boot's
 * auto-configurations, which have moved in Boot 4, and keeps no session open between calls.
 */
public final class ParcelDatabase implements AutoCloseable {
    public final Engine engine;
    public final AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    public final ParcelRepository repository;
    public final JdbcTemplate jdbc;
    public final JdbcClient client;
    public final DSLContext jooq;

    private final Engine.Server server;
    private final HikariDataSource pool = new HikariDataSource();
    private final List<String> statements = Collections.synchronizedList(new ArrayList<>());
    private volatile boolean recording;

    public ParcelDatabase(Engine engine) {
        this(engine, UnaryOperator.identity());
    }

    /** The application gets its data source from the function. */
    ParcelDatabase(Engine engine, UnaryOperator<DataSource> wrapper) {
        this.engine = engine;
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
        try {
            server = engine.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        pool.setJdbcUrl(server.url());
        pool.setMaximumPoolSize(4);
        DataSource source = wrapper.apply(pool);
        jdbc = new JdbcTemplate(source);
        client = JdbcClient.create(source);
        jooq = DSL.using(source, engine.dialect);

        context.setId("parcels-" + UUID.randomUUID());
        context.register(Repositories.class, PagewiseAutoConfiguration.class, ParcelService.class);
        context.registerBean(JdbcClient.class, () -> client);
        context.registerBean(DSLContext.class, () -> jooq);
        context.registerBean("entityManagerFactory", LocalContainerEntityManagerFactoryBean.class, this::entities);
        context.registerBean(
                "transactionManager",
                JpaTransactionManager.class,
                () -> new JpaTransactionManager(context.getBean(EntityManagerFactory.class)));
        context.refresh();
        repository = context.getBean(ParcelRepository.class);
    }

    public static ParcelDatabase postgres() {
        return new ParcelDatabase(Engine.POSTGRESQL);
    }

    private LocalContainerEntityManagerFactoryBean entities() {
        Map<String, Object> properties = new HashMap<>();
        properties.put("hibernate.hbm2ddl.auto", "create-only");
        properties.put("hibernate.hbm2ddl.default_constraint_mode", "NO_CONSTRAINT");
        properties.put("hibernate.query.fail_on_pagination_over_collection_fetch", "true");
        properties.put("hibernate.session_factory.statement_inspector", (StatementInspector) sql -> {
            if (recording) {
                statements.add(sql);
            }
            return sql;
        });
        if (engine == Engine.SQLITE) {
            properties.put("hibernate.dialect", "org.hibernate.community.dialect.SQLiteDialect");
        }
        LocalContainerEntityManagerFactoryBean factory = new LocalContainerEntityManagerFactoryBean();
        factory.setDataSource(jdbc.getDataSource());
        factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        factory.setPackagesToScan(getClass().getPackageName());
        factory.setJpaPropertyMap(properties);
        return factory;
    }

    <B> B bean(Class<B> type) {
        return context.getBean(type);
    }

    /** Deletes as a repository does, whose method for that differs between versions of Spring Data. */
    <E> void delete(Class<E> entity, Specification<E> condition) {
        EntityManager entities = SharedEntityManagerCreator.createSharedEntityManager(bean(EntityManagerFactory.class));
        CriteriaDelete<E> delete = entities.getCriteriaBuilder().createCriteriaDelete(entity);
        delete.where(condition.toPredicate(delete.from(entity), null, entities.getCriteriaBuilder()));
        entities.createQuery(delete).executeUpdate();
    }

    void inTransaction(Consumer<EntityManager> work) {
        try (EntityManager entities = bean(EntityManagerFactory.class).createEntityManager()) {
            entities.getTransaction().begin();
            work.accept(entities);
            entities.getTransaction().commit();
        }
    }

    /** Returns the SQL that Hibernate sends for an action, less its aliases. */
    public List<String> statementsOf(Runnable action) {
        statements.clear();
        recording = true;
        try {
            action.run();
        } finally {
            recording = false;
        }
        return statements.stream()
                .map(sql -> sql.replaceAll("\\w+_0\\.", "").replaceAll(" \\w+_0", ""))
                .toList();
    }

    @Override
    public void close() throws IOException {
        context.close();
        pool.close();
        server.stop().close();
    }

    @EnableJpaRepositories(considerNestedRepositories = true)
    static class Repositories {}
}
