package org.vaadin.addons.pagewise.internal.source;

import com.vaadin.flow.data.provider.DataProvider;
import org.vaadin.addons.pagewise.internal.source.offset.ProviderBackEnd;

/** Finds the back end of a data provider. */
public final class BackEnds {
    private static volatile Lookup sources = ProviderBackEnd::new;

    private BackEnds() {}

    /** Returns a source's own back end, or a new one that reads any other provider by offset. */
    public static <T> BackEnd<T> of(DataProvider<T, ?> provider) {
        return sources.of(provider);
    }

    /** Lets the sources hand over their back ends without a public method that names one. */
    public static void register(Lookup lookup) {
        sources = lookup;
    }

    /** A function from any provider to its back end. */
    public interface Lookup {
        <T> BackEnd<T> of(DataProvider<T, ?> provider);
    }
}
