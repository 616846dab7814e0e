package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.data.provider.ArrayUpdater;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vaadin.addons.pagewise.internal.vaadin.RowJson;

/** Once a grid shows live data, sends only the rows that differ, as long as the same rows are in the same order. */
final class ChangedRowsUpdater implements ArrayUpdater {
    private final ArrayUpdater delegate;
    private final SerializableConsumer<Serializable> rowSender;
    private boolean inUse;
    private boolean sameRows;
    /** Of the rows that the browser has; empty if they are not known. */
    private final List<String> digests = new ArrayList<>();

    ChangedRowsUpdater(ArrayUpdater delegate, SerializableConsumer<Serializable> rowSender) {
        this.delegate = delegate;
        this.rowSender = rowSender;
    }

    /** Announces an update that live data has caused. */
    void expect(boolean withSameRows) {
        inUse = true;
        sameRows = withSameRows && RowJson.isAvailable();
    }

    /** Takes note that the browser has, or wants, something else than the last update brought. */
    void forget() {
        digests.clear();
    }

    void sendRows(Serializable rows) {
        rowSender.accept(rows);
    }

    @Override
    public void initialize() {
        forget();
        delegate.initialize();
    }

    @Override
    public Update startUpdate(int size) {
        Update update = delegate.startUpdate(size);
        boolean partial = sameRows && size > 0 && size == digests.size();
        sameRows = false;
        return !inUse
                ? update
                : new Update() {
                    @Override
                    public void clear(int start, int length) {
                        if (!partial) {
                            forget();
                            update.clear(start, length);
                        }
                    }

                    @Override
                    @SuppressWarnings({"rawtypes", "unchecked"
                    }) // The rows' JSON type differs between Vaadin 24 and 25.
                    public void set(int start, List rows) {
                        List<?> all = rows;
                        List<String> now = all.stream()
                                .map(row -> RowJson.digest(List.of(row)))
                                .toList();
                        if (partial) {
                            List<?> changed = IntStream.range(0, now.size())
                                    .filter(i -> !now.get(i).equals(digests.get(start + i)))
                                    .mapToObj(all::get)
                                    .toList();
                            if (!changed.isEmpty()) {
                                sendRows(RowJson.asArray(changed));
                            }
                        } else {
                            update.set(start, rows);
                        }
                        forget();
                        if (now.size() == size) {
                            digests.addAll(now);
                        }
                    }

                    @Override
                    public void commit(int updateId) {
                        if (!partial) {
                            update.commit(updateId);
                        }
                    }
                };
    }
}
