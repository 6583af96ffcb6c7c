package org.whittle.terms;

import java.lang.ref.WeakReference;
import java.util.WeakHashMap;

/** Makes equal declarations the same object without keeping them alive. Terms have their own, faster, table. */
final class Interner<T> {
    private final WeakHashMap<T, WeakReference<T>> table = new WeakHashMap<>();

    synchronized T intern(T candidate) {
        WeakReference<T> entry = table.get(candidate);
        T known = entry == null ? null : entry.get();
        if (known != null) {
            return known;
        }
        table.put(candidate, new WeakReference<>(candidate));
        return candidate;
    }
}
