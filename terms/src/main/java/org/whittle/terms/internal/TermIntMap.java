package org.whittle.terms.internal;

import java.util.Arrays;
import org.whittle.terms.Term;

/** A map from terms to {@code int}s, in insertion order. */
public final class TermIntMap extends TermIndex {
    private int[] values = new int[8];

    /** The key's value, or {@link #ABSENT}. */
    public int get(Term key) {
        return getOrDefault(key, ABSENT);
    }

    public int getOrDefault(Term key, int missing) {
        int number = numberOf(key);
        return number == ABSENT ? missing : values[number];
    }

    public int valueAt(int number) {
        return values[number];
    }

    public boolean containsKey(Term key) {
        return numberOf(key) != ABSENT;
    }

    public void put(Term key, int value) {
        reserve();
        values[intern(key)] = value;
    }

    /** Adds to the key's value, which starts at 0, and returns the sum. */
    public int add(Term key, int amount) {
        reserve();
        int before = size();
        int number = intern(key);
        values[number] = number == before ? amount : values[number] + amount;
        return values[number];
    }

    private void reserve() {
        if (size() == values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
    }
}
