package org.whittle.tactics.internal.arith;

import java.util.ArrayList;
import java.util.List;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.arith.bounds.TermRange;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;

/**
 * Finds the disjunctions that are spread over several clauses. From {@code p => t = 0} and {@code not p => t = 5} comes
 * {@code 0 <= t <= 5}, which the arithmetic solver can use before {@code p} is decided. The guards must cover every
 * assignment.
 *
 * <p>Encoders of 0-1 programs write a weighted sum of Booleans as such a table, with a row for each assignment. It is
 * replaced by the sum of multiples of {@code (ite p 1 0)}. All sums share that term, so what {@code p} allows in one is
 * paid for in another even while {@code p} is open.
 *
 * <p>That is made for such encodings alone. The analysis of choices does not replace it: it finds bounds, and not the sum
 * that the tables share.
 */
final class GuardedClauses {
    private GuardedClauses() {}

    /** Adds facts, and the clauses that those make redundant. */
    static void addTo(List<Assertion> learned, TermSet replaced, Goal goal, String inference) {
        TermMap<GuardTable> tables = coveringTables(goal);
        TermSet summed = summedGuards(tables, goal.budget());
        for (int i = 0; i < tables.size(); i++) {
            GuardTable table = tables.valueAt(i);
            // A choice between two values is left alone outside a 0-1 program: its equalities suit other solvers.
            boolean inProgram = table.guardCount() > 0 && summed.contains(table.guard(0));
            Term sum = inProgram ? table.asLinearSum(goal.budget()) : null;
            if (sum == null) {
                table.addHull(learned, inference, goal.budget());
            } else {
                learned.add(table.derive(inference, Terms.eq(tables.termAt(i), sum)));
                for (Assertion clause : table.clauses()) {
                    replaced.add(clause.formula());
                }
            }
        }
    }

    private static TermMap<GuardTable> coveringTables(Goal goal) {
        TermMap<GuardTable> byTerm = new TermMap<>();
        for (int i = 0; i < goal.size(); i++) {
            if (Connectives.isDisjunction(goal.formula(i))) {
                collect(goal.assertion(i), byTerm);
            }
        }
        TermMap<GuardTable> covering = new TermMap<>();
        for (int i = 0; i < byTerm.size(); i++) {
            if (byTerm.valueAt(i).coversAll(goal.budget())) {
                covering.put(byTerm.termAt(i), byTerm.valueAt(i));
            }
        }
        return covering;
    }

    private static TermSet summedGuards(TermMap<GuardTable> tables, Budget budget) {
        TermSet summed = new TermSet();
        for (int i = 0; i < tables.size(); i++) {
            GuardTable table = tables.valueAt(i);
            if (table.guardCount() > 1 && table.asLinearSum(budget) != null) {
                for (int guard = 0; guard < table.guardCount(); guard++) {
                    summed.add(table.guard(guard));
                }
            }
        }
        return summed;
    }

    private static void collect(Assertion clause, TermMap<GuardTable> byTerm) {
        TermRange range = null;
        List<Term> escapes = new ArrayList<>();
        for (Term part : Connectives.parts(clause.formula())) {
            for (Term literal : Connectives.isDisjunction(part) ? Connectives.parts(part) : new Term[] {part}) {
                if (Connectives.atom(literal).isConstant()) {
                    escapes.add(literal);
                    continue;
                }
                range = range == null ? TermRange.of(literal, Dependencies.NONE) : null;
                if (range == null) {
                    return;
                }
            }
        }
        if (range != null) {
            GuardTable group = byTerm.get(range.term());
            if (group == null) {
                group = new GuardTable();
                byTerm.put(range.term(), group);
            }
            group.add(clause, range, escapes);
        }
    }
}
