package org.vaadin.addons.pagewise.filter;

/** Some whole days, counted from the user's today. A link keeps the period, and a snapshot keeps its dates. */
public enum DatePeriod {
    /** Today. */
    TODAY,
    /** Yesterday. */
    YESTERDAY,
    /** Today and the 6 days before. */
    LAST_7_DAYS,
    /** Today and the 29 days before. */
    LAST_30_DAYS,
    /** Today and the 6 days after. */
    NEXT_7_DAYS,
    /** The whole of this month. */
    THIS_MONTH,
    /** The whole of the month before. */
    LAST_MONTH,
    /** The whole of this year. */
    THIS_YEAR
}
