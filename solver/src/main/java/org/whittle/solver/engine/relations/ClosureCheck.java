package org.whittle.solver.engine.relations;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.relations.RelationOp;
import org.whittle.terms.internal.relations.Rows;

/**
 * A transitive closure, by reachability in the candidate model. A pair that a path connects gets a lemma for each step. One
 * that is in the closure with no path goes to {@link PathLemmas}.
 */
final class ClosureCheck implements RelationCheck {
    private final Term closure;
    private final CandidateRows rows;
    private final RowLemmas lemmas;
    private final PathLemmas paths;
    private final Budget budget;
    private final RowTable own;
    private final Reachability forwards;

    /** The pairs of the closure that have no path, each with what its first field does reach. */
    private final Map<List<RowCell>, Set<RowCell>> pathless = new LinkedHashMap<>();

    ClosureCheck(Term closure, CandidateRows rows, RowLemmas lemmas, PathLemmas paths, Budget budget) {
        this.closure = closure;
        this.rows = rows;
        this.lemmas = lemmas;
        this.paths = paths;
        this.budget = budget;
        this.own = rows.of(closure);
        this.forwards = new Reachability(closure, false, rows, lemmas, budget);
        Map<RowCell, Set<RowCell>> reachable = new HashMap<>();
        for (List<RowCell> pair : own.present) {
            Set<RowCell> reached = reachable.computeIfAbsent(pair.get(0), forwards::reachedFrom);
            if (!reached.contains(pair.get(1))) {
                pathless.put(pair, reached);
            }
        }
        // The closure is transitive whether or not its pairs have paths yet, and a proof may need no more.
        forwards.addEdges(pathless.keySet(), closure);
    }

    @Override
    public void refuteAbsent() {
        for (RowCell start : column(own.absent, 0)) {
            forwards.connect(start, end -> own.absent.contains(List.of(start, end)));
        }
    }

    /** A closure can be quadratic in its operand, so where only joins read it, it gets just the pairs that they meet. */
    @Override
    public void complete() {
        List<Term> readers = rows.readersOf(closure);
        if (readers == null || !readers.stream().allMatch(ClosureCheck::joinsWithWholeRelation)) {
            forwards.starts().forEach(start -> forwards.connect(start, end -> true));
            return;
        }
        for (Term join : readers) {
            if (join.argument(1) == closure) {
                Term left = join.argument(0);
                column(rows.of(left).present, Rows.width(left) - 1)
                        .forEach(start -> forwards.connect(start, end -> true));
            } else {
                Reachability backwards = new Reachability(closure, true, rows, lemmas, budget);
                backwards.addEdges(pathless.keySet(), closure);
                column(rows.of(join.argument(1)).present, 0).forEach(end -> backwards.connect(end, start -> true));
            }
        }
    }

    /** Of two closures, each would wait for the other's pairs. */
    private static boolean joinsWithWholeRelation(Term reader) {
        return reader.is(RelationOp.REL_JOIN)
                && !reader.arguments().forAll(operand -> operand.is(RelationOp.REL_TCLOSURE));
    }

    private static Set<RowCell> column(Set<List<RowCell>> table, int position) {
        Set<RowCell> cells = new LinkedHashSet<>();
        table.forEach(row -> cells.add(row.get(position)));
        return cells;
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
