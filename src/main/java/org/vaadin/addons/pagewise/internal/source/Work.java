package org.vaadin.addons.pagewise.internal.source;

/** Work with a result, which may throw. */
public interface Work<R, X extends Exception> {
    R call() throws X;
}
