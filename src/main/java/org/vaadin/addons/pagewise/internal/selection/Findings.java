package org.vaadin.addons.pagewise.internal.selection;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What became of picked rows that were read again, by id.
 *
 * @param fresh the new instances
 * @param gone the old instances of rows that are no longer there
 * @param unchecked the old instances of rows of which it could not be told
 */
record Findings<T>(Map<Object, T> fresh, Map<Object, T> gone, Map<Object, T> unchecked) implements Serializable {
    Findings() {
        this(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
    }
}
