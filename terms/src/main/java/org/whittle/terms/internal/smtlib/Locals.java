package org.whittle.terms.internal.smtlib;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.SortException;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.Binders;

/**
 * The names bound inside a term. A binding is first {@link #add}ed and only later {@link #activate}d, since the
 * bindings of one {@code let} do not see each other. Activating swaps an entry with what its name stood for, and so
 * does dropping it.
 */
final class Locals {
    private Name[] names = new Name[16];
    private @Nullable Term[] values = new Term[16];
    private int[] depths = new int[16];
    private int[] positions = new int[16];
    private boolean[] active = new boolean[16];
    private int size;

    /** The number of binders around the place being read. */
    int depth;

    int size() {
        return size;
    }

    /** Notes a value, as it is seen at the present depth. */
    void add(Name name, Term value) {
        if (size == names.length) {
            names = Arrays.copyOf(names, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
            depths = Arrays.copyOf(depths, 2 * size);
            positions = Arrays.copyOf(positions, 2 * size);
            active = Arrays.copyOf(active, 2 * size);
        }
        names[size] = name;
        values[size] = value;
        depths[size] = depth;
        positions[size] = size;
        size++;
    }

    /** Brings the bindings from this position on into force. */
    void activate(int from) {
        for (int i = from; i < size; i++) {
            Name name = names[i];
            if (name.local != null && name.localPosition >= from) {
                throw new SortException("'" + name + "' is bound twice");
            }
            swap(i);
        }
    }

    /** As {@link #activate}, for the variables of one binder: a repeated name shadows the earlier. */
    void activateLastOfEach(int from) {
        for (int i = from; i < size; i++) {
            swap(i);
        }
    }

    void dropTo(int kept) {
        while (size > kept) {
            if (active[--size]) {
                swap(size);
            }
            values[size] = null;
        }
    }

    private void swap(int entry) {
        Name name = names[entry];
        Term value = name.local;
        int valueDepth = name.localDepth;
        int position = name.localPosition;
        name.local = values[entry];
        name.localDepth = depths[entry];
        name.localPosition = positions[entry];
        values[entry] = value;
        depths[entry] = valueDepth;
        positions[entry] = position;
        active[entry] = !active[entry];
    }

    /** The name's value as it is seen from the present depth, or null. */
    @Nullable
    Term valueOf(Name name) {
        Term value = name.local;
        int binders = depth - name.localDepth;
        if (value == null || binders == 0 || value.looseVariables() == 0) {
            return value;
        }
        return value instanceof Variable variable
                ? Variable.of(variable.index() + binders, value.sort())
                : Binders.shift(value, binders);
    }
}
