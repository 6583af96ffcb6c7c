package org.whittle.tactics.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Finds the bounds on terms, and on differences of two, that hold in every branch. A branch is a graph with an edge for
 * each {@code x - y <= c}, in which the node zero stands in for a missing {@code x} or {@code y}; what it implies are
 * its shortest paths, and what all imply is the longest of those.
 */
final class CommonBounds {
    private static final Term ZERO = Terms.integer(0);

    private final TermIndex nodes = new TermIndex();
    private final List<Edge> edges = new ArrayList<>();

    private record Edge(int from, int to, Bound bound) {}

    private CommonBounds(Term[] conjuncts) {
        for (Term conjunct : conjuncts) {
            Range range = Range.of(conjunct, Dependencies.NONE);
            if (range != null) {
                Term term = range.term();
                boolean difference = term.is(ArithOp.ADD) && term.arity() == 2 && Formulas.isNegation(term.argument(1));
                Term left = difference ? term.argument(0) : term;
                Term right = difference ? term.argument(1).argument(1) : ZERO;
                addEdge(left, right, range.upper());
                addEdge(right, left, range.lower());
            } else if (conjunct.is(CoreOp.EQ) && conjunct.argument(0).sort().isNumeric()) {
                addEdge(conjunct.argument(0), conjunct.argument(1), Bound.ZERO);
                addEdge(conjunct.argument(1), conjunct.argument(0), Bound.ZERO);
            }
        }
    }

    private void addEdge(Term from, Term to, @Nullable Bound bound) {
        if (bound != null) {
            edges.add(new Edge(nodes.intern(from), nodes.intern(to), bound));
        }
    }

    /** Returns false if a branch is too large to look at. */
    static boolean addTo(List<Term> facts, Term[][] branches, int maxTerms, Budget budget) {
        List<CommonBounds> graphs = new ArrayList<>();
        List<Term> shared = new ArrayList<>();
        for (Term[] branch : branches) {
            CommonBounds graph = new CommonBounds(branch);
            if (graph.nodes.size() > maxTerms) {
                return false;
            }
            shared = graph.nodesAmong(graphs.isEmpty() ? null : shared);
            if (shared.size() < 2) {
                return true;
            }
            graphs.add(graph);
        }
        for (Term from : shared) {
            addBoundsFrom(from, shared, graphs, facts, budget);
        }
        return true;
    }

    private List<Term> nodesAmong(@Nullable List<Term> candidates) {
        List<Term> found = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (candidates == null || candidates.contains(nodes.termAt(i))) {
                found.add(nodes.termAt(i));
            }
        }
        return found;
    }

    private static void addBoundsFrom(
            Term from, List<Term> shared, List<CommonBounds> graphs, List<Term> facts, Budget budget) {
        TermMap<Bound> weakest = new TermMap<>();
        for (Term to : shared) {
            weakest.put(to, Bound.ZERO);
        }
        for (CommonBounds graph : graphs) {
            // Through zero, a path is the sum of two plain bounds, which are learned by themselves.
            @Nullable Bound[] distances = graph.distancesFrom(from, budget);
            TermMap<Bound> joined = new TermMap<>();
            for (int i = 0; i < weakest.size(); i++) {
                Bound here = distances[graph.nodes.numberOf(weakest.termAt(i))];
                if (here != null && weakest.termAt(i) != from) {
                    boolean keep = graph != graphs.get(0) && here.isTighterThan(weakest.valueAt(i));
                    joined.put(weakest.termAt(i), keep ? weakest.valueAt(i) : here);
                }
            }
            weakest = joined;
        }
        for (int i = 0; i < weakest.size(); i++) {
            facts.add(weakest.valueAt(i).on(Terms.sub(from, weakest.termAt(i))));
        }
    }

    /**
     * Bellman-Ford. Every bound follows from a contradictory branch, so a negative cycle is harmless. But no path comes
     * back to the source: integers and reals share the node zero, and a fraction must not reach an integer through it.
     */
    private @Nullable Bound[] distancesFrom(Term source, Budget budget) {
        @Nullable Bound[] distances = new Bound[nodes.size()];
        int start = nodes.numberOf(source);
        int zero = source == ZERO ? TermIndex.ABSENT : nodes.numberOf(ZERO);
        distances[start] = Bound.ZERO;
        boolean changed = true;
        for (int round = 0; round < nodes.size() && changed; round++) {
            budget.spend(edges.size());
            changed = false;
            for (Edge edge : edges) {
                Bound reached = edge.from == zero || edge.to == start ? null : distances[edge.from];
                if (reached != null && reached.plus(edge.bound).isTighterThan(distances[edge.to])) {
                    distances[edge.to] = reached.plus(edge.bound);
                    changed = true;
                }
            }
        }
        return distances;
    }
}
