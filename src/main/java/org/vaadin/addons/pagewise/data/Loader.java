package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Observer;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.loading.RowLoader;
import org.vaadin.addons.pagewise.internal.query.Aspect;
import org.vaadin.addons.pagewise.internal.query.QueryChange;
import org.vaadin.addons.pagewise.internal.selection.ComponentRows;
import org.vaadin.addons.pagewise.internal.shells.ReleasedMatching;
import org.vaadin.addons.pagewise.selection.SelectableRows;

/**
 * Internal, not API: what the page loader and the block loader share.
 *
 * @deprecated Use the methods of {@link HasRows} and of the component.
 * @hidden
 */
@Deprecated(since = "1.2")
public abstract class Loader<T> implements SelectableRows<T> {
    final RowLoader<T> engine;
    private final Feed<T> feed;

    @SuppressWarnings("unchecked")
    Loader(RowLoader<T> engine) {
        this.engine = engine;
        feed = new Feed<>(engine);
        if (ComponentUtil.getData(engine.owner, getClass()) == null) {
            ComponentUtil.setData(engine.owner, (Class<Loader<T>>) getClass(), this);
        }
    }

    /** Returns the engine of one of Pagewise's own components, if that has no shell yet. */
    static <T> Optional<RowLoader<T>> unwrapped(Component owner, Class<?> shellType) {
        return ComponentUtil.getData(owner, shellType) == null ? RowLoader.find(owner) : Optional.empty();
    }

    /** Returns the data provider with its filter and sort. */
    public Feed<T> getFeed() {
        return feed;
    }

    /** Returns the options. */
    public LoadOptions getOptions() {
        return LoadOptions.of(engine);
    }

    /** Listens for refreshed items that are on show. */
    public Registration addItemRefreshListener(SerializableConsumer<T> listener) {
        return engine.addItemRefreshListener(listener);
    }

    /** Tells that items are identified in another way now. */
    public void identityChanged() {
        engine.identityChanged();
    }

    /** Sets the component's own rule for which rows can be selected. */
    public void setSelectableRule(@Nullable SerializablePredicate<T> rule) {
        engine.setSelectableRule(rule);
    }

    /** Returns an item's index among the shown rows, or -1. */
    public int indexAmongShown(T item) {
        return engine.indexAmongShown(item);
    }

    /** Prepares for going to an item, and returns the place to go to. */
    public long placeOf(T item, long index) {
        return engine.placeOf(item, index);
    }

    /** Reports a failure below the rows, and offers Retry. */
    public void failBelowRows(Throwable error, SerializableRunnable retry) {
        engine.failBelowRows(error, retry);
    }

    @Override
    public Object getId(T item) {
        return engine.getId(item);
    }

    @Override
    public OptionalLong indexOf(T item) {
        return engine.indexOf(item);
    }

    @Override
    public List<T> getRowsCovering(long first, long last) {
        return engine.getRowsCovering(first, last);
    }

    @Override
    public List<T> readRowsAgain(long first, long last) {
        return engine.readRowsAgain(first, last);
    }

    @Override
    public SerializableFunction<T, Object> getIdentity() {
        return engine.getIdentity();
    }

    @Override
    public void refreshAll() {
        engine.refreshAll();
    }

    @Override
    public int getBatchSize() {
        return engine.getBatchSize();
    }

    @Override
    public boolean showsCurrentFilter() {
        return engine.showsCurrentFilter();
    }

    @Override
    public Optional<SerializablePredicate<T>> getSelectableRule() {
        return engine.getSelectableRule();
    }

    @Override
    public Optional<Element> getHost() {
        return engine.getHost();
    }

    @Override
    public long getMatchVersion() {
        return engine.version(Aspect.MATCH);
    }

    @Override
    public Matching<T> getMatching() {
        return new ReleasedMatching<>(engine.getMatching());
    }

    /** Returns the index of the first shown row in the whole data set. */
    public abstract long getFirstShownIndex();

    /** Swaps in a newer instance of a loaded item, and returns whether it is on show. */
    public abstract boolean replaceItem(T item);

    @Override
    public void setObserver(Observer<T> target) {
        engine.setObserver(new ComponentRows.Observer<>() {
            @Override
            public void rowsShown() {
                target.rowsShown();
            }

            @Override
            public boolean isSelectedOnArrival(T item) {
                return target.isSelectedOnArrival(item);
            }

            @Override
            public void changed(QueryChange change) {
                switch (change) {
                    case PROVIDER -> target.replaced();
                    case FILTER -> target.filtered();
                    case SORT -> target.sorted();
                    case REFRESH, DATA -> target.refreshed();
                }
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
