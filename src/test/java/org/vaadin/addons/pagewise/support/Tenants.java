package org.vaadin.addons.pagewise.support;

import com.vaadin.flow.data.provider.CallbackDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import java.io.Serializable;
import org.vaadin.addons.pagewise.data.PagewiseTaskDecorator;

/** A thread-local tenant, with the data of each: 60 rows for "b", and 45 where there is none. */
public final class Tenants implements Serializable {
    public static final ThreadLocal<String> CURRENT = new ThreadLocal<>();

    public static final PagewiseTaskDecorator DECORATOR = task -> {
        String tenant = CURRENT.get();
        return () -> {
            CURRENT.set(tenant);
            try {
                task.run();
            } finally {
                CURRENT.remove();
            }
        };
    };

    public final Backend ofB = new Backend(60);
    public final Backend ofDefault = new Backend(45);

    public Backend current() {
        return "b".equals(CURRENT.get()) ? ofB : ofDefault;
    }

    public DataProvider<Row, Integer> provider() {
        return new CallbackDataProvider<>(
                query -> current().fetch(query), query -> current().size(query), Row::getId);
    }
}
