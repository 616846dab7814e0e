package org.vaadin.addons.pagewise.data;

import java.io.Serializable;

/**
 * Carries what a request keeps in thread-locals, such as the tenant, to the threads that run background loads, bulk
 * actions, snapshots and exports. Set one in {@link LoadOptions} or {@code PagewiseDefaults}, or declare it as a Spring
 * bean. Spring Security's context, Spring's locale and Micrometer's context snapshot are carried without one.
 */
@FunctionalInterface
public interface PagewiseTaskDecorator extends Serializable {
    /**
     * Is called in the request. Read the context here, and return a task that sets it, runs {@code task} on the same
     * thread, and resets it. The returned task may be run any number of times, or never.
     */
    Runnable decorate(Runnable task);
}
