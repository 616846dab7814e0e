package org.vaadin.addons.pagewise.grid;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.ItemCountChangeEvent;
import java.io.Serializable;
import org.vaadin.addons.pagewise.data.Feed;
import org.vaadin.addons.pagewise.data.PageLoader;
import org.vaadin.addons.pagewise.model.Pagination;
import org.vaadin.addons.pagewise.model.PaginationDriver;

/** The item count that data views give and report. Without a total it is an estimate, raised by Grid's rule. */
final class ItemCounts implements Serializable {
    private static final int UNSET = 0;

    private final Grid<?> grid;
    private final PageLoader<?> loader;
    private final Feed<?> feed;
    private final Pagination pagination;
    private int estimate = UNSET;
    private int increase = UNSET;
    private int reportedCount = -1;
    private boolean reportedEstimate;

    ItemCounts(Grid<?> grid, PageLoader<?> loader) {
        this.grid = grid;
        this.loader = loader;
        feed = loader.getFeed();
        pagination = loader.getPagination();
        pagination.addStateChangeListener(changed -> report());
    }

    int get() {
        PaginationDriver driver = pagination.getDriver();
        if (driver.getUpToDateTotal().isEmpty() && feed.isCountable()) {
            return saturate(feed.count());
        }
        if (driver.upToDateKnownItems() == 0) {
            loader.load();
        }
        return current();
    }

    int getEstimate() {
        return orDefault(estimate);
    }

    void setEstimate(int estimate) {
        this.estimate = checkPositive("The item count estimate", estimate);
        feed.setEstimate(estimate);
    }

    int getIncrease() {
        return orDefault(increase);
    }

    void setIncrease(int increase) {
        this.increase = checkPositive("The item count estimate's increase", increase);
        feed.setCounting(false, null);
    }

    private int current() {
        PaginationDriver driver = pagination.getDriver();
        long known = driver.upToDateKnownItems();
        if (driver.getUpToDateTotal().isPresent() || feed.isCountable() || known == 0) {
            return saturate(known);
        }
        // Grid keeps its estimate a page ahead of the rows that it has fetched. The last known row was only looked for.
        long shortfall = Math.max(0, known - 1 + pagination.getItemsPerPage() - getEstimate());
        long raises = (shortfall + getIncrease() - 1) / getIncrease();
        return saturate(getEstimate() + raises * getIncrease());
    }

    private void report() {
        boolean estimated = pagination.getDriver().getUpToDateTotal().isEmpty();
        int count = current();
        if ((!estimated || count > 0) && (count != reportedCount || estimated != reportedEstimate)) {
            reportedCount = count;
            reportedEstimate = estimated;
            ComponentUtil.fireEvent(grid, new ItemCountChangeEvent<>(grid, count, estimated));
        }
    }

    private int orDefault(int value) {
        return value == UNSET ? pagination.getItemsPerPage() * DataCommunicator.DEFAULT_PAGE_INCREASE_COUNT : value;
    }

    private static int checkPositive(String name, int value) {
        if (value < 1) {
            throw new IllegalArgumentException(name + " must be at least 1, but was " + value);
        }
        return value;
    }

    private static int saturate(long count) {
        return (int) Math.min(Integer.MAX_VALUE, count);
    }
}
