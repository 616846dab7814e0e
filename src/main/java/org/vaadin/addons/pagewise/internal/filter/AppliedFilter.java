package org.vaadin.addons.pagewise.internal.filter;

import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.InMemoryDataProvider;
import com.vaadin.flow.function.SerializablePredicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.query.UserFilter;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.Capability;
import org.vaadin.addons.pagewise.internal.source.UserCondition;

/** A resolved filter, and the ways in which it can reach a source. */
final class AppliedFilter implements UserFilter {
    private final Translation condition;
    private final @Nullable SourceCallback<?> callback;

    AppliedFilter(Translation condition, @Nullable SourceCallback<?> callback) {
        this.condition = condition;
        this.callback = callback;
    }

    @Override
    public Narrowing on(DataProvider<?, ?> provider, BackEnd<?> backEnd) {
        return new OnSource(provider, backEnd);
    }

    private final class OnSource implements Narrowing {
        private final DataProvider<?, ?> provider;
        private final BackEnd<?> backEnd;

        OnSource(DataProvider<?, ?> provider, BackEnd<?> backEnd) {
            this.provider = provider;
            this.backEnd = backEnd;
        }

        @Override
        public UserCondition condition() {
            return condition;
        }

        @Override
        @SuppressWarnings("unchecked") // That is the filter type of every InMemoryDataProvider.
        public Object narrow(@Nullable Object own) {
            if (callback != null && callback.isFor(provider)) {
                return callback.narrow(own, condition.filter());
            } else if (backEnd.can(Capability.FILTER)) {
                return backEnd.narrow(own, condition);
            } else if (provider instanceof InMemoryDataProvider) {
                return new MemoryFilter<>((SerializablePredicate<Object>) own, condition);
            }
            throw new IllegalStateException(
                    "The data provider " + provider.getClass().getName()
                            + " cannot apply the user's filter. Set it with Filtering.setItems(provider, callback), or use a list of items, SpringSources.keyset, JdbcSource or JooqSource.");
        }
    }
}
