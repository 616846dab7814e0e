package org.vaadin.addons.pagewise.internal.source.keyset;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An item with the values that it was sorted by. These are kept apart, as an item may lack them, or be edited. */
public record SortedRow<T>(T item, List<@Nullable Object> values) implements Serializable {}
