package org.vaadin.addons.pagewise.internal.source;

import java.util.function.UnaryOperator;

/**
 * How one read comes by a total that it does not know.
 *
 * @param now whether it counts, and does not leave that for later
 * @param limit how far it counts; 0 for all the way
 * @param anew the data has just been refreshed, so no count from before will do
 * @param exactPlace a row was found at its index of now, where a page index may have another
 * @param context puts work for another thread into the request's context
 */
public record CountRule(boolean now, int limit, boolean anew, boolean exactPlace, UnaryOperator<Runnable> context) {}
