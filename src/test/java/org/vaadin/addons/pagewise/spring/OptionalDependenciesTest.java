package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.springframework.data.annotation.Id;
import org.springframework.data.domain.PageImpl;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SimpleDriverDataSource;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.data.PagedSource;
import org.vaadin.addons.pagewise.jooq.JooqSource;

/** Each source runs on a class path that has only its own data layer. */
class OptionalDependenciesTest {
    private static final String JPA = "hibernate|jakarta.persistence|spring-data-jpa|spring-orm";

    private static Object runWithout(String jars, Class<? extends Supplier<Object>> program) throws Exception {
        List<URL> kept = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!Path.of(entry).getFileName().toString().matches("(" + jars + ").*\\.jar")) {
                kept.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(kept.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            assertThat(loader.getResource("jakarta/persistence/Id.class")).isNull();
            return ((Supplier<?>)
                            loader.loadClass(program.getName()).getConstructor().newInstance())
                    .get();
        }
    }

    @Test
    void jdbcNeedsNoSpringData() throws Exception {
        assertThat(runWithout(JPA + "|spring-data|jooq", Jdbc.class)).isEqualTo(List.of(1L, 2L, 3L));
    }

    @Test
    void jooqNeedsNoSpring() throws Exception {
        assertThat(runWithout(JPA + "|spring-", Jooq.class)).isEqualTo(List.of(1L, 2L, 3L));
    }

    @Test
    void pagesFindTheIdOfAnotherStoreWithoutJpa() throws Exception {
        assertThat(runWithout(JPA + "|jooq", Pages.class)).isEqualTo(List.of("code: ASC", "a"));
    }

    @Test
    void sqlKeepsItsKeywordsWhereEveryDriverHasThem() throws Exception {
        assertThat(runWithout(JPA + "|mariadb|mysql", NullOrder.class)).isEqualTo("n ASC NULLS LAST, id ASC");
    }

    public static class Jdbc implements Supplier<Object> {
        @Override
        public Object get() {
            JdbcClient client = JdbcClient.create(new SimpleDriverDataSource(new org.h2.Driver(), "jdbc:h2:mem:"));
            BoundSql select = BoundSql.of("SELECT x FROM SYSTEM_RANGE(1, 3)");
            return JdbcSource.<Long>of(client, select, (row, n) -> row.getLong(1), Map.of("x", "x"), "x", x -> x)
                    .fetch(new Query<>())
                    .toList();
        }
    }

    public static class Jooq implements Supplier<Object> {
        @Override
        public Object get() {
            org.h2.jdbcx.JdbcDataSource database = new org.h2.jdbcx.JdbcDataSource();
            database.setURL("jdbc:h2:mem:");
            DSLContext sql = DSL.using(database, org.jooq.SQLDialect.H2);
            Field<Long> x = DSL.field("X", Long.class);
            return JooqSource.of(
                            () -> sql,
                            where -> DSL.select(x).from("SYSTEM_RANGE(1, 3)").where(where),
                            row -> row.get(x),
                            Map.of("x", x),
                            "x",
                            value -> value)
                    .fetch(new Query<>())
                    .toList();
        }
    }

    public static class Pages implements Supplier<Object> {
        @Override
        public Object get() {
            PagedSource<Document, Void> source = SpringSources.pages(pageable ->
                    new PageImpl<>(List.of(new Document("a", pageable.getSort().toString())), pageable, 1));
            Document first = source.fetch(new Query<>()).findFirst().orElseThrow();
            return List.of(first.sort(), source.getId(first));
        }
    }

    public record Document(@Id String code, String sort) {}

    public static class NullOrder implements Supplier<Object> {
        @Override
        public Object get() {
            return new KeysetSource<String, Void>(
                            "id",
                            text -> text,
                            query -> query.getAfter().isEmpty()
                                    ? List.of(query.toSql(Map.of("id", "id", "n", "n"), Set.of("n"))
                                            .orderBy())
                                    : List.of())
                    .withSortProperty("n", text -> 1)
                    .withCount(filter -> 1L)
                    .fetch(new Query<>(0, 1, QuerySortOrder.asc("n").build(), null, null))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
