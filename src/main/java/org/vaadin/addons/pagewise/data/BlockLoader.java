package org.vaadin.addons.pagewise.data;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.vaadin.addons.pagewise.internal.scrolling.ScrollingLoader;

/**
 * Internal, not API: keeps a window of rows for a component that scrolls.
 *
 * @deprecated Use the methods of {@code VirtualRepeat}.
 * @hidden
 */
@Deprecated(since = "1.2")
public final class BlockLoader<T> extends Loader<T> {
    /** Creates a loader that calls {@code onUpdate} before each response in which it may have news. */
    public BlockLoader(Component owner, SerializableRunnable onUpdate) {
        super(Loader.<T>unwrapped(owner, BlockLoader.class)
                .filter(ScrollingLoader.class::isInstance)
                .orElseGet(() -> new ScrollingLoader<>(owner, onUpdate)));
    }

    /** Asks for a window of rows. */
    public void setWindow(int newStart, int newLength) {
        blocks().setWindow(newStart, newLength);
    }

    /** Keeps the last row in the window as rows are added. */
    public void keepEndInWindow(int rows) {
        blocks().keepEndInWindow(rows);
    }

    /** Returns a number that changes whenever a single row is refreshed. */
    public int getReplacements() {
        return blocks().getRowContentVersion();
    }

    /** Returns all matching rows, if they are in memory and few enough. */
    public Optional<List<T>> readAllInMemory(int most) {
        return blocks().readAllInMemory(most);
    }

    /** Says which row the user is reading. */
    public void setReadingIndex(int index) {
        blocks().setReadingIndex(index);
    }

    /** Returns the index of the row that the user is reading. */
    public int getReadingIndex() {
        return blocks().getReadingIndex();
    }

    /** Returns how far refreshes have moved the row being read. */
    public long getShift() {
        return blocks().getShift();
    }

    /** Returns how many rows can be scrolled through. */
    public int getExtent() {
        return blocks().getExtent();
    }

    /** Returns the version of the shown rows, or -1 before any. */
    public int getShownVersion() {
        return blocks().getShownVersion();
    }

    /** Returns whether the wanted window is on show. */
    public boolean isUpToDate() {
        return blocks().isUpToDate();
    }

    /** Returns whether the latest load failed. */
    public boolean isFailed() {
        return blocks().isFailed();
    }

    /** Repeats a failed load. */
    public void retry() {
        blocks().retry();
    }

    @Override
    public List<T> getShownItems() {
        return engine.getShownItems();
    }

    @Override
    public Optional<List<T>> getPageItems() {
        return engine.getPageItems();
    }

    @Override
    public OptionalLong getTotal() {
        return engine.getTotal();
    }

    @Override
    public long getFirstShownIndex() {
        return engine.getFirstShownIndex();
    }

    @Override
    public boolean replaceItem(T item) {
        return engine.replaceItem(item);
    }

    private ScrollingLoader<T> blocks() {
        return (ScrollingLoader<T>) engine;
    }
}
