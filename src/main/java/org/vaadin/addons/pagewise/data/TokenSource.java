package org.vaadin.addons.pagewise.data;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.RowQuery;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.token.TokenBackEnd;

/**
 * A back end that returns items with an opaque token for the next ones. Tokens are remembered, so a page turn costs one
 * call. A jump walks from the nearest remembered token, and stops at the page reached after {@value #MAX_CALLS} calls.
 *
 * <pre>{@code
 * var source = new TokenSource<Order, Void>(query -> {
 *     var answer = orders.getAfter(query.getToken().orElse(null), query.getLimit());
 *     return TokenResult.of(answer.items(), answer.nextToken());
 * });
 * source.setIdentifierProvider(Order::getId);
 * grid.setItems(source);
 * }</pre>
 */
public class TokenSource<T, F> extends PageSource<T, F> {
    /** The most calls spent on walking to a page, and again on filling it. */
    public static final int MAX_CALLS = TokenBackEnd.MAX_CALLS;

    private final SerializableFunction<TokenQuery<F>, TokenResult<T>> callback;
    private final Tokens backEnd = new Tokens();

    /** Creates a source. The callback may return fewer items than asked for, even none, along with a token. */
    public TokenSource(SerializableFunction<TokenQuery<F>, TokenResult<T>> callback) {
        this.callback = requireNonNull(callback, "callback is null");
    }

    @Override
    final BackEnd<T> backEnd() {
        return backEnd;
    }

    private final class Tokens extends TokenBackEnd<T> {
        @Override
        public List<QuerySortOrder> completeSort(List<QuerySortOrder> sort) {
            return withDefaultSort(sort);
        }

        @Override
        public List<@Nullable Object> settings() {
            return identitySetting();
        }

        @Override
        protected Step<T> after(RowQuery<T> query, @Nullable String token, int limit) {
            TokenResult<T> result = requireNonNull(
                    callback.apply(new TokenQuery<>(token, limit, query.sort(), typed(query.filter()))),
                    "The token callback returned null");
            return new Step<>(result.items, result.nextToken);
        }
    }
}
