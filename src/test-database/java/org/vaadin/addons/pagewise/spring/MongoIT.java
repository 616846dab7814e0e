package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.vaadin.flow.data.provider.SortDirection;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bson.types.ObjectId;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.annotation.Id;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.ScrollPosition;
import org.springframework.data.domain.Sort;
import org.springframework.data.domain.Window;
import org.springframework.data.mongodb.core.MongoTemplate;
import org.springframework.data.mongodb.core.mapping.Field;
import org.springframework.data.mongodb.core.mapping.MongoId;
import org.springframework.data.mongodb.core.mapping.MongoPersistentProperty;
import org.springframework.data.mongodb.repository.MongoRepository;
import org.springframework.data.mongodb.repository.support.MongoRepositoryFactory;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.grid.SelectionColumn;
import org.vaadin.addons.pagewise.internal.source.springdata.EntityKey;
import org.vaadin.addons.pagewise.selection.Selection;

/** Pages and windows over Spring Data MongoDB. */
@Tag("mongodb")
class MongoIT extends Walks {
    private static final int ROWS = 1_200;
    private static LocalServer server;
    private static MongoClient client;
    private static MongoTemplate mongo;
    private static MongoRepositoryFactory repositories;

    private final Letters letters = repositories.getRepository(Letters.class);

    @BeforeAll
    static void start() throws IOException {
        String program = LocalServer.installed("mongodb", "mongod");
        server = new LocalServer("mongodb");
        server.start(
                List.of(
                        program,
                        "--bind_ip=127.0.0.1",
                        "--port=" + server.port,
                        "--nounixsocket",
                        "--dbpath=" + server.home.resolve("data")),
                server::listens);
        client = MongoClients.create("mongodb://127.0.0.1:" + server.port);
        mongo = new MongoTemplate(client, "post");
        repositories = new MongoRepositoryFactory(mongo);
    }

    @AfterAll
    static void stop() throws IOException {
        client.close();
        server.close();
    }

    @BeforeEach
    void fill() {
        letters.deleteAll();
        mongo.insertAll(IntStream.range(0, ROWS)
                .map(i -> i * 37 % ROWS)
                .mapToObj(
                        n -> new Letter("%024x".formatted(n), n, n * 7 % 5, n % 9 == 0 ? null : "abc".substring(n % 3)))
                .toList());
    }

    /** Each source, with a filter that leaves out zone 0. */
    private PageSource<Letter, Integer> source(String kind) {
        return switch (kind) {
            case "pages" -> SpringSources.pages(letters, Letters::findByZoneGreaterThan, -1);
            case "windows" -> SpringSources.windows(letters, Letters::findByZoneGreaterThan, -1);
            case "counted windows" ->
                SpringSources.<Letters, Integer, Letter>windows(letters, Letters::findByZoneGreaterThan, -1)
                        .withCount(zone -> letters.countByZoneGreaterThan(zone.orElse(-1)));
            default ->
                SpringSources.<Letters, Integer, Letter>windows(
                        letters,
                        (all, zone, position, sort, limit) ->
                                all.findByZoneOrZoneGreaterThan(zone + 1, zone + 1, position, sort, limit),
                        -1);
        };
    }

    private List<Long> oracle(String sort) {
        Sort order = Sort.by(sortOf(endedWith(sort, "id")).stream()
                .map(part -> part.getDirection() == SortDirection.ASCENDING
                        ? Sort.Order.asc(part.getSorted())
                        : Sort.Order.desc(part.getSorted()))
                .toList());
        return letters.findAll(order).stream()
                .filter(letter -> letter.zone() > 0)
                .map(Letter::serial)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pages", "windows", "counted windows", "windows with an or"})
    void everyWalkGivesTheOraclesRows(String kind) {
        for (String sort : List.of("", "-zone", "label,-zone")) {
            assertWalks(source(kind), 0, sort, Letter::serial, oracle(sort));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pages", "windows", "counted windows", "windows with an or"})
    void batchesThatDeleteReachEachRowOnce(String kind) {
        assertBatchesReachEachRowOnce(
                source(kind),
                0,
                "zone",
                Letter::serial,
                serial -> letters.deleteById("%024x".formatted(serial.longValue())),
                oracle(""));
    }

    @Test
    void batchesOfTheDefaultSizeReachEachRowOnce() {
        PaginatedGrid<Letter> grid = gridOf(source("windows"), null, "", 10);
        Selection<Letter> selection = SelectionColumn.addTo(grid).getSelection();
        show(grid);
        selection.selectAllMatching();
        List<Letter> reached = new ArrayList<>();

        selection.forEachBatch(reached::addAll);

        assertThat(reached).hasSize(ROWS).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(classes = {Letter.class, Underscored.class, ByMongoId.class, ByGetter.class, Renamed.class})
    void theIdIsTheOneThatSpringDataFinds(Class<?> type) {
        MongoPersistentProperty id = mongo.getConverter()
                .getMappingContext()
                .getRequiredPersistentEntity(type)
                .getIdProperty();

        assertThat(EntityKey.find(type, type).map(EntityKey::paths))
                .isEqualTo(Optional.ofNullable(id).map(found -> List.of(found.getName())));
    }

    @Test
    void anIdThatIsKnownByItsNameIdentifiesTheItems() {
        Letter letter = letters.findAll().get(1);

        assertThat(source("pages").getId(letter)).isEqualTo(letter.id());
        assertThat(source("windows").getId(letter)).isEqualTo(letter.id());
    }

    record Letter(String id, long serial, int zone, String label) implements Serializable {}

    record Underscored(ObjectId _id) {}

    record ByMongoId(@MongoId String code, @Field("legacy") String id) {}

    record Renamed(@Field("legacy") String id) {}

    static class ByGetter {
        private String code;

        @Id
        public String getCode() {
            return code;
        }
    }

    interface Letters extends MongoRepository<Letter, String> {
        Page<Letter> findByZoneGreaterThan(int zone, Pageable pageable);

        Window<Letter> findByZoneGreaterThan(int zone, ScrollPosition position, Sort sort, Limit limit);

        Window<Letter> findByZoneOrZoneGreaterThan(
                int zone, int above, ScrollPosition position, Sort sort, Limit limit);

        long countByZoneGreaterThan(int zone);
    }
}
