package org.vaadin.addons.pagewise.internal.source.offset;

import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.source.FurtherRows;
import org.vaadin.addons.pagewise.internal.source.Total;

/** What one call by offset or page number brought, not yet interpreted. */
public record Answer<T>(List<T> items, Total total, FurtherRows furtherRows) implements Serializable {}
