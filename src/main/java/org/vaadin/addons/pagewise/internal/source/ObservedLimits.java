package org.vaadin.addons.pagewise.internal.source;

import java.io.Serializable;

/** What one back end has shown about the length of its answers. All readers of that back end share it. */
public final class ObservedLimits implements Serializable {
    private int longestAnswer;
    private int cap = Integer.MAX_VALUE;
    private int dropsWithin;
    private boolean overcounts;

    public synchronized void answered(int rows) {
        longestAnswer = Math.max(longestAnswer, rows);
    }

    /** Returns whether an answer of this many rows is known to be possible. */
    public synchronized boolean hasAnswered(int rows) {
        return longestAnswer >= rows;
    }

    /** Returns whether no answer has been longer, so that this may be all that the back end ever gives at once. */
    public boolean mayBeCap(int rows) {
        return rows > 0 && !hasAnswered(rows + 1);
    }

    /** Takes note that an answer stopped at this length although the query had more rows. */
    public synchronized void cutAt(int rows) {
        cap = Math.max(1, Math.max(rows, longestAnswer));
    }

    /** Returns the most rows that are worth asking for. */
    public synchronized int cap() {
        return cap;
    }

    /** Returns the most rows that can be asked for with no risk of meeting a cap. */
    public synchronized int safeSize() {
        return Math.max(1, Math.min(cap, longestAnswer));
    }

    public boolean isCapped() {
        return cap() < Integer.MAX_VALUE;
    }

    /** Takes note that a window of this length lacked rows that smaller queries did not bring either. */
    public synchronized void dropped(int windowLength) {
        dropsWithin = Math.max(dropsWithin, windowLength);
    }

    /** Returns whether a short answer to a window of this length is known to come from dropped rows, not from a cap. */
    public synchronized boolean dropsWithin(int windowLength) {
        return windowLength <= dropsWithin;
    }

    /** Returns whether the back end leaves rows out after its query. */
    public boolean drops() {
        return dropsWithin(1);
    }

    /** Returns whether a count has been higher than the rows, so that a total on screen may not be the count. */
    public synchronized boolean overcounts() {
        return overcounts;
    }

    synchronized void overcounted() {
        overcounts = true;
    }
}
