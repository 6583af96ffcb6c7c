package org.whittle.solver.engine.backtrack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map to which keys are only added, for keys that are neither terms nor pairs of numbers. */
public final class UndoableMap<K, V> implements Backtrackable {
    private final Map<K, V> entries = new HashMap<>();
    private final List<K> keys = new ArrayList<>();

    public @Nullable V get(K key) {
        return entries.get(key);
    }

    /** The key must be new. */
    public void add(K key, V value) {
        entries.put(key, value);
        keys.add(key);
    }

    @Override
    public int mark() {
        return keys.size();
    }

    @Override
    public void undoTo(int mark) {
        while (keys.size() > mark) {
            entries.remove(keys.remove(keys.size() - 1));
        }
    }
}
