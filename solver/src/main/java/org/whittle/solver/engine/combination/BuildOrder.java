package org.whittle.solver.engine.combination;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.theory.SolverDirectory;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.theory.Domains;

/**
 * Orders classes so that a {@linkplain StructureTheory#isFree free} one gets its value as late as it can: after every
 * class that can be built from the free ones before it. Free classes of a sort come before those of the sorts that hold
 * it.
 */
final class BuildOrder {
    private static final int UNSEEN = 0;
    private static final int OPEN = 1;
    private static final int DONE = 2;

    private final EGraph graph;
    private final SolverDirectory solvers;
    private final byte[] states;
    private final IntList[] parts;

    /** The roots that are built by a theory, parts before wholes. */
    private final IntList bottomUp = new IntList();

    private BuildOrder(EGraph graph, SolverDirectory solvers) {
        this.graph = graph;
        this.solvers = solvers;
        this.states = new byte[graph.nodes().size()];
        this.parts = new IntList[states.length];
    }

    /** The roots of these nodes and of their parts; none if no node is free, since any order will do then. */
    static IntList of(IntList nodes, EGraph graph, SolverDirectory solvers) {
        BuildOrder order = new BuildOrder(graph, solvers);
        boolean anyIsFree = false;
        for (int i = 0; i < nodes.size() && !anyIsFree; i++) {
            anyIsFree = order.isFree(graph.root(nodes.get(i)));
        }
        for (int i = 0; i < nodes.size() && anyIsFree; i++) {
            order.visit(graph.root(nodes.get(i)));
        }
        return order.byStage();
    }

    private Sort sortOf(int node) {
        return graph.nodes().term(node).sort();
    }

    private boolean isFree(int root) {
        return solvers.ofSort(sortOf(root)) instanceof StructureTheory theory && theory.isFree(root);
    }

    private void visit(int start) {
        IntList pending = IntList.of(start);
        while (!pending.isEmpty()) {
            int root = pending.last();
            if (states[root] == UNSEEN && solvers.ofSort(sortOf(root)) instanceof StructureTheory theory) {
                states[root] = OPEN;
                parts[root] = new IntList(2);
                theory.parts(root, parts[root]);
                for (int i = 0; i < parts[root].size(); i++) {
                    if (states[graph.root(parts[root].get(i))] == UNSEEN) {
                        pending.add(graph.root(parts[root].get(i)));
                    }
                }
            } else if (states[pending.pop()] == OPEN) {
                states[root] = DONE;
                bottomUp.add(root);
            }
        }
    }

    /** Each free class begins a stage, and any other class belongs to the latest stage among its parts. */
    private IntList byStage() {
        int[] stages = new int[states.length];
        IntList free = freeByNesting();
        for (int i = 0; i < free.size(); i++) {
            stages[free.get(i)] = i + 1;
        }
        long[] keys = new long[bottomUp.size()];
        for (int i = 0; i < keys.length; i++) {
            int root = bottomUp.get(i);
            for (int j = 0; j < parts[root].size(); j++) {
                stages[root] = Math.max(stages[root], stages[graph.root(parts[root].get(j))]);
            }
            keys[i] = (long) stages[root] << Integer.SIZE | i;
        }
        return sorted(keys, keys.length);
    }

    private IntList freeByNesting() {
        Map<Sort, Integer> nesting = new HashMap<>();
        long[] keys = new long[bottomUp.size()];
        int count = 0;
        for (int i = 0; i < keys.length; i++) {
            if (isFree(bottomUp.get(i))) {
                Sort sort = sortOf(bottomUp.get(i));
                Integer held = nesting.get(sort);
                if (held == null) {
                    held = Domains.sortsIn(sort).size();
                    nesting.put(sort, held);
                }
                keys[count++] = held.longValue() << Integer.SIZE | i;
            }
        }
        return sorted(keys, count);
    }

    /** The roots whose positions are the low halves of the first keys, in the order of those keys. */
    private IntList sorted(long[] keys, int count) {
        Arrays.sort(keys, 0, count);
        IntList roots = new IntList(count);
        for (int i = 0; i < count; i++) {
            roots.add(bottomUp.get((int) keys[i]));
        }
        return roots;
    }
}
