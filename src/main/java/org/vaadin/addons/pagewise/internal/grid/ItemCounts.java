package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.DataCommunicator;
import com.vaadin.flow.data.provider.ItemCountChangeEvent;
import java.io.Serializable;
import org.vaadin.addons.pagewise.internal.paging.PageState;
import org.vaadin.addons.pagewise.internal.paging.PagingLoader;
import org.vaadin.addons.pagewise.internal.query.CurrentQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.model.Pagination;

/** The item count that data views give and report. Without a total it is an estimate, raised by Grid's rule. */
final class ItemCounts implements Serializable {
    private static final int UNSET = 0;

    private final Grid<?> grid;
    private final PagingLoader<?> loader;
    private final CurrentQuery<?> current;
    private final Pagination pagination;
    private int estimate = UNSET;
    private int increase = UNSET;
    private int reportedCount = -1;
    private boolean reportedEstimate;

    ItemCounts(Grid<?> grid, PagingLoader<?> loader) {
        this.grid = grid;
        this.loader = loader;
        current = loader.query();
        pagination = loader.getPagination();
        pagination.addStateChangeListener(changed -> report());
    }

    int get() {
        if (!total().isExact() && current.can(Capability.COUNT)) {
            return saturate(current.get().count());
        }
        if (total().known() == 0) {
            loader.load();
        }
        return countOrEstimate();
    }

    int getEstimate() {
        return orDefault(estimate);
    }

    void setEstimate(int estimate) {
        this.estimate = checkPositive("The item count estimate", estimate);
        current.setEstimate(estimate);
    }

    int getIncrease() {
        return orDefault(increase);
    }

    void setIncrease(int increase) {
        this.increase = checkPositive("The item count estimate's increase", increase);
        current.setCounting(false, null);
    }

    private int countOrEstimate() {
        long known = total().known();
        if (total().isExact() || current.can(Capability.COUNT) || known == 0) {
            return saturate(known);
        }
        // Grid keeps its estimate a page ahead of the rows that it has fetched. The last known row was only looked for.
        long shortfall = Math.max(0, known - 1 + pagination.getItemsPerPage() - getEstimate());
        long raises = (shortfall + getIncrease() - 1) / getIncrease();
        return saturate(getEstimate() + raises * getIncrease());
    }

    private Total total() {
        return PageState.of(pagination).total();
    }

    private void report() {
        boolean estimated = !total().isExact();
        int count = countOrEstimate();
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
