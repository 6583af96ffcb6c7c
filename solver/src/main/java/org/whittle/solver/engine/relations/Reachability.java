package org.whittle.solver.engine.relations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/** The edges under one closure in a candidate model, to be followed forwards or backwards. */
final class Reachability {
    private static final InferenceKind STEP = InferenceKind.named("closure-step", "relation");

    private final Term closure;
    private final boolean isBackwards;
    private final RowTable own;
    private final RowLemmas lemmas;
    private final Budget budget;
    private final Map<RowCell, List<Edge>> edges = new LinkedHashMap<>();

    /** A pair of the operand or of the closure itself, in the direction of the search. */
    private record Edge(RowCell from, RowCell to, Term relation) {}

    Reachability(Term closure, boolean isBackwards, CandidateRows rows, RowLemmas lemmas, Budget budget) {
        this.closure = closure;
        this.isBackwards = isBackwards;
        this.own = rows.of(closure);
        this.lemmas = lemmas;
        this.budget = budget;
        addEdges(rows.of(closure.argument(0)).present, closure.argument(0));
    }

    void addEdges(Set<List<RowCell>> pairs, Term relation) {
        for (List<RowCell> pair : pairs) {
            List<RowCell> ends = pair(pair.get(0), pair.get(1));
            edges.computeIfAbsent(ends.get(0), unused -> new ArrayList<>())
                    .add(new Edge(ends.get(0), ends.get(1), relation));
        }
    }

    private List<RowCell> pair(RowCell earlier, RowCell later) {
        return isBackwards ? List.of(later, earlier) : List.of(earlier, later);
    }

    Set<RowCell> starts() {
        return edges.keySet();
    }

    /** All that one step or more reach. */
    Set<RowCell> reachedFrom(RowCell start) {
        return search(start).keySet();
    }

    /** Each reached node has the last edge of a shortest path. */
    private Map<RowCell, Edge> search(RowCell start) {
        Map<RowCell, Edge> reached = new LinkedHashMap<>();
        ArrayDeque<RowCell> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            for (Edge edge : edges.getOrDefault(pending.remove(), List.of())) {
                budget.spend(1);
                if (reached.putIfAbsent(edge.to, edge) == null) {
                    pending.add(edge.to);
                }
            }
        }
        return reached;
    }

    /** Adds the lemmas that put the paths from the start to the wanted ends into the closure. */
    void connect(RowCell start, Predicate<RowCell> isWanted) {
        Map<RowCell, Edge> reached = search(start);
        Set<RowCell> done = new HashSet<>();
        for (RowCell end : reached.keySet()) {
            if (isWanted.test(end)) {
                addPath(start, end, reached, done);
            }
        }
    }

    /** Goes back from the end until a pair is in the closure already. */
    private void addPath(RowCell start, RowCell end, Map<RowCell, Edge> reached, Set<RowCell> done) {
        RowCell at = end;
        while (!own.present.contains(pair(start, at)) && done.add(at)) {
            Edge edge = Objects.requireNonNull(reached.get(at));
            int conclusion = lemmas.isIn(pair(start, edge.to), closure);
            int step = lemmas.isIn(pair(edge.from, edge.to), edge.relation);
            if (edge.from.equals(start)) {
                lemmas.conclude(STEP, conclusion, step, lemmas.equal(start.term(), edge.from.term()));
                return;
            }
            at = Objects.requireNonNull(reached.get(edge.from)).to;
            int before = lemmas.isIn(pair(start, at), closure);
            lemmas.conclude(STEP, conclusion, step, before, lemmas.equal(at.term(), edge.from.term()));
        }
    }
}
