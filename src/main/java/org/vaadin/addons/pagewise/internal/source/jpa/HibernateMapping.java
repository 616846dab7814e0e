package org.vaadin.addons.pagewise.internal.source.jpa;

import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.From;
import java.io.Serializable;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.ModelPartContainer;
import org.hibernate.metamodel.mapping.SelectableMapping;
import org.hibernate.persister.entity.UnionSubclassEntityPersister;
import org.hibernate.proxy.HibernateProxy;
import org.hibernate.query.criteria.JpaCriteriaQuery;
import org.hibernate.query.sqm.tree.from.SqmAttributeJoin;
import org.hibernate.query.sqm.tree.from.SqmFrom;
import org.vaadin.addons.pagewise.internal.source.sql.ColumnTypes;

/** What only Hibernate can tell or do. The class is not loaded under another JPA provider. */
public final class HibernateMapping {
    private static final Map<Object, Map<List<Object>, Column>> COLUMNS =
            Collections.synchronizedMap(new WeakHashMap<>());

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

    static CriteriaQuery<Long> countOf(CriteriaQuery<?> query) {
        return ((JpaCriteriaQuery<?>) query).createCountQuery();
    }

    /** Asks the database about an attribute's column, once: its DDL may disagree with the entity. */
    static Column columnOf(EntityManager entities, Class<?> entity, String path) {
        SessionFactoryImplementor factory = entities.getEntityManagerFactory().unwrap(SessionFactoryImplementor.class);
        Map<List<Object>, Column> known = COLUMNS.computeIfAbsent(factory, any -> new ConcurrentHashMap<>());
        List<Object> key = List.of(entity.getName(), path);
        Column column = known.get(key);
        if (column == null) {
            ModelPart part = factory.getMappingMetamodel().getEntityDescriptor(entity);
            for (String name : path.split("\\.", -1)) {
                part = part instanceof ModelPartContainer container ? container.findSubPart(name, null) : null;
            }
            column = part instanceof SelectableMapping mapping
                            && !mapping.isFormula()
                            && !(part.findContainingEntityMapping().getEntityPersister()
                                    instanceof UnionSubclassEntityPersister)
                            && !mapping.getContainingTableExpression().strip().startsWith("(")
                    ? entities.unwrap(Session.class).doReturningWork(connection -> describe(connection, mapping))
                    : new Column(true, false, true);
            known.put(key, column);
        }
        return column;
    }

    private static Column describe(Connection connection, SelectableMapping mapping) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("select t." + mapping.getSelectionExpression() + " from "
                        + mapping.getContainingTableExpression() + " t where 1=0")) {
            ResultSetMetaData columns = none.getMetaData();
            DatabaseMetaData database = connection.getMetaData();
            boolean boundAsVarchar = database.getDatabaseProductName().equals("PostgreSQL")
                    && mapping.getJdbcMapping().getJdbcType().isString()
                    && !String.valueOf(database.getURL()).contains("stringtype=unspecified");
            return new Column(
                    columns.isNullable(1) != ResultSetMetaData.columnNoNulls,
                    ColumnTypes.isMySql(database.getDatabaseProductName()) && ColumnTypes.mayBeEnum(columns, 1),
                    !boundAsVarchar || ColumnTypes.isPlainText(columns, 1));
        }
    }

    /** {@code takesBoundValues} is false if the column does not compare with a parameter as it sorts. */
    record Column(boolean nullable, boolean mayBeEnum, boolean takesBoundValues) implements Serializable {}
}
