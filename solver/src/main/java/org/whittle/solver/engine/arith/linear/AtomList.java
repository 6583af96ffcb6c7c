package org.whittle.solver.engine.arith.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The atoms on one unknown, in the order {@code x < 3, x = 3, x <= 3, x < 4}. An upper bound then decides a suffix of
 * the list, and a lower bound a prefix.
 */
public final class AtomList {
    private static final BoundAtom[] NONE = {};

    private BoundAtom[] atoms = NONE;
    private int size;

    public int size() {
        return size;
    }

    public BoundAtom get(int position) {
        return atoms[position];
    }

    /** The number of atoms that come before the given one. */
    int position(DeltaRational threshold, boolean equality) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int order = atoms[middle].threshold.compare(threshold);
            if (order < 0 || (order == 0 && atoms[middle].equality && !equality)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public @Nullable BoundAtom find(DeltaRational threshold, boolean equality) {
        int position = position(threshold, equality);
        boolean found = position < size
                && atoms[position].equality == equality
                && atoms[position].threshold.compare(threshold) == 0;
        return found ? atoms[position] : null;
    }

    void add(BoundAtom atom) {
        int position = position(atom.threshold, atom.equality);
        if (size == atoms.length) {
            atoms = Arrays.copyOf(atoms, 2 * size + 2);
        }
        System.arraycopy(atoms, position, atoms, position + 1, size++ - position);
        atoms[position] = atom;
    }

    void remove(BoundAtom atom) {
        int position = position(atom.threshold, atom.equality);
        System.arraycopy(atoms, position + 1, atoms, position, --size - position);
        atoms[size] = null;
    }
}
