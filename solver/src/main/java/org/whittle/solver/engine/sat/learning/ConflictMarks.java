package org.whittle.solver.engine.sat.learning;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/** What one conflict's analysis knows about each variable: whether the clause being learned accounts for it. */
final class ConflictMarks {
    static final byte UNMARKED = 0;
    static final byte IMPLIED = 1;
    static final byte NOT_IMPLIED = 2;

    private final IntList variables = new IntList();
    private byte[] marks = new byte[0];

    void reserve(int capacity) {
        marks = Arrays.copyOf(marks, capacity);
    }

    byte of(int variable) {
        return marks[variable];
    }

    void set(int variable, byte mark) {
        marks[variable] = mark;
        variables.add(variable);
    }

    void clear() {
        for (int i = 0; i < variables.size(); i++) {
            marks[variables.get(i)] = UNMARKED;
        }
        variables.clear();
    }
}
