package org.whittle.tactics.internal.arith;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.bounds.DifferenceBound;
import org.whittle.tactics.internal.arith.bounds.Hull;
import org.whittle.tactics.internal.arith.bounds.KnownBounds;
import org.whittle.tactics.internal.arith.bounds.TermRange;
import org.whittle.tactics.internal.choices.UpperBound;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermIndex;
import org.whittle.terms.internal.core.CoreOp;

/** The clauses that bound one term, each under a conjunction of Boolean constants and their negations: its guards. */
final class GuardTable {
    /** Covering is tested on the truth table. */
    private static final int MAX_GUARDS = 10;

    private final List<Assertion> clauses = new ArrayList<>();
    private final List<TermRange> ranges = new ArrayList<>();
    private final TermIndex guards = new TermIndex();
    // For each clause, as bits by guard: those that it mentions, and those that must be true for its range to apply.
    private final IntList mentioned = new IntList();
    private final IntList required = new IntList();

    void add(Assertion clause, TermRange range, List<Term> escapes) {
        int mustHold = 0;
        int mustFail = 0;
        for (Term literal : escapes) {
            int guard = guards.intern(Connectives.atom(literal));
            if (guard >= MAX_GUARDS) {
                return;
            }
            mustHold |= literal.is(CoreOp.NOT) ? 1 << guard : 0;
            mustFail |= literal.is(CoreOp.NOT) ? 0 : 1 << guard;
        }
        if ((mustHold & mustFail) == 0) {
            clauses.add(clause);
            ranges.add(range);
            mentioned.add(mustHold | mustFail);
            required.add(mustHold);
        }
    }

    boolean coversAll(Budget budget) {
        for (int assignment = 0; assignment < 1 << guardCount(); assignment++) {
            int clause = firstApplying(assignment);
            budget.spend(1 + clause / 16);
            if (clause == clauses.size()) {
                return false;
            }
        }
        return true;
    }

    int guardCount() {
        return Math.min(MAX_GUARDS, guards.size());
    }

    Term guard(int index) {
        return guards.termAt(index);
    }

    List<Assertion> clauses() {
        return clauses;
    }

    private int firstApplying(int assignment) {
        int clause = 0;
        while (clause < clauses.size() && (assignment & mentioned.get(clause)) != required.get(clause)) {
            clause++;
        }
        return clause;
    }

    /** For a table that covers all: the sum of weighted guards that says just what the clauses do; null if there is none. */
    @Nullable
    Term asLinearSum(Budget budget) {
        Rational[] values = new Rational[clauses.size()];
        for (int clause = 0; clause < values.length; clause++) {
            values[clause] = onlyValue(ranges.get(clause));
            if (values[clause] == null || mentioned.get(clause) != (1 << guardCount()) - 1) {
                return null;
            }
        }
        Rational base = values[firstApplying(0)];
        Rational[] weights = new Rational[guardCount()];
        for (int guard = 0; guard < weights.length; guard++) {
            weights[guard] = values[firstApplying(1 << guard)].subtract(base);
        }
        budget.spend((long) values.length * weights.length);
        for (int clause = 0; clause < values.length; clause++) {
            Rational sum = base;
            for (int guard = 0; guard < weights.length; guard++) {
                sum = (required.get(clause) >> guard & 1) == 0 ? sum : sum.add(weights[guard]);
            }
            if (!sum.equals(values[clause])) {
                return null;
            }
        }
        return sumOf(base, weights, ranges.get(0).term().sort());
    }

    private static @Nullable Rational onlyValue(TermRange range) {
        UpperBound upper = range.upper();
        UpperBound lower = range.lower();
        boolean single = upper != null
                && lower != null
                && !upper.strict()
                && !lower.strict()
                && upper.limit().equals(lower.limit().negate());
        return single ? Objects.requireNonNull(upper).limit() : null;
    }

    private Term sumOf(Rational base, Rational[] weights, Sort sort) {
        List<Term> summands = new ArrayList<>(List.of(Terms.number(base, sort)));
        for (int guard = 0; guard < weights.length; guard++) {
            Term zeroOrOne =
                    Terms.ite(guard(guard), Terms.number(Rational.ONE, sort), Terms.number(Rational.ZERO, sort));
            summands.add(Terms.mul(Terms.number(weights[guard], sort), zeroOrOne));
        }
        return Terms.add(summands);
    }

    Assertion derive(String inference, Term fact) {
        Dependencies all = Dependencies.NONE;
        for (Assertion clause : clauses) {
            all = all.join(clause.dependencies());
        }
        return clauses.get(0).derive(inference, fact, all);
    }

    /** For a table that covers all: adds the bounds that every clause gives the term. */
    void addHull(List<Assertion> learned, String inference, Budget budget) {
        Hull hull = new Hull(budget);
        for (TermRange range : ranges) {
            KnownBounds row = new KnownBounds(budget);
            row.assume(range);
            hull.add(row);
        }
        for (DifferenceBound bound : hull.bounds()) {
            learned.add(derive(inference, bound.formula()));
        }
    }
}
