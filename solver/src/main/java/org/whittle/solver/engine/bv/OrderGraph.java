package org.whittle.solver.engine.bv;

import org.whittle.solver.engine.backtrack.UndoStack;
import org.whittle.solver.engine.backtrack.UndoableIntArray;
import org.whittle.terms.internal.IntList;

/** The comparisons that hold on the current branch, as edges from the lower word to the higher. */
final class OrderGraph {
    /** An edge belongs to one order or, if it comes from an equality, to both. */
    static final int UNSIGNED = 1;

    static final int SIGNED = 2;
    static final int STRICT = 4;

    private static final int NONE = -1;

    /** A search gives up beyond this many edges. */
    private static final int MOST_STEPS = 512;

    private final IntList sources;
    private final IntList targets;
    private final IntList kinds;
    private final IntList literals;
    private final IntList olderFromSource;
    private final UndoableIntArray newestFrom;
    private int nodeCount;

    /** A state of the search is twice a node, plus one if the way to it has a strict edge. */
    private final IntList queue = new IntList();

    private final IntList arrivals = new IntList();
    private final IntList predecessors = new IntList();
    private long steps;

    OrderGraph(UndoStack levels) {
        sources = levels.newIntList();
        targets = levels.newIntList();
        kinds = levels.newIntList();
        literals = levels.newIntList();
        olderFromSource = levels.newIntList();
        newestFrom = levels.newIntArray(NONE);
    }

    int size() {
        return sources.size();
    }

    /** The edges looked at by all searches so far. */
    long steps() {
        return steps;
    }

    void add(int source, int target, int kind, int literal) {
        nodeCount = Math.max(nodeCount, Math.max(source, target) + 1);
        olderFromSource.add(newestFrom.get(source));
        newestFrom.set(source, size());
        sources.add(source);
        targets.add(target);
        kinds.add(kind);
        literals.add(literal);
    }

    /** Looks for a shortest cycle through an edge, in one order and with a strict edge, and appends its literals. */
    boolean findStrictCycle(int edge, int order, IntList cycle) {
        if ((kinds.get(edge) & order) == 0) {
            return false;
        }
        arrivals.padTo(2 * nodeCount, NONE);
        predecessors.padTo(arrivals.size(), NONE);
        int goal = 2 * sources.get(edge) + 1;
        long limit = steps + MOST_STEPS;
        follow(NONE, edge);
        for (int i = 0; i < queue.size() && arrivals.get(goal) == NONE && steps < limit; i++) {
            int state = queue.get(i);
            for (int next = newestFrom.get(state >> 1); next != NONE; next = olderFromSource.get(next)) {
                steps++;
                if ((kinds.get(next) & order) != 0) {
                    follow(state, next);
                }
            }
        }
        boolean found = arrivals.get(goal) != NONE;
        for (int state = goal; found && state != NONE; state = predecessors.get(state)) {
            addOnce(literals.get(arrivals.get(state)), cycle);
        }
        while (!queue.isEmpty()) {
            arrivals.set(queue.pop(), NONE);
        }
        return found;
    }

    /** A way can take an edge twice, before its strict edge and after. */
    private static void addOnce(int literal, IntList cycle) {
        for (int i = 0; i < cycle.size(); i++) {
            if (cycle.get(i) == literal) {
                return;
            }
        }
        cycle.add(literal);
    }

    private void follow(int state, int edge) {
        boolean isStrict = (kinds.get(edge) & STRICT) != 0 || (state != NONE && (state & 1) != 0);
        int reached = 2 * targets.get(edge) + (isStrict ? 1 : 0);
        if (arrivals.get(reached) == NONE && arrivals.get(reached | 1) == NONE) {
            arrivals.set(reached, edge);
            predecessors.set(reached, state);
            queue.add(reached);
        }
    }
}
