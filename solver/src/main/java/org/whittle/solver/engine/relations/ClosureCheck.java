package org.whittle.solver.engine.relations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/**
 * A transitive closure, by reachability in the candidate model. A pair that a path connects gets a lemma for each step. One
 * that is in the closure with no path goes to {@link PathLemmas}.
 */
final class ClosureCheck implements OperatorCheck {
    private static final InferenceKind STEP = InferenceKind.named("closure-step", "relation");

    private final Term closure;
    private final CandidateRows rows;
    private final RowLemmas lemmas;
    private final PathLemmas paths;
    private final Budget budget;
    private final RowTable own;
    private final Map<RowCell, List<Edge>> edges = new LinkedHashMap<>();
    /** The pairs of the closure that have no path, each with what its first field does reach. */
    private final Map<List<RowCell>, Set<RowCell>> pathless = new LinkedHashMap<>();

    /** A pair of the operand, or one of the closure itself. */
    private record Edge(RowCell from, RowCell to, Term relation) {}

    ClosureCheck(Term closure, CandidateRows rows, RowLemmas lemmas, PathLemmas paths, Budget budget) {
        this.closure = closure;
        this.rows = rows;
        this.lemmas = lemmas;
        this.paths = paths;
        this.budget = budget;
        this.own = rows.of(closure);
        addEdges(rows.of(closure.argument(0)).present, closure.argument(0));
        byStart(own.present).forEach((start, pairs) -> {
            Set<RowCell> reached = search(start).keySet();
            pairs.stream().filter(pair -> !reached.contains(pair.get(1))).forEach(pair -> pathless.put(pair, reached));
        });
        // The closure is transitive whether or not its pairs have paths yet, and a proof may need no more.
        addEdges(pathless.keySet(), closure);
    }

    private void addEdges(Set<List<RowCell>> pairs, Term relation) {
        for (List<RowCell> pair : pairs) {
            edges.computeIfAbsent(pair.get(0), unused -> new ArrayList<>()).add(new Edge(pair.get(0), pair.get(1), relation));
        }
    }

    private static Map<RowCell, List<List<RowCell>>> byStart(Set<List<RowCell>> pairs) {
        Map<RowCell, List<List<RowCell>>> groups = new LinkedHashMap<>();
        for (List<RowCell> pair : pairs) {
            groups.computeIfAbsent(pair.get(0), unused -> new ArrayList<>()).add(pair);
        }
        return groups;
    }

    /** All that one step or more reach, each with the last edge of a shortest path. */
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

    @Override
    public void refuteAbsent() {
        byStart(own.absent).forEach((start, pairs) -> {
            Map<RowCell, Edge> reached = search(start);
            Set<RowCell> done = new HashSet<>();
            for (List<RowCell> pair : pairs) {
                if (reached.containsKey(pair.get(1))) {
                    addPath(start, pair.get(1), reached, done);
                }
            }
        });
    }

    @Override
    public void complete() {
        for (RowCell start : edges.keySet()) {
            Map<RowCell, Edge> reached = search(start);
            Set<RowCell> done = new HashSet<>();
            for (RowCell end : reached.keySet()) {
                addPath(start, end, reached, done);
            }
        }
    }

    /** Goes back from the end until a pair is in the closure already. */
    private void addPath(RowCell start, RowCell end, Map<RowCell, Edge> reached, Set<RowCell> done) {
        RowCell at = end;
        while (!own.present.contains(List.of(start, at)) && done.add(at)) {
            Edge edge = Objects.requireNonNull(reached.get(at));
            int conclusion = lemmas.isIn(List.of(start, edge.to), closure);
            int step = lemmas.isIn(List.of(edge.from, edge.to), edge.relation);
            if (edge.from.equals(start)) {
                lemmas.conclude(STEP, conclusion, step, lemmas.equal(start.term(), edge.from.term()));
                return;
            }
            at = Objects.requireNonNull(reached.get(edge.from)).to;
            int before = lemmas.isIn(List.of(start, at), closure);
            lemmas.conclude(STEP, conclusion, step, before, lemmas.equal(at.term(), edge.from.term()));
        }
    }

    @Override
    public void justify(RelationWitnesses witnesses) {
        Term operand = closure.argument(0);
        Set<RowCell> starts = new HashSet<>();
        pathless.forEach((pair, reached) -> {
            if (!rows.of(operand).absent.contains(pair)) {
                lemmas.suggest(lemmas.isIn(pair, operand));
            } else if (starts.add(pair.get(0))) {
                // What one pair makes its start reach may serve the others.
                paths.demand(closure, pair, reached, rows);
            }
        });
    }
}
