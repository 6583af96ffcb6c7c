package org.whittle.tactics.internal.sets;

import static org.whittle.tactics.internal.unconstrained.OccurrenceGraph.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.conversion.Definition;
import org.whittle.conversion.internal.Inversions;
import org.whittle.tactics.internal.unconstrained.Elimination;
import org.whittle.tactics.internal.unconstrained.OccurrenceGraph;
import org.whittle.terms.Budget;
import org.whittle.terms.Sets;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.sets.SetOp;

/**
 * A set that the goal only ever wants larger. There is no largest finite set, but each use may need only a part: with
 * {@code X := S ∪ {e}}, the term {@code S ∩ X} is {@code S}, {@code S \ X} is empty and {@code e ∈ X} holds, and none
 * could be better. A union with the set is as large as the set, so its uses count too.
 */
final class GrowingSet {
    /** The most unions between the set and a use. */
    private static final int DEPTH = 2;

    private final OccurrenceGraph graph;
    private final int constant;
    private final Budget budget;
    // For each term that uses the set, the position at which it does.
    private final Map<Integer, Integer> users = new LinkedHashMap<>();

    GrowingSet(OccurrenceGraph graph, int constant, Budget budget) {
        this.graph = graph;
        this.constant = constant;
        this.budget = budget;
    }

    /** Replaces each use by its best value, and picks the set that gives them all; unless some use has no best. */
    void saturate(Elimination run) {
        if (!findUsers(constant, DEPTH)) {
            return;
        }
        List<Integer> innermostFirst = new ArrayList<>(users.keySet());
        for (int user : innermostFirst) {
            if (!Definition.admits(graph.current(user))) {
                return;
            }
        }
        // What an outer use needs may hold an inner use, which must be gone by then.
        innermostFirst.sort(Comparator.comparingInt(user -> graph.shape(user).height()));
        List<Term> needs = new ArrayList<>();
        for (int user : innermostFirst) {
            if (graph.isTerm(user)) {
                Term use = graph.current(user);
                Term need = needOf(use, users.getOrDefault(user, 0));
                needs.add(need);
                run.replace(user, bestOf(use, need));
            }
        }
        run.improve(Definition.of((Symbol) graph.shape(constant).operator(), Sets.union(needs.toArray(new Term[0]))));
    }

    private boolean findUsers(int node, int levels) {
        for (int edge = graph.firstUse(node); edge != NONE; edge = graph.nextUse(edge)) {
            budget.spend(1);
            int parent = graph.parentAt(edge);
            int position = graph.positionAt(edge);
            boolean fits = graph.shape(parent).family() instanceof SetOp head
                    && switch (head) {
                        case SET_UNION -> levels > 0 && findUsers(parent, levels - 1);
                        case SET_INTER -> users.put(parent, position) == null;
                        case SET_MINUS, SET_MEMBER, SET_SUBSET -> position == 1 && users.put(parent, position) == null;
                        default -> false;
                    };
            if (!fits) {
                return false;
            }
        }
        return true;
    }

    private static Term needOf(Term use, int position) {
        if (use.is(SetOp.SET_INTER)) {
            return Inversions.without(use, position);
        }
        return use.is(SetOp.SET_MEMBER) ? Sets.singleton(use.argument(0)) : use.argument(0);
    }

    private static Term bestOf(Term use, Term need) {
        if (use.sort().isBool()) {
            return Terms.TRUE;
        }
        return use.is(SetOp.SET_INTER) ? need : Sets.emptySet(use.sort().element());
    }
}
