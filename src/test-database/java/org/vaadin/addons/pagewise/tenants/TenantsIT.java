package org.vaadin.addons.pagewise.tenants;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.function.SerializableConsumer;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.sql.DataSource;
import org.hibernate.annotations.TenantId;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;
import org.springframework.transaction.support.TransactionTemplate;
import org.vaadin.addons.pagewise.bulk.BulkAction;
import org.vaadin.addons.pagewise.export.Export;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.selection.Selection;
import org.vaadin.addons.pagewise.spring.BoundSql;
import org.vaadin.addons.pagewise.spring.JdbcSource;
import org.vaadin.addons.pagewise.spring.SpringSources;
import org.vaadin.addons.pagewise.support.BulkTest;
import org.vaadin.addons.pagewise.support.Postgres;
import org.vaadin.addons.pagewise.support.Tenants;

/** The usual ways to keep tenants apart, each by a thread-local, on PostgreSQL. */
class TenantsIT extends BulkTest {
    private static Postgres server;
    private static JdbcTemplate owner;
    private static LocalContainerEntityManagerFactoryBean jpa;

    private final PaginatedGrid<Note> grid = new PaginatedGrid<>(10);
    private Selection<Note> selection;
    private BulkAction<Note> delete;

    enum Way {
        ROUTING,
        TENANT_ID,
        ROW_LEVEL_SECURITY
    }

    @Entity
    @Table(name = "note")
    static class Note {
        @Id
        Long id;

        @TenantId
        String tenant;

        String text;
    }

    interface Notes extends JpaRepository<Note, Long>, JpaSpecificationExecutor<Note> {}

    private static String tenant() {
        return Objects.requireNonNullElse(Tenants.CURRENT.get(), "a");
    }

    @BeforeAll
    static void start() throws IOException {
        server = Postgres.start();
        owner = new JdbcTemplate(server.dataSource());
        owner.execute("""
        CREATE TABLE note (id BIGINT PRIMARY KEY, tenant TEXT NOT NULL, text TEXT);
        CREATE ROLE clerk;
        GRANT ALL ON note TO clerk;
        ALTER TABLE note ENABLE ROW LEVEL SECURITY;
        CREATE POLICY own ON note USING (tenant = current_setting('app.tenant'));
        CREATE SCHEMA a CREATE VIEW note AS SELECT * FROM public.note WHERE tenant = 'a';
        CREATE SCHEMA b CREATE VIEW note AS SELECT * FROM public.note WHERE tenant = 'b'""");
        jpa = new LocalContainerEntityManagerFactoryBean();
        jpa.setDataSource(server.dataSource());
        jpa.setPackagesToScan(TenantsIT.class.getPackageName());
        jpa.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        jpa.setJpaPropertyMap(
                Map.of("hibernate.tenant_identifier_resolver", new CurrentTenantIdentifierResolver<String>() {
                    @Override
                    public String resolveCurrentTenantIdentifier() {
                        return tenant();
                    }

                    @Override
                    public boolean validateExistingCurrentSessions() {
                        return true;
                    }
                }));
        jpa.afterPropertiesSet();
    }

    @AfterAll
    static void stop() throws IOException {
        jpa.destroy();
        server.close();
    }

    @AfterEach
    void endRequest() {
        Tenants.CURRENT.remove();
    }

    private void showTenantB(Way way) {
        owner.execute(
                "TRUNCATE note; INSERT INTO note SELECT n, CASE WHEN n > 45 THEN 'b' ELSE 'a' END, 'old' FROM generate_series(1, 105) n");
        Tenants.CURRENT.set("b");
        SerializableConsumer<List<Note>> action;
        if (way == Way.TENANT_ID) {
            Notes notes = new JpaRepositoryFactory(
                            SharedEntityManagerCreator.createSharedEntityManager(jpa.getObject()))
                    .getRepository(Notes.class);
            TransactionTemplate transaction = new TransactionTemplate(new JpaTransactionManager(jpa.getObject()));
            grid.setItemsWithFilter(SpringSources.keyset(notes));
            action = batch -> transaction.executeWithoutResult(status -> notes.deleteAll(batch));
        } else {
            JdbcTemplate jdbc = new JdbcTemplate(way == Way.ROUTING ? routing() : underRowLevelSecurity());
            grid.setItemsWithFilter(JdbcSource.of(
                    JdbcClient.create(jdbc),
                    BoundSql.of("SELECT * FROM note"),
                    TenantsIT::read,
                    Map.of("id", "id"),
                    "id",
                    (Note note) -> note.id));
            action = batch -> batch.forEach(note -> jdbc.update("DELETE FROM note WHERE id = ?", note.id));
        }
        grid.addColumn(note -> note.id + " " + note.text).setHeader("Note");
        selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        delete = offer(new BulkAction<>("Delete", selection, tasks::add, action));
    }

    private static Note read(ResultSet row, int number) throws SQLException {
        Note note = new Note();
        note.id = row.getLong("id");
        note.text = row.getString("text");
        return note;
    }

    private static DataSource routing() {
        AbstractRoutingDataSource routing = new AbstractRoutingDataSource() {
            @Override
            protected Object determineCurrentLookupKey() {
                return tenant();
            }
        };
        routing.setTargetDataSources(Map.of(
                "a",
                new DriverManagerDataSource(server.url() + "&currentSchema=a"),
                "b",
                new DriverManagerDataSource(server.url() + "&currentSchema=b")));
        routing.afterPropertiesSet();
        return routing;
    }

    private static DataSource underRowLevelSecurity() {
        return new DelegatingDataSource(server.dataSource()) {
            @Override
            public Connection getConnection() throws SQLException {
                Connection connection = super.getConnection();
                try (Statement statement = connection.createStatement()) {
                    statement.execute("SET ROLE clerk; SET app.tenant = '" + tenant() + "'");
                }
                return connection;
            }
        };
    }

    private static List<String> rowsLeft() {
        return owner.queryForList("SELECT tenant || count(*) FROM note GROUP BY tenant ORDER BY tenant", String.class);
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void withoutADecoratorNothingIsAskedOrTouched(Way way) {
        showTenantB(way);
        selection.selectAllMatching();
        open(delete);
        assertThat(message()).isEqualTo("An error occurred.");
        assertThat(takeErrors()).singleElement().asString().contains("45 in place of 60", "setTaskDecorator");
        assertThat(rowsLeft()).containsExactly("a45", "b60");
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void withOneLoadsExportsAndActionsAreTheTenants(Way way) {
        showTenantB(way);
        grid.getLoadOptions().setTaskDecorator(Tenants.DECORATOR);
        grid.getLoadOptions().setExecutor(tasks::add);
        selection.setItems(grid.getPageItems().subList(0, 2));
        grid.setCurrentPage(3);
        settle();
        owner.execute("UPDATE note SET text = 'new'; DELETE FROM note WHERE id = 46");
        grid.getDataProvider().refreshAll();
        settle();
        assertThat(grid.getPagination().getTotalItems()).hasValue(59);

        Export<Note> export = Export.selected(selection).columnsOf(grid);
        respond();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        onWorker(() -> {
            try {
                export.writeCsv(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        assertThat(file.toString(StandardCharsets.UTF_8).lines()).containsExactly("Note", "47 new");

        selection.selectAllMatching();
        open(delete);
        press("confirm");
        assertThat(message()).isEqualTo("Done: 59. Failed: 0. Not reached: 0.");
        assertThat(rowsLeft()).containsExactly("a45");
    }
}
