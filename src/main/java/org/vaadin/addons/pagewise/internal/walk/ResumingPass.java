package org.vaadin.addons.pagewise.internal.walk;

import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.Slice;
import org.vaadin.addons.pagewise.internal.source.Total;
import org.vaadin.addons.pagewise.internal.source.Window;

/** A pass over a back end that goes on from a row's sort values or from a token, where no write shifts the place. */
final class ResumingPass<T> extends Pass<T> {
    /** In the order of a key no row can come twice, so only the far end has to be known. */
    private static final int MARKED_IN_KEY_ORDER = 20;

    private final boolean acts;
    private final boolean byToken;
    private final boolean inKeyOrder;
    private long batch;
    /** The first row that the next token led to, before the last batch was handed on. */
    private @Nullable Object announced;

    private boolean searching;
    private boolean ended;
    private @Nullable Slice<T> latest;

    /** Takes over if the back end turns out unable to seek in this order. */
    private @Nullable Pass<T> byOffset;

    ResumingPass(RowQuery<T> query, int batchSize, Total total, boolean acts, SerializableRunnable guard) {

        super(query, batchSize, total, guard);

        this.acts = acts;
        byToken = !query.backEnd().can(Capability.SEEK);
        inKeyOrder = !byToken && !query.canRowsMove();
    }

    @Override
    @Nullable
    List<T> next() {
        if (byOffset != null) {
            return byOffset.next();
        }
        if (ended) {
            checkCount(acts, false);
            return null;
        }
        Slice<T> slice = read(new Window(batch * batchSize, batchSize));
        if (!byToken && !reader.positions().isTrusted()) {
            if (inKeyOrder && latest != null) {
                throw failure("Seeking by the key stopped working");
            }
            byOffset = new ForwardPass<>(this, latest);
            return List.of();
        }
        latest = slice;
        List<T> rows = slice.items();
        Optional<Object> first = rows.stream().findFirst().map(this::mark);
        if (byToken
                && batch > 0
                && !blind
                && (searching ? first.filter(seen::isRecent).isEmpty() : !first.equals(Optional.ofNullable(announced)))
                && !turnsOutBlind()) {
            searching = true;
            hasMoved = true;
            batch--;
            return List.of();
        }
        searching = false;
        batch++;
        ended = slice.isLast();
        // Some tokens are offsets in disguise, and lead to another row once earlier ones have gone.
        announced = byToken && !ended && !blind
                ? markAt(batch * batchSize, Total.unknown()).orElse(null)
                : null;
        if (inKeyOrder) {
            rows.subList(Math.max(0, rows.size() - MARKED_IN_KEY_ORDER), rows.size())
                    .forEach(row -> seen.add(mark(row), 0));
        } else if (!blind) {
            List<Object> marks = marks(slice);
            blind = hasTwins(slice, marks, 0, 0);
            if (!blind) {
                return takeNew(slice, marks, false);
            }
        }
        handed += rows.size();
        return rows;
    }
}
