package org.whittle.terms.internal;

import java.util.Arrays;
import org.whittle.terms.Term;

/**
 * Numbers terms from 0 in the order in which they are added. It is the table under {@link TermSet}, {@link TermMap}
 * and {@link TermIntMap}, which therefore iterate in insertion order and can drop their newest entries, as a pop does.
 */
public class TermIndex {
    public static final int ABSENT = -1;
    private static final int LEAST_CAPACITY = 8;

    /** Below this size, the time to grow matters more than the room. */
    private static final int SMALL = 1 << 12;

    private Term[] terms = new Term[LEAST_CAPACITY];
    // A term's hash above its number plus one: a probe that misses touches no term.
    private long[] slots = new long[2 * LEAST_CAPACITY];
    private int size;

    public final int size() {
        return size;
    }

    public final boolean isEmpty() {
        return size == 0;
    }

    public final Term termAt(int number) {
        return terms[number];
    }

    /** The term's number, or {@link #ABSENT}. */
    public final int numberOf(Term term) {
        return (int) slots[slotOf(term)] - 1;
    }

    /** The term's number, which is the old size if the term is new. */
    public final int intern(Term term) {
        int slot = slotOf(term);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        if (size == terms.length) {
            grow();
            slot = slotOf(term);
        }
        terms[size++] = term;
        slots[slot] = (long) term.hashCode() << Integer.SIZE | size;
        return size - 1;
    }

    /** Drops all but the oldest terms. */
    public void truncate(int kept) {
        int end = size;
        // Emptying the newest entry's slot breaks no probe sequence: none that is left was placed after it.
        while (size > kept) {
            slots[slotOf(terms[--size])] = 0;
        }
        Arrays.fill(terms, size, end, null);
    }

    /** Takes on another's terms, with their numbers, in place of its own. */
    final void copyTerms(TermIndex other) {
        terms = other.terms.clone();
        slots = other.slots.clone();
        size = other.size;
    }

    public void clear() {
        if (size > 0) {
            terms = new Term[LEAST_CAPACITY];
            slots = new long[2 * LEAST_CAPACITY];
            size = 0;
        }
    }

    private int slotOf(Term term) {
        int hash = term.hashCode();
        int mask = slots.length - 1;
        int slot = hash & mask;
        for (long entry = slots[slot]; entry != 0; entry = slots[slot]) {
            if ((int) (entry >>> Integer.SIZE) == hash && terms[(int) entry - 1] == term) {
                break;
            }
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        // The slots have the hashes, so that no term is fetched from memory.
        int[] hashes = new int[size];
        for (long entry : slots) {
            if (entry != 0) {
                hashes[(int) entry - 1] = (int) (entry >>> Integer.SIZE);
            }
        }
        terms = Arrays.copyOf(terms, (size < SMALL ? 4 : 2) * size);
        long[] larger = new long[2 * terms.length];
        int mask = larger.length - 1;
        for (int number = 0; number < size; number++) {
            int hash = hashes[number];
            int slot = hash & mask;
            while (larger[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            larger[slot] = (long) hash << Integer.SIZE | (number + 1);
        }
        slots = larger;
    }
}
