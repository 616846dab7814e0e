package org.vaadin.addons.pagewise.internal.read.offset;

import java.io.Serializable;
import java.util.List;
import org.vaadin.addons.pagewise.internal.read.Sequel;
import org.vaadin.addons.pagewise.internal.read.Total;

/** What one call by offset or page number brought, not yet interpreted. */
public record Answer<T>(List<T> items, Total total, Sequel sequel) implements Serializable {}
