package org.whittle.terms;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;

/**
 * The one table of all live terms: striped, open-addressed and weak. A collected term leaves a cleared entry, which
 * keeps probe sequences intact until the stripe is next rebuilt.
 */
final class TermTable {
    private static final int STRIPE_BITS = 4;
    private static final TermTable[] STRIPES = new TermTable[1 << STRIPE_BITS];
    private static final int LEAST_CAPACITY = 256;

    static {
        for (int i = 0; i < STRIPES.length; i++) {
            STRIPES[i] = new TermTable();
        }
    }

    private static final class Entry extends WeakReference<Term> {
        final int hash;

        Entry(Term term) {
            super(term);
            this.hash = (int) term.hash;
        }
    }

    private @Nullable Entry[] entries = new Entry[LEAST_CAPACITY];
    private int used;

    private TermTable() {}

    /** The term with these parts, which the caller has checked. The array is not kept. */
    static Term intern(Operator operator, Sort sort, Term[] arguments) {
        Op family = (Op) operator.family();
        // An enum's own hash is its address.
        long hash = Hashing.combine(family.symbolName().hashCode(), operator == family ? 0 : operator.hashCode());
        for (Term argument : arguments) {
            hash = Hashing.combine(hash, argument.hash);
        }
        return STRIPES[(int) (hash >>> (Long.SIZE - STRIPE_BITS))].findOrAdd(operator, sort, arguments, hash);
    }

    private synchronized Term findOrAdd(Operator operator, Sort sort, Term[] arguments, long hash) {
        if (2 * used >= entries.length) {
            rebuild();
        }
        int mask = entries.length - 1;
        int slot = (int) hash & mask;
        for (Entry entry = entries[slot]; entry != null; entry = entries[slot]) {
            if (entry.hash == (int) hash) {
                Term known = entry.get();
                if (known != null && known.matches(operator, sort, arguments)) {
                    return known;
                }
            }
            slot = (slot + 1) & mask;
        }
        Term created = create(operator, sort, arguments, hash);
        entries[slot] = new Entry(created);
        used++;
        return created;
    }

    private static Term create(Operator operator, Sort sort, Term[] arguments, long hash) {
        Op family = (Op) operator.family();
        if (family == CoreOp.VARIABLE) {
            return new Variable(operator, sort, hash);
        }
        return family.shape() == Op.Shape.BINDER
                ? new Binder(operator, sort, arguments, hash)
                : new Application(operator, sort, arguments, hash);
    }

    private void rebuild() {
        int live = 0;
        for (Entry entry : entries) {
            if (entry != null && !entry.refersTo(null)) {
                live++;
            }
        }
        int capacity = LEAST_CAPACITY;
        while (capacity < 3L * live) {
            capacity *= 2;
        }
        @Nullable Entry[] rebuilt = new Entry[capacity];
        for (Entry entry : entries) {
            if (entry != null && !entry.refersTo(null)) {
                int slot = entry.hash & (capacity - 1);
                while (rebuilt[slot] != null) {
                    slot = (slot + 1) & (capacity - 1);
                }
                rebuilt[slot] = entry;
            }
        }
        entries = rebuilt;
        used = live;
    }
}
