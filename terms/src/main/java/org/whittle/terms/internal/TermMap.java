package org.whittle.terms.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;

/** A map from terms, in insertion order. */
public final class TermMap<V> extends TermIndex {
    private Object[] values = new Object[8];

    public @Nullable V get(Term key) {
        int number = numberOf(key);
        return number == ABSENT ? null : valueAt(number);
    }

    @SuppressWarnings("unchecked")
    public V valueAt(int number) {
        return (V) values[number];
    }

    public boolean containsKey(Term key) {
        return numberOf(key) != ABSENT;
    }

    public void put(Term key, V value) {
        if (size() == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[intern(key)] = value;
    }

    @Override
    public void truncate(int kept) {
        Arrays.fill(values, Math.min(kept, size()), size(), null);
        super.truncate(kept);
    }

    @Override
    public void clear() {
        if (!isEmpty()) {
            values = new Object[8];
            super.clear();
        }
    }

    /** Takes on another's contents in place of its own. */
    public void copyFrom(TermMap<V> other) {
        copyTerms(other);
        values = other.values.clone();
    }
}
