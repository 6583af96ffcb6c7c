package org.whittle.solver.engine.datatypes;

import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.EqualityTheory;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.terms.internal.IntList;

/** Looks for a class that is a field of itself, at any depth, as with {@code x = cons(1, y)} and {@code y = x}. */
final class CycleFinder {
    private static final byte OPEN = 1;
    private static final byte DONE = 2;

    private final EqualityTheory equality;
    private final EGraph graph;
    private final ClassConstructors constructors;
    /** The constructor applications on the way down, and for each the number of fields entered. */
    private final IntList path = new IntList();

    private final IntList entered = new IntList();

    CycleFinder(EqualityTheory equality, ClassConstructors constructors) {
        this.equality = equality;
        this.graph = equality.graph();
        this.constructors = constructors;
    }

    /** The literals behind a cycle that can be reached from these nodes; none if there is no cycle. */
    IntList find(IntList starts) {
        byte[] states = new byte[graph.nodes().size()];
        path.clear();
        entered.clear();
        for (int i = 0; i < starts.size(); i++) {
            enter(starts.get(i), states);
            while (!path.isEmpty()) {
                int[] fields = graph.nodes().arguments(path.last());
                int position = entered.pop();
                if (position == fields.length) {
                    states[graph.root(path.pop())] = DONE;
                    continue;
                }
                entered.add(position + 1);
                if (states[graph.root(fields[position])] == OPEN) {
                    return explain(graph.root(fields[position]));
                }
                enter(fields[position], states);
            }
        }
        return new IntList(0);
    }

    private void enter(int node, byte[] states) {
        if (states[graph.root(node)] == 0 && constructors.of(node) != Nodes.NONE) {
            states[graph.root(node)] = OPEN;
            path.add(constructors.of(node));
            entered.add(0);
        }
    }

    private IntList explain(int firstClass) {
        IntList literals = new IntList();
        int step = path.size();
        do {
            step--;
            int field = graph.nodes().arguments(path.get(step))[entered.get(step) - 1];
            equality.explainEquality(field, constructors.of(field), literals);
        } while (graph.root(path.get(step)) != firstClass);
        return literals;
    }
}
