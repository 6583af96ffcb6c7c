package org.whittle.tactics.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.whittle.tactics.Goal;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.Op;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.TermMap;

/**
 * Finds the disjunctions that are spread over several clauses. From {@code p => t = 0} and {@code not p => t = 5} comes
 * {@code 0 <= t <= 5}, which the arithmetic solver can use before {@code p} is decided. The guards are conjunctions of
 * Boolean constants and their negations, and together they must cover every assignment.
 */
final class GuardedBounds {
    /** Covering is tested on the truth table. */
    private static final int MAX_GUARDS = 10;

    private final List<Assertion> clauses = new ArrayList<>();
    private final List<Range> ranges = new ArrayList<>();
    private final TermIndex guards = new TermIndex();
    // For each clause, as bits by guard: those that it mentions, and those that must be true for its range to apply.
    private final IntList mentioned = new IntList();
    private final IntList required = new IntList();

    private GuardedBounds() {}

    static void addTo(List<Assertion> learned, Goal goal, String inference) {
        TermMap<GuardedBounds> byTerm = new TermMap<>();
        for (int i = 0; i < goal.size(); i++) {
            if (Formulas.isDisjunction(goal.formula(i))) {
                collect(goal.assertion(i), byTerm);
            }
        }
        for (int i = 0; i < byTerm.size(); i++) {
            if (byTerm.valueAt(i).coversAll(goal.budget())) {
                byTerm.valueAt(i).addHull(learned, true, inference);
                byTerm.valueAt(i).addHull(learned, false, inference);
            }
        }
    }

    private static void collect(Assertion clause, TermMap<GuardedBounds> byTerm) {
        Range range = null;
        List<Term> escapes = new ArrayList<>();
        for (Term part : Formulas.parts(clause.formula())) {
            for (Term literal : Formulas.isDisjunction(part) ? Formulas.parts(part) : new Term[] {part}) {
                if (Formulas.atom(literal).isConstant()) {
                    escapes.add(literal);
                    continue;
                }
                range = range == null ? Range.of(literal, Dependencies.NONE) : null;
                if (range == null) {
                    return;
                }
            }
        }
        if (range != null) {
            GuardedBounds group = byTerm.get(range.term());
            if (group == null) {
                group = new GuardedBounds();
                byTerm.put(range.term(), group);
            }
            group.add(clause, range, escapes);
        }
    }

    private void add(Assertion clause, Range range, List<Term> escapes) {
        int mustHold = 0;
        int mustFail = 0;
        for (Term literal : escapes) {
            int guard = guards.intern(Formulas.atom(literal));
            if (guard >= MAX_GUARDS) {
                return;
            }
            mustHold |= literal.is(Op.NOT) ? 1 << guard : 0;
            mustFail |= literal.is(Op.NOT) ? 0 : 1 << guard;
        }
        if ((mustHold & mustFail) == 0) {
            clauses.add(clause);
            ranges.add(range);
            mentioned.add(mustHold | mustFail);
            required.add(mustHold);
        }
    }

    private boolean coversAll(Budget budget) {
        for (int assignment = 0; assignment < 1 << Math.min(MAX_GUARDS, guards.size()); assignment++) {
            int clause = 0;
            while (clause < clauses.size() && (assignment & mentioned.get(clause)) != required.get(clause)) {
                clause++;
            }
            budget.spend(1 + clause / 16);
            if (clause == clauses.size()) {
                return false;
            }
        }
        return true;
    }

    private void addHull(List<Assertion> learned, boolean upper, String inference) {
        Bound weakest = null;
        Dependencies all = Dependencies.NONE;
        for (int i = 0; i < clauses.size(); i++) {
            Bound bound = ranges.get(i).side(upper);
            if (bound == null) {
                return;
            }
            weakest = weakest == null || weakest.isTighterThan(bound) ? bound : weakest;
            all = all.join(clauses.get(i).dependencies());
        }
        Term term = ranges.get(0).term();
        Term fact = Objects.requireNonNull(weakest).on(upper ? term : Terms.neg(term));
        learned.add(clauses.get(0).derive(inference, fact, all));
    }
}
