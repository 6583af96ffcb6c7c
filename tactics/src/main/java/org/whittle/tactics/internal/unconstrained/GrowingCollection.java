package org.whittle.tactics.internal.unconstrained;

import static org.whittle.tactics.internal.unconstrained.OccurrenceGraph.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.whittle.conversion.Definition;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.terms.Budget;
import org.whittle.terms.Operator;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/**
 * A set or a like collection that the goal only ever wants larger. There is no largest finite one, but each use may need only a part: with
 * {@code X := S ∪ {e}}, the term {@code S ∩ X} is {@code S}, {@code S \ X} is empty and {@code e ∈ X} holds, and none
 * could be better. A union or a closure is as large as the set in it, so its uses count too.
 */
public final class GrowingCollection {
    /** The most such terms between the set and a use. */
    private static final int DEPTH = 2;

    private final OccurrenceGraph graph;
    private final int constant;
    private final Budget budget;
    // For each term that uses the set, the position at which it does.
    private final Map<Integer, Integer> users = new LinkedHashMap<>();

    /** Once an argument of a use includes what is needed, the use has its best value. */
    public record Saturation(Term needed, Term best) {}

    public GrowingCollection(OccurrenceGraph graph, int constant, Budget budget) {
        this.graph = graph;
        this.constant = constant;
        this.budget = budget;
    }

    /** Replaces each use by its best value, and picks the set that gives them all; unless some use has no best. */
    public void saturate(Operator union, Elimination run) {
        if (graph.wanted(constant) != Monotonicity.UP || !findUsers(constant, DEPTH)) {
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
                Saturation saturation = Objects.requireNonNull(
                        BuiltInTactics.ofOperator(use).saturation(use, users.getOrDefault(user, 0)));
                needs.add(saturation.needed);
                run.replace(user, saturation.best);
            }
        }
        run.improve(Definition.of((Symbol) graph.shape(constant).operator(), union.apply(needs.toArray(new Term[0]))));
    }

    private boolean findUsers(int node, int levels) {
        for (int edge = graph.firstUse(node); edge != NONE; edge = graph.nextUse(edge)) {
            budget.spend(1);
            int parent = graph.parentAt(edge);
            int position = graph.positionAt(edge);
            Term use = graph.shape(parent);
            EliminationHooks theory = BuiltInTactics.ofOperator(use);
            boolean fits = theory.includesArguments(use)
                    ? levels > 0 && findUsers(parent, levels - 1)
                    : theory.saturation(use, position) != null && users.put(parent, position) == null;
            if (!fits) {
                return false;
            }
        }
        return true;
    }
}
