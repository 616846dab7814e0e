package org.vaadin.addons.pagewise.internal.instant;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridSingleSelectionModel;
import com.vaadin.flow.data.provider.CompositeDataGenerator;
import com.vaadin.flow.data.provider.DataGenerator;
import com.vaadin.flow.data.provider.DataKeyMapper;
import com.vaadin.flow.dom.DisabledUpdateMode;
import com.vaadin.flow.dom.DomEventListener;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.pagewise.internal.grid.PageCommunicator;
import org.vaadin.addons.pagewise.internal.paging.PageHolder;
import org.vaadin.addons.pagewise.internal.paging.ReadAhead;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;
import org.vaadin.addons.pagewise.internal.vaadin.ResponseTask;
import org.vaadin.addons.pagewise.internal.vaadin.RowJson;

/**
 * The server's half of instant turns: it keeps the browser's copies of the page on show and its neighbours in step with
 * the loader. A held row keeps its key and components through a turn, so whatever the user does to it meanwhile arrives.
 */
final class HeldPages<T> implements PageHolder {
    private static final Logger LOG = LoggerFactory.getLogger(HeldPages.class);
    /** The one on show, and one on either side. */
    private static final int MOST_PAGES = 3;

    private static final List<String> SCRIPTS =
            List.of("instant-pager.js", "instant-rows.js", "instant-ticks.js", "instant-turns.js");

    private final Grid<T> grid;
    private final ResponseTask syncing;
    private final List<HeldPage<T>> held = new ArrayList<>();
    private final HeldKeys<T> heldKeys;
    private @Nullable HeldTicks<T> ticks;
    private @Nullable String name;
    private Reset reset = Reset.BY_GRID;
    private boolean flushDue;
    private boolean browserCannot;
    private String told = "";
    private int serial;

    private enum Reset {
        /** Columns, renderers or data have changed. */
        BY_GRID,
        /** Another page is on show, and nothing that is held can stay. */
        CLEAN_TURN,
        /** Another page is on show, and the held rows keep their components. */
        SPARING_TURN
    }

    HeldPages(Grid<T> grid) {
        this.grid = grid;
        heldKeys = new HeldKeys<>(grid, held);
        syncing = new ResponseTask(grid.getElement(), this::sync);
        ComponentUtil.setData(grid, PageHolder.class, this);
    }

    /** Wraps the grid's renderers, to hear when all their components go, and to prevent that in a turn. */
    DataGenerator<T> guardRenderers(DataGenerator<T> renderers) {
        CompositeDataGenerator<T> guard = new CompositeDataGenerator<>() {
            @Override
            public void destroyAllData() {
                if (reset != Reset.SPARING_TURN) {
                    super.destroyAllData();
                    discard();
                }
            }
        };
        guard.addDataGenerator(renderers);
        return guard;
    }

    @Override
    public boolean canHold(int itemsPerPage) {
        return itemsPerPage <= PageCommunicator.WINDOW && !browserCannot && RowJson.isAvailable();
    }

    @Override
    public String name() {
        if (name == null) {
            name = UUID.randomUUID().toString().substring(0, 8);
            grid.getElement().setAttribute("data-pagewise-instant", name);
            grid.addDetachListener(event -> heldKeys.free(0));
            listen("pagewise-missing", event -> PageCommunicator.resendRows(grid));
            listen("pagewise-cannot-hold", event -> giveUp());
            listen("pagewise-ask-ticks", event -> {
                ticks().asked();
                pagesChanged();
            });
        }
        return name;
    }

    private void listen(String type, DomEventListener listener) {
        grid.getElement()
                .addEventListener(type, listener)
                .allowInert()
                .setDisabledUpdateMode(DisabledUpdateMode.ALWAYS);
    }

    @Override
    public void pagesChanged() {
        if (name != null) {
            syncing.request();
        }
    }

    @Override
    public boolean shows(String token) {
        if (name == null) {
            return false;
        }
        communicator().loader().load();
        List<String> onShow = communicator().loader().getShownItems().stream()
                .map(item -> keys().has(item) ? keys().key(item) : "")
                .toList();
        return heldKeys.formerTokensOf(onShow).contains(token)
                || shown().filter(page -> page.token.equals(token) || page.formerTokens.contains(token))
                        .isPresent();
    }

    /** Has Grid send the loader's new page, and spares what is held if that is safe. */
    void turn(Runnable resetGrid) {
        dropUnwanted();
        heldKeys.retire(page -> page.updateDue);
        // A row that was read anew must not get the component of its older self.
        boolean spares = !held.isEmpty()
                && (shown().filter(page -> !page.keys.isEmpty()).isPresent()
                        || communicator().loader().getShownItems().stream().noneMatch(keys()::has));
        held.removeIf(page -> page.keys.isEmpty());
        reset = spares ? Reset.SPARING_TURN : Reset.CLEAN_TURN;
        flushDue = true;
        try {
            resetGrid.run();
        } finally {
            reset = Reset.BY_GRID;
        }
    }

    @Override
    public void discard() {
        flushDue = true;
        if (name != null) {
            heldKeys.retire(page -> true);
            if (reset == Reset.BY_GRID) {
                pages().discard();
            }
        }
    }

    boolean isInUse() {
        return name != null;
    }

    boolean holds(String key) {
        return held.stream().anyMatch(page -> page.keys.contains(key));
    }

    /** Takes the rows of the page on show on their way out, and returns whether the browser has just these already. */
    boolean isInBrowser(List<?> rows) {
        if (pages().shown().isEmpty()) {
            return false;
        }
        name();
        HeldPage<T> page = shown().orElseGet(() -> add(pages().shown().orElseThrow()));
        String digest = RowJson.digest(rows);
        boolean same = digest.equals(page.digest);
        page.digest = digest;
        return same;
    }

    /** Follows each update of Grid's. */
    void flushed(boolean rowsSent) {
        flushDue = false;
        if (rowsSent) {
            shown().ifPresent(this::copyShown);
        } else {
            communicator().releaseFormerRows();
            tell();
        }
        pagesChanged();
    }

    void rowRefreshed() {
        shown().ifPresent(page -> page.updateDue = true);
    }

    void sendRefreshedRows(Serializable rows) {
        shown().ifPresent(page -> {
            page.updateDue = false;
            page.digest = null;
        });
        if (told.isEmpty() && held.isEmpty()) {
            grid.getElement().callJsFunction("$connector.updateFlatData", rows);
        } else {
            grid.getElement().executeJs("Pagewise.updateRows(this, $0)", rows);
        }
    }

    private void sync() {
        if (flushDue) {
            return;
        }
        dropUnwanted();
        pages().shown().ifPresent(page -> {
            if (find(page).isEmpty()) {
                copyShown(add(page));
            }
            pages().neighbours().stream().filter(next -> find(next).isEmpty()).forEach(this::sendAhead);
            shown().ifPresent(
                            shown -> ticks().update(held, shown, communicator().loader()::isSelectedOnArrival));
        });
        heldKeys.free(held.isEmpty() ? 0 : MOST_PAGES - held.size());
        tell();
    }

    private void copyShown(HeldPage<T> page) {
        UI ui = grid.getUI().orElseThrow();
        SCRIPTS.forEach(script -> ui.getPage().addJavaScript("context://pagewise/" + script));
        grid.getElement().executeJs("Pagewise.holdShown(this, $0, $1)", page.token, pages().millisLeft(page.page));
        ticks().sent(page);
        told = "?";
    }

    private void sendAhead(LoadedPage<T> page) {
        communicator().releaseFormerRows();
        heldKeys.free(0);
        // Rows have moved between the two reads, and one row cannot be in two places.
        if (page.items().stream().anyMatch(item -> keys().has(item) && holds(keys().key(item)))) {
            held.add(new HeldPage<>(page, ++serial, List.of()));
            return;
        }
        // Grid gives a key to a row that code selects, on show or not.
        page.items().forEach(keys()::refresh);
        HeldPage<T> added = add(page);
        try {
            List<?> rows = pages().preview(page).render(() -> RowJson.render(communicator(), page.items()));
            added.digest = RowJson.digest(rows);
            grid.getElement()
                    .executeJs(
                            "Pagewise.holdRows(this,$0,$1,$2,$3)",
                            added.token,
                            pages().millisLeft(page),
                            grid.getSelectionModel() instanceof GridSingleSelectionModel,
                            RowJson.asArray(rows));
            ticks().sent(added);
        } catch (RuntimeException error) {
            LOG.debug(
                    "Page {} cannot be rendered ahead; a turn to it will tell why",
                    page.target().page(),
                    error);
            heldKeys.retire(added::equals);
            heldKeys.free(0);
            held.add(new HeldPage<>(page, ++serial, List.of()));
        }
    }

    /** Tells the browser the current page number, the page on show, and all else that it may keep. */
    private void tell() {
        String state = shown().map(
                        shown -> communicator().loader().getPagination().getCurrentPage() + " " + shown.token
                                + held.stream()
                                        .filter(page -> page != shown && !page.keys.isEmpty())
                                        .map(page -> " " + page.token)
                                        .collect(Collectors.joining()))
                .orElse("");
        if (!state.equals(told)) {
            told = state;
            grid.getElement().executeJs("Pagewise.holdPages(this,$0)", state);
        }
    }

    private HeldPage<T> add(LoadedPage<T> page) {
        HeldPage<T> added = new HeldPage<>(
                page, ++serial, page.items().stream().map(keys()::key).toList());
        added.formerTokens = heldKeys.formerTokensOf(added.keys);
        held.add(added);
        return added;
    }

    private void dropUnwanted() {
        if (!held.isEmpty()) {
            List<LoadedPage<T>> wanted = new ArrayList<>(pages().neighbours());
            pages().shown().ifPresent(wanted::add);
            heldKeys.retire(page -> !wanted.contains(page.page));
        }
    }

    private void giveUp() {
        pages().discard();
        browserCannot = true;
    }

    private Optional<HeldPage<T>> shown() {
        return held.isEmpty() ? Optional.empty() : pages().shown().flatMap(this::find);
    }

    private Optional<HeldPage<T>> find(LoadedPage<T> page) {
        return held.stream().filter(candidate -> candidate.page.equals(page)).findFirst();
    }

    private HeldTicks<T> ticks() {
        if (ticks == null) {
            ticks = new HeldTicks<>(grid);
        }
        return ticks;
    }

    private ReadAhead<T> pages() {
        return communicator().loader().ahead();
    }

    private PageCommunicator<T> communicator() {
        return (PageCommunicator<T>) grid.getDataCommunicator();
    }

    private DataKeyMapper<T> keys() {
        return communicator().getKeyMapper();
    }
}
