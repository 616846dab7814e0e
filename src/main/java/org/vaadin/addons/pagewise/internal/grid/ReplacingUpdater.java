package org.vaadin.addons.pagewise.internal.grid;

import com.vaadin.flow.data.provider.ArrayUpdater;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.Version;
import java.util.List;

/**
 * Drops Grid's "clear these rows" when new rows replace them in the same update. The browser would draw every row
 * twice, first as loading, and then ask for rows that it already has.
 */
public final class ReplacingUpdater implements ArrayUpdater {
    private final Element grid;
    private final ArrayUpdater delegate;

    public ReplacingUpdater(Element grid, ArrayUpdater delegate) {

        this.grid = grid;
        this.delegate = delegate;
    }

    @Override
    public void initialize() {
        delegate.initialize();
    }

    @Override
    public Update startUpdate(int size) {
        return new Replacement(delegate.startUpdate(size));
    }

    private final class Replacement implements Update {
        private final Update update;
        private int heldBackLength;
        private boolean replaced;

        Replacement(Update update) {
            this.update = update;
        }

        @Override
        public void clear(int start, int length) {
            if (start == 0 && length <= PageCommunicator.WINDOW) {
                heldBackLength = length;
            } else {
                update.clear(start, length);
            }
        }

        @Override
        @SuppressWarnings({"rawtypes", "unchecked"}) // The rows' JSON type differs between Vaadin 24 and 25.
        public void set(int start, List rows) {

            replaced |= heldBackLength > 0 && start == 0 && !rows.isEmpty();
            releaseClear();
            update.set(start, rows);
        }

        @Override
        public void commit(int updateId) {
            releaseClear();
            update.commit(updateId);
            // Vaadin 24 redraws only the rows whose key is unchanged, or that it has cleared.
            if (replaced && Version.getMajorVersion() < 25) {
                grid.callJsFunction("requestContentUpdate");
            }
        }

        private void releaseClear() {
            if (heldBackLength > 0 && !replaced) {
                update.clear(0, heldBackLength);
            }
            heldBackLength = 0;
        }
    }
}
