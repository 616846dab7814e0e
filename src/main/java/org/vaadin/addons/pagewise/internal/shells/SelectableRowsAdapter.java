package org.vaadin.addons.pagewise.internal.shells;

import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import java.util.List;
import java.util.Observer;
import java.util.Optional;
import java.util.OptionalLong;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.internal.walk.RowSet;
import org.vaadin.addons.pagewise.selection.SelectableRows;

/** An implementation of the released interface, as the engine takes it. */
@Deprecated(since = "1.2")
public final class SelectableRowsAdapter<T> implements ComponentRows<T> {
    private final SelectableRows<T> rows;
    private int ownChanges;

    public SelectableRowsAdapter(SelectableRows<T> rows) {
        this.rows = rows;
    }

    @Override
    public Object getId(T item) {
        return rows.getId(item);
    }

    @Override
    public OptionalLong indexOf(T item) {
        return rows.indexOf(item);
    }

    @Override
    public List<T> getRowsCovering(long first, long last) {
        return rows.getRowsCovering(first, last);
    }

    @Override
    public List<T> readRowsAgain(long first, long last) {
        return rows.readRowsAgain(first, last);
    }

    @Override
    public SerializableFunction<T, Object> getIdentity() {
        return rows.getIdentity();
    }

    @Override
    public void refreshAll() {
        rows.refreshAll();
    }

    @Override
    public int getBatchSize() {
        return rows.getBatchSize();
    }

    @Override
    public boolean showsCurrentFilter() {
        return rows.showsCurrentFilter();
    }

    @Override
    public Optional<SerializablePredicate<T>> getSelectableRule() {
        return rows.getSelectableRule();
    }

    @Override
    public Optional<Element> getHost() {
        return rows.getHost();
    }

    @Override
    public List<T> getShownItems() {
        return rows.getShownItems();
    }

    @Override
    public Optional<List<T>> getPageItems() {
        return rows.getPageItems();
    }

    @Override
    public OptionalLong getTotal() {
        return rows.getTotal();
    }

    @Override
    public boolean isPaged() {
        return rows.isPaged();
    }

    @Override
    public int version(Aspect aspect) {
        return (int) rows.getMatchVersion() + ownChanges;
    }

    @Override
    public void matchChanged() {
        ownChanges++;
    }

    @Override
    public RowSet<T> getMatching() {
        return ReleasedMatching.unwrap(rows.getMatching());
    }

    @Override
    public void setObserver(Observer<T> target) {
        rows.setObserver(new SelectableRows.Observer<>() {
            @Override
            public void rowsShown() {
                target.rowsShown();
            }

            @Override
            public boolean isSelectedOnArrival(T item) {
                return target.isSelectedOnArrival(item);
            }

            @Override
            public void sorted() {
                target.changed(QueryChange.SORT);
            }

            @Override
            public void filtered() {
                target.changed(QueryChange.FILTER);
            }

            @Override
            public void refreshed() {
                target.changed(QueryChange.REFRESH);
            }

            @Override
            public void replaced() {
                target.changed(QueryChange.PROVIDER);
            }

            @Override
            public void itemRefreshed(T item) {
                target.itemRefreshed(item);
            }

            @Override
            public void identityChanged() {
                target.identityChanged();
            }
        });
    }
}
