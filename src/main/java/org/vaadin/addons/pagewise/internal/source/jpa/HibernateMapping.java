package org.vaadin.addons.pagewise.internal.source.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.From;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.ModelPartContainer;
import org.hibernate.metamodel.mapping.SelectableMapping;
import org.hibernate.persister.entity.UnionSubclassEntityPersister;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.query.criteria.JpaCriteriaQuery;
import org.hibernate.query.sqm.tree.from.SqmAttributeJoin;
import org.hibernate.query.sqm.tree.from.SqmFrom;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.Cancellation;
import org.vaadin.addons.pagewise.internal.source.sql.ColumnTrait;

/** What only Hibernate can tell or do. The class is not loaded under another JPA provider. */
public final class HibernateMapping {

    private HibernateMapping() {}

    public static Object unproxy(Object entity) {
        return Hibernate.unproxy(entity);
    }

    /** Returns the id that a lazy proxy stands for, without loading it. */
    public static Object idOf(Object proxy) {
        return ((HibernateProxy) proxy).getHibernateLazyInitializer().getInternalIdentifier();
    }

    static Class<?> queryType() {
        return JpaCriteriaQuery.class;
    }

    /** Returns all that hangs on a root or a join. JPA's own methods leave out entity joins and downcasts. */
    static List<From<?, ?>> childrenOf(From<?, ?> from) {
        List<From<?, ?>> children = new ArrayList<>(((SqmFrom<?, ?>) from).getSqmJoins());
        for (SqmFrom<?, ?> downcast : ((SqmFrom<?, ?>) from).getSqmTreats()) {
            children.addAll(downcast.getSqmJoins());
        }
        return children;
    }

    static boolean isFetch(From<?, ?> join) {
        return join instanceof SqmAttributeJoin<?, ?> attribute && attribute.isFetched();
    }

    /** Makes plain joins of fetch joins, which a query may only have if it selects their owner. */
    static void clearFetches(From<?, ?> from) {
        for (From<?, ?> child : childrenOf(from)) {
            if (child instanceof SqmAttributeJoin<?, ?> attribute) {
                attribute.clearFetched();
            }
            clearFetches(child);
        }
    }

    static Cancellation.Stoppable canceller(EntityManager entities) {
        // Through its delegate, as a shared entity manager would give the cancelling thread another session.
        return entities.unwrap(SessionImplementor.class).getJdbcCoordinator()::cancelLastQuery;
    }

    /** Returns whether a converter stands between an attribute and its column, which then holds other numbers. */
    static boolean isConverted(EntityManager entities, Class<?> entity, String path) {
        return partOf(entities, entity, path) instanceof SelectableMapping mapping
                && mapping.getJdbcMapping().getValueConverter() != null;
    }

    static boolean isOnSqlite(EntityManager entities) {
        return entities.getEntityManagerFactory()
                .unwrap(SessionFactoryImplementor.class)
                .getJdbcServices()
                .getDialect()
                .getClass()
                .getName()
                .contains("SQLite");
    }

    private static @Nullable ModelPart partOf(EntityManager entities, Class<?> entity, String path) {
        ModelPart part = entities.getEntityManagerFactory()
                .unwrap(SessionFactoryImplementor.class)
                .getMappingMetamodel()
                .getEntityDescriptor(entity);
        for (String name : path.split("\\.", -1)) {
            part = part instanceof ModelPartContainer container ? container.findSubPart(name, null) : null;
        }
        return part;
    }

    static CriteriaQuery<Long> countOf(CriteriaQuery<?> query) {
        return ((JpaCriteriaQuery<?>) query).createCountQuery();
    }

    /** Asks the database about an attribute's column: its DDL may disagree with the entity. */
    static Set<ColumnTrait> traitsOf(EntityManager entities, Class<?> entity, String path) {
        ModelPart part = partOf(entities, entity, path);
        return part instanceof SelectableMapping mapping
                        && !mapping.isFormula()
                        && !(part.findContainingEntityMapping().getEntityPersister()
                                instanceof UnionSubclassEntityPersister)
                        && !mapping.getContainingTableExpression().strip().startsWith("(")
                ? entities.unwrap(Session.class).doReturningWork(connection -> describe(connection, mapping))
                : Set.of(ColumnTrait.NULLABLE);
    }

    private static Set<ColumnTrait> describe(Connection connection, SelectableMapping mapping) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("select t." + mapping.getSelectionExpression() + " from "
                        + mapping.getContainingTableExpression() + " t where 1=0")) {
            ResultSetMetaData columns = none.getMetaData();
            DatabaseMetaData database = connection.getMetaData();
            Set<ColumnTrait> traits = ColumnTrait.of(database.getDatabaseProductName(), columns, 1);
            if (columns.isNullable(1) != ResultSetMetaData.columnNoNulls) {
                traits.add(ColumnTrait.NULLABLE);
            }
            if (traits.contains(ColumnTrait.NEEDS_UNTYPED_TEXT)
                    && mapping.getJdbcMapping().getJdbcType().isString()
                    && !String.valueOf(database.getURL()).contains("stringtype=unspecified")) {
                traits.add(ColumnTrait.NOT_COMPARABLE);
            }
            return traits;
        }
    }
}
