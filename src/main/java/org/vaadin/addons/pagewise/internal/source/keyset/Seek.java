package org.vaadin.addons.pagewise.internal.source.keyset;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Asks for the rows that follow some sort values, or those from the start if there are none. */
public record Seek<F>(SeekOrder order, @Nullable F filter, List<@Nullable Object> after, long skip, int limit)
        implements Serializable {}
