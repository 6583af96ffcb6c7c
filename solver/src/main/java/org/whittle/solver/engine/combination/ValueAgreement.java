package org.whittle.solver.engine.combination;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.solver.engine.equality.EGraph;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/** Compares the classes of congruence closure with the values that other theories give their members. */
final class ValueAgreement {
    private final TheoryContext context;
    private final CandidateModel candidate;
    private final InternalizedTerms encoding;
    private final EGraph graph;
    private final Nodes nodes;
    private long equalities;

    ValueAgreement(TheoryContext context, CandidateModel candidate, InternalizedTerms encoding) {
        this.encoding = encoding;
        this.context = context;
        this.candidate = candidate;
        this.graph = candidate.equality().graph();
        this.nodes = graph.nodes();
    }

    /** Whether the values respect what congruence closure knows. If not, their theory gets the atoms that it lacks. */
    boolean withinClasses() {
        long before = equalities;
        for (Term equation : encoding.looseEqualities()) {
            int left = nodes.of(equation.argument(0));
            int right = nodes.of(equation.argument(1));
            if (context.isFalse(encoding.literalOf(equation)) && candidate.key(left) == candidate.key(right)) {
                proposeEquality(left, right);
            }
        }
        for (int node = 0; node < candidate.size(); node++) {
            int neighbour = graph.neighbour(node);
            if (neighbour != Nodes.NONE && candidate.key(node) != candidate.key(neighbour)) {
                proposeEquality(node, neighbour);
            }
        }
        return equalities == before;
    }

    /** Whether classes with equal values may stay apart. If not, their equality becomes an atom. */
    boolean betweenClasses() {
        long before = equalities;
        checkFunctions();
        for (int[] members : candidate.equality().trueDistincts()) {
            checkDistinct(members);
        }
        return equalities == before;
    }

    private void checkFunctions() {
        Map<List<Object>, Integer> results = new HashMap<>();
        IntList relevant = candidate.relevantNodes();
        for (int i = 0; i < relevant.size(); i++) {
            int node = relevant.get(i);
            Integer other = isFunctionOfValues(node) ? results.putIfAbsent(signature(node), node) : null;
            if (other != null && candidate.key(other) != candidate.key(node)) {
                equalities++;
                candidate.equality().addCongruence(other, node);
            }
        }
    }

    /** Congruence closure has seen to the arguments that have no value of their own. */
    private boolean isFunctionOfValues(int node) {
        Term term = nodes.term(node);
        if (!(context.solvers().ofOperator(term) instanceof StructureTheory theory)
                || theory.isFunctionOfValues(term)) {
            for (int argument : nodes.arguments(node)) {
                if (candidate.hasTheoryValue(argument)) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Object> signature(int node) {
        List<Object> signature = new ArrayList<>();
        signature.add(nodes.term(node).operator());
        for (int argument : nodes.arguments(node)) {
            signature.add(candidate.key(argument));
        }
        return signature;
    }

    private void checkDistinct(int[] members) {
        Map<Integer, Integer> holders = new HashMap<>();
        for (int member : members) {
            Integer holder = candidate.hasTheoryValue(member) ? holders.put(candidate.key(member), member) : null;
            if (holder != null) {
                proposeEquality(holder, member);
            }
        }
    }

    private void proposeEquality(int left, int right) {
        equalities++;
        encoding.tie(nodes.term(left), nodes.term(right));
    }

    void report(Counters counters) {
        counters.add("combination.disagreements", equalities);
    }
}
