package org.vaadin.addons.pagewise.internal.query;

import com.vaadin.flow.data.provider.DataProvider;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.pagewise.internal.source.BackEnd;
import org.vaadin.addons.pagewise.internal.source.UserCondition;

/** The filter that a user has set. It is immutable, and outlasts a change of the source. */
public interface UserFilter extends Serializable {
    /** Returns how it is applied to one source. */
    Narrowing on(DataProvider<?, ?> provider, BackEnd<?> backEnd);

    /** A user's filter for one source. */
    interface Narrowing extends Serializable {
        /** Returns the source's filter for the rows that pass both this and the application's, or throws if there is none. */
        Object narrow(@Nullable Object applicationFilter);

        UserCondition condition();
    }
}
