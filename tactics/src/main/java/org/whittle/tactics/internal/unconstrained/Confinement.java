package org.whittle.tactics.internal.unconstrained;

import static org.whittle.tactics.internal.unconstrained.OccurrenceGraph.NONE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/** Asks which terms all the paths from a constant up to the assertions lead through. */
final class Confinement {
    /** The search for such a term runs for every constant, so it gives up on those that are not in one small term. */
    private static final int MOST_PATHS = 12;

    private static final int MOST_STEPS = 48;

    private Confinement() {}

    /** The lowest term that holds all uses of another, or {@link OccurrenceGraph#NONE} if none is near. */
    static int nearestHolder(int used, OccurrenceGraph graph, Budget budget) {
        List<Integer> front = new ArrayList<>(List.of(used));
        for (int step = 0; step < MOST_STEPS; step++) {
            int node = removeLowest(front, graph);
            budget.charge(1);
            if (graph.uses(node) + front.size() > MOST_PATHS) {
                return NONE;
            }
            for (int edge = graph.firstUse(node); edge != NONE; edge = graph.nextUse(edge)) {
                int parent = graph.parentAt(edge);
                if (!graph.isTerm(parent)) {
                    return NONE;
                }
                if (!front.contains(parent)) {
                    front.add(parent);
                }
            }
            if (front.size() == 1) {
                return front.get(0);
            }
        }
        return NONE;
    }

    private static int removeLowest(List<Integer> nodes, OccurrenceGraph graph) {
        int lowest = 0;
        for (int i = 1; i < nodes.size(); i++) {
            lowest = graph.shape(nodes.get(i)).height()
                            < graph.shape(nodes.get(lowest)).height()
                    ? i
                    : lowest;
        }
        return nodes.remove(lowest);
    }

    /** Whether all uses of a constant are inside a term, which is up to date. */
    static boolean holdsAll(int holder, int constant, OccurrenceGraph graph, Budget budget) {
        Set<Integer> reached = new HashSet<>(Set.of(holder));
        IntList pending = constant == holder ? new IntList() : IntList.of(constant);
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (!graph.isTerm(node)
                    || graph.shape(node).height() >= graph.shape(holder).height()) {
                return false;
            }
            budget.spend(graph.uses(node));
            for (int edge = graph.firstUse(node); edge != NONE; edge = graph.nextUse(edge)) {
                if (reached.add(graph.parentAt(edge))) {
                    pending.add(graph.parentAt(edge));
                }
            }
        }
        return true;
    }
}
