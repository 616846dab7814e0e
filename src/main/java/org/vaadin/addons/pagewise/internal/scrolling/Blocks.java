package org.vaadin.addons.pagewise.internal.scrolling;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.vaadin.addons.pagewise.internal.source.LoadedPage;

/** The blocks of rows that a scrolling component has at hand, by page number. */
public final class Blocks<T> implements Serializable {
    private static final int SPARE = 4;

    /** Least recently wanted first. */
    private final Map<Integer, List<T>> blocks = new LinkedHashMap<>();

    public boolean isEmpty() {
        return blocks.isEmpty();
    }

    public boolean has(int page) {
        return blocks.containsKey(page);
    }

    public void put(LoadedPage<T> block) {
        blocks.put(block.target().page(), block.items());
    }

    public void clear() {
        blocks.clear();
    }

    public void keepOnly(int firstPage, int lastPage) {
        blocks.keySet().removeIf(page -> page < firstPage || page > lastPage);
    }

    public void replaceAll(UnaryOperator<T> replacement) {
        blocks.values().forEach(block -> block.replaceAll(replacement));
    }

    /** Returns the index of a row in the whole data set. */
    public OptionalLong find(Predicate<T> wanted, int blockSize) {
        for (Map.Entry<Integer, List<T>> block : blocks.entrySet()) {
            for (int i = 0; i < block.getValue().size(); i++) {
                if (wanted.test(block.getValue().get(i))) {
                    return OptionalLong.of((block.getKey() - 1L) * blockSize + i);
                }
            }
        }
        return OptionalLong.empty();
    }

    /** Joins a run of blocks, which must be at hand, and lets go of all but a few others. */
    public List<T> use(int firstPage, int lastPage) {
        List<T> rows = new ArrayList<>();
        for (int page = firstPage; page <= lastPage; page++) {
            List<T> block = requireNonNull(blocks.remove(page));
            blocks.put(page, block);
            rows.addAll(block);
        }
        int surplus = blocks.size() - (lastPage - firstPage + 1 + SPARE);
        List.copyOf(blocks.keySet()).stream().limit(Math.max(0, surplus)).forEach(blocks::remove);
        return rows;
    }
}
