package org.vaadin.addons.pagewise.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.pagewise.data.FilterSetter;
import org.vaadin.addons.pagewise.data.KeysetSource;
import org.vaadin.addons.pagewise.data.PageSource;
import org.vaadin.addons.pagewise.data.SeekSql;
import org.vaadin.addons.pagewise.grid.PaginatedGrid;
import org.vaadin.addons.pagewise.internal.source.springdata.EntityAttributes;
import org.vaadin.addons.pagewise.list.PaginatedList;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.support.Fixtures;

/** Random moves under random sorts, and the statements that a move costs. */
abstract class SpringSourcesContract extends DatabaseContract {
    private static final int ROWS = Seed.PARCELS;
    private static final Map<String, String> COLUMNS = new TreeMap<>(Map.of(
            "id",
            "p.id",
            "zone",
            "p.zone",
            "weight",
            "p.weight",
            "label",
            "p.label",
            "sent",
            "p.sent",
            "depot.city",
            "d.city"));
    private static final String FROM = " FROM parcel p LEFT JOIN depot d ON d.id = p.depot_id WHERE p.zone >= ?";

    private PaginatedGrid<Parcel> grid() {
        PaginatedGrid<Parcel> grid = new PaginatedGrid<>(10);
        grid.setMultiSort(true);
        COLUMNS.keySet()
                .forEach(property ->
                        grid.addColumn(Parcel::getId).setKey(property).setSortable(true));
        return grid;
    }

    /** Returns the statements less their limits, which each database writes its own way. */
    private List<String> statementsFor(Runnable action) {
        respond();
        return database()
                .statementsOf(() -> {
                    action.run();
                    respond();
                })
                .stream()
                .filter(sql -> !sql.contains("from depot"))
                .map(SpringSourcesContract::withNamedOrder)
                .map(sql -> sql.replaceFirst("^select \\S*label\\S* from", "select * from")
                        .replaceFirst(" (offset|fetch|limit) .*", ""))
                .toList();
    }

    /** Hibernate sorts by a selected column's number. */
    private static String withNamedOrder(String sql) {
        String[] columns =
                sql.substring("select ".length(), sql.indexOf(" from ")).split(",");
        return Pattern.compile("(?<=order by |,)\\d+(?= |,|$)")
                .matcher(sql)
                .replaceAll(number -> columns[Integer.parseInt(number.group()) - 1]);
    }

    private static List<Long> ids(PaginatedGrid<Parcel> grid) {
        return grid.getPageItems().stream().map(Parcel::getId).toList();
    }

    @Test
    void jpaKeysetPagesEqualOffsetPages() {
        PaginatedGrid<Parcel> grid = grid();
        FilterSetter<Specification<Parcel>> filter =
                grid.setItemsWithFilter(SpringSources.keyset(database().repository));
        compareWithOffsetPages(
                grid, zone -> filter.setFilter((parcel, query, builder) -> builder.ge(parcel.get("zone"), zone)));
    }

    @Test
    void sqlKeysetPagesEqualOffsetPages() {
        KeysetSource<Parcel, Integer> source = new KeysetSource<>("id", Parcel::getId, query -> {
            SeekSql sql = query.toSql(COLUMNS, Set.of("weight", "label", "depot.city"));
            List<Object> parameters = new ArrayList<>(List.of(query.getFilter().orElse(0)));
            parameters.addAll(sql.parameters());
            List<Long> ids = database()
                    .jdbc
                    .queryForList(
                            "SELECT p.id" + FROM + " AND " + sql.where() + " ORDER BY " + sql.orderBy() + " LIMIT "
                                    + query.getLimit() + " OFFSET " + query.getSkip(),
                            Long.class,
                            parameters.toArray());
            return database().repository.findAllById(ids).stream()
                    .sorted(Comparator.comparing(parcel -> ids.indexOf(parcel.getId())))
                    .toList();
        });
        EntityAttributes attributes = new EntityAttributes(Parcel.class);
        COLUMNS.keySet()
                .forEach(property -> source.withSortProperty(property, parcel -> attributes.read(parcel, property)));
        source.withCount(zone -> database().jdbc.queryForObject("SELECT COUNT(*)" + FROM, Long.class, zone.orElse(0)));
        PaginatedGrid<Parcel> grid = grid();
        compareWithOffsetPages(grid, grid.setItemsWithFilter(source)::setFilter);
    }

    private void compareWithOffsetPages(PaginatedGrid<Parcel> grid, IntConsumer filter) {
        show(grid);
        Random random = new Random(5);
        for (int round = 0; round < 15; round++) {
            List<String> properties = new ArrayList<>(List.of("zone", "weight", "label", "sent", "depot.city"));
            Collections.shuffle(properties, random);
            List<QuerySortOrder> sort = Stream.concat(properties.stream().limit(random.nextInt(4)), Stream.of("id"))
                    .map(property -> new QuerySortOrder(
                            property, random.nextBoolean() ? SortDirection.ASCENDING : SortDirection.DESCENDING))
                    .toList();
            String orderBy = sort.stream()
                    .map(order -> (order.getDirection() == SortDirection.ASCENDING ? "" : "-")
                            + COLUMNS.get(order.getSorted()))
                    .collect(Collectors.joining(","));
            int zone = random.nextInt(3);
            int size = 3 + random.nextInt(20);
            List<Long> expected = oracle("SELECT p.id" + FROM.replace("?", "" + zone), orderBy, true);
            filter.accept(zone);
            grid.setSortKeys(sort);
            grid.setItemsPerPage(size);
            respond();
            for (int move = 0; move < 10; move++) {
                Pagination pagination = grid.getPagination();
                List.<Runnable>of(
                                pagination::next,
                                pagination::previous,
                                pagination::last,
                                () -> pagination.setCurrentPage(1 + random.nextInt(pagination.getLastPage())))
                        .get(random.nextInt(4))
                        .run();
                long offset = pagination.getAbsoluteIndex(0);
                respond();
                assertThat(ids(grid))
                        .as("%s at %d", orderBy, offset)
                        .isNotEmpty()
                        .isEqualTo(expected.stream().skip(offset).limit(size).toList());
            }
        }
    }

    @Test
    void aKeysetTurnIsOneIndexFriendlyStatementWithNoCountAndNoOffset() {
        PaginatedGrid<Parcel> grid = grid();
        grid.setDataProvider(SpringSources.keyset(database().repository));
        grid.setSortKeys(QuerySortOrder.asc("sent").build());
        assertThat(statementsFor(() -> ui.add(grid)))
                .containsExactly("select count(id) from parcel", "select * from parcel order by sent,id");
        assertThat(statementsFor(grid.getPagination()::next))
                .containsExactly("select * from parcel where sent>=? and (sent>? or id>?) order by sent,id");
        assertThat(statementsFor(grid.getPagination()::last))
                .containsExactly("select * from parcel order by sent desc,id desc");
        assertThat(statementsFor(grid.getPagination()::previous))
                .containsExactly("select * from parcel where sent<=? and (sent<? or id<?) order by sent desc,id desc");

        grid.setSortKeys(QuerySortOrder.asc("weight").build());
        assertThat(statementsFor(grid.getPagination()::next))
                .containsExactly(
                        "select * from parcel where weight is not null and weight>=? and (weight>? or id>?) order by weight,id");
    }

    @Test
    void aFarJumpSkipsOverTheSortValuesAloneAndARecordIsFoundByOneCount() {
        PaginatedGrid<Parcel> grid = grid();
        grid.setDataProvider(SpringSources.keyset(database().repository));
        grid.setSortKeys(QuerySortOrder.asc("zone").build());
        show(grid);
        assertThat(statementsFor(() -> grid.setCurrentPage(12)))
                .containsExactly(
                        "select zone,id from parcel where zone>=? and (zone>? or id>?) order by zone,id",
                        "select * from parcel where zone>=? and (zone>? or id>?) order by zone,id");

        Parcel parcel = grid.getPageItems().get(3);
        assertThat(statementsFor(() -> assertThat(grid.findItemIndex(parcel)).hasValue(113)))
                .containsExactly(
                        "select * from parcel where id>=? and id<=? order by zone,id",
                        "select count(id) from parcel where zone<=? and (zone<? or id<?)");
    }

    @Test
    void aLazyAssociationSortsWithOrWithoutAReaderForIt() {
        List<Long> expected =
                oracle("SELECT p.id FROM parcel p LEFT JOIN depot d ON d.id = p.origin_id", "d.city,p.id", true);
        KeysetSource<Parcel, ?> source = SpringSources.keyset(database().repository);
        assertWalks(source, null, "origin.city", Parcel::getId, expected);
        source.withSortProperty("origin.city", parcel -> parcel.getOrigin().getCity());
        assertWalks(source, null, "origin.city", Parcel::getId, expected);
    }

    @Test
    void beanColumnsThatTheDatabaseLacksAreNotSortable() {
        PaginatedGrid<Parcel> grid = new PaginatedGrid<>(Parcel.class, false);
        grid.addColumns("zone", "note");
        grid.setDataProvider(SpringSources.keyset(database().repository));
        show(grid);
        grid.addColumn("doubleZone");
        assertThat(grid.getColumns()).extracting(Grid.Column::isSortable).containsExactly(true, false, false);

        grid.setItems(List.of());
        assertThat(grid.getColumns()).allMatch(Grid.Column::isSortable);
        grid.setItems(SpringSources.pages(database().repository, ParcelRepository::findAll));
        assertThat(grid.getColumns()).extracting(Grid.Column::isSortable).containsExactly(true, false, false);

        for (String property : List.of("note", "scans.gate")) {
            show(gridOf(SpringSources.keyset(database().repository), null, property, 10));
            assertThat(takeErrors()).singleElement().asString().contains("Cannot sort by '" + property + "'");
        }
    }

    @Test
    void pagesEndEverySortWithTheIdAtNoFurtherCost() {
        PaginatedGrid<Parcel> grid =
                gridOf(SpringSources.pages(database().repository, ParcelRepository::findAll), null, "-zone", 10);
        assertThat(statementsFor(() -> ui.add(grid)))
                .containsExactly("select * from parcel order by zone desc,id desc", "select count(id) from parcel");
    }

    @Test
    void pagesWithoutAnIdWarnOnceUnlessThereIsATieBreaker() {
        ParcelService service = database().bean(ParcelService.class);
        assertThat(warningsFor(gridOf(SpringSources.pages(service, ParcelService::names), null, "zone", 10)))
                .singleElement()
                .asString()
                .contains("String", "setTieBreaker");
        assertThat(warningsFor(
                        gridOf(SpringSources.pages(database().repository, ParcelRepository::countPerDay), null, "", 2)))
                .singleElement()
                .asString()
                .contains("PerDay", "setTieBreaker");
        assertThat(warningsFor(gridOf(
                        SpringSources.pages(database().repository, ParcelRepository::findStickers), null, "", 10)))
                .singleElement()
                .asString()
                .contains("[id]", "setTieBreaker");

        PaginatedGrid<String> withTieBreaker = gridOf(SpringSources.pages(service, ParcelService::names), null, "", 10);
        withTieBreaker.setTieBreaker("id");
        assertThat(warningsFor(withTieBreaker)).isEmpty();
    }

    private List<String> warningsFor(PaginatedGrid<?> grid) {
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        Logger logger = (Logger) LoggerFactory.getLogger(SpringSources.class);
        log.start();
        logger.addAppender(log);
        try {
            show(grid);
            grid.getPagination().next();
            respondWithoutError();
            assertThat(grid.getCurrentPage()).isEqualTo(2);
        } finally {
            logger.detachAppender(log);
        }
        return log.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
    }

    @Test
    void pagesAndSlices() {
        PaginatedGrid<Parcel> grid = grid();
        grid.setTieBreaker("id");
        grid.setItems(SpringSources.pages(database().repository, ParcelRepository::findAll));
        grid.setCurrentPage(3);
        show(grid);
        assertThat(ids(grid)).startsWith(21L).endsWith(30L);
        assertThat(grid.getPagination().getTotalItems()).hasValue(ROWS);

        assertThat(statementsFor(() -> grid.setItems(
                        SpringSources.pages(pageable -> database().repository.findByIdGreaterThan(1, pageable)))))
                .singleElement()
                .asString()
                .doesNotContain("count");
        assertThat(grid.getPagination().getTotalItems()).isEmpty();
        assertThat(grid.getPagination().getLastPage()).isEqualTo(2);
    }

    @Test
    void aHugePageNumberEndsOnTheLastPage() {
        List<PageSource<Parcel, ?>> sources = List.of(
                SpringSources.keyset(database().repository),
                SpringSources.pages(database().repository, ParcelRepository::findAll),
                SpringSources.pages(pageable -> database().repository.findByIdGreaterThan(0, pageable)));
        for (PageSource<Parcel, ?> source : sources) {
            PaginatedGrid<Parcel> grid = grid();
            grid.setTieBreaker("id");
            grid.setDataProvider(source);
            grid.setCurrentPage(Integer.MAX_VALUE);
            show(grid);
            assertThat(grid.getCurrentPage()).isEqualTo(23);
            assertThat(ids(grid)).endsWith((long) ROWS);
        }
    }

    @Test
    void sourcesOverBeansSurviveSerialization() {
        List<PageSource<Parcel, ?>> sources = List.of(
                SpringSources.keyset(database().repository),
                SpringSources.pages(database().repository, ParcelRepository::findAll));
        for (PageSource<Parcel, ?> source :
                Fixtures.<List<PageSource<Parcel, ?>>>deserialize(Fixtures.serialize(sources))) {
            assertThat(source.size(new Query<>())).isEqualTo(ROWS);
        }
        assertThatThrownBy(() -> Fixtures.serialize(SpringSources.bean(new Object())))
                .hasMessageContaining("not a singleton bean");
    }

    @Test
    void anUnknownAttributeIsNamedAndNeverReachesTheDatabase() {
        PaginatedList<Parcel> list = new PaginatedList<>();
        list.setItems(SpringSources.keyset(database().repository));
        show(list);
        assertThat(statementsFor(() -> list.setSortOrders(
                        QuerySortOrder.asc("id; drop table parcel").build())))
                .isEmpty();
        assertThat(takeErrors()).singleElement().asString().contains("has no attribute");
    }
}
