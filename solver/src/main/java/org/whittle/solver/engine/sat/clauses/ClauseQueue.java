package org.whittle.solver.engine.sat.clauses;

import org.whittle.terms.internal.IntList;

/** Clauses that wait until it is safe to backtrack for them. */
public final class ClauseQueue {
    private static final int LARGE = 1 << 16;

    private IntList words = new IntList();
    private int head;
    private int origin;
    private int glue;

    public boolean isEmpty() {
        return head == words.size();
    }

    public void add(IntList literals, int clauseOrigin, int clauseGlue) {
        words.add(clauseOrigin);
        words.add(clauseGlue);
        words.add(literals.size());
        words.addAll(literals);
    }

    /** Removes the oldest clause, whose {@link #origin} and {@link #glue} can then be read. */
    public void take(IntList literals) {
        origin = words.get(head++);
        glue = words.get(head++);
        literals.clear();
        for (int left = words.get(head++); left > 0; left--) {
            literals.add(words.get(head++));
        }
        if (isEmpty()) {
            words = head > LARGE ? new IntList() : words;
            words.clear();
            head = 0;
        }
    }

    public int origin() {
        return origin;
    }

    public int glue() {
        return glue;
    }
}
