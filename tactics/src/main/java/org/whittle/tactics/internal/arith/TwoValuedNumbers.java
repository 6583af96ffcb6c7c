package org.whittle.tactics.internal.arith;

import static org.whittle.tactics.TacticParameters.LIA2CARD_MIN_SUMMANDS;

import java.util.Objects;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.NumberValue;

/**
 * Replaces the numbers that can take two values, and are added up with others of their kind, by choices on fresh
 * Booleans: {@code 0 <= x <= 1} gives {@code x := ite(k, 1, 0)}. The engine then propagates their sums as counts.
 */
public final class TwoValuedNumbers extends NamedTactic {
    private static final String NAME = "lia2card";

    public TwoValuedNumbers() {
        super(NAME, "replaces numbers with two values, in sums of such, by choices on Booleans", LIA2CARD_MIN_SUMMANDS);
    }

    /** A value that a constant cannot pass, and the assertion that says so. */
    private static final class End {
        final Rational value;
        final Dependencies reason;

        End(Rational value, Dependencies reason) {
            this.value = value;
            this.reason = reason;
        }
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        if (!input.uses(Feature.INTEGERS) && !input.uses(Feature.REALS)) {
            return skip(input, "there are no numbers");
        }
        Goal goal = input.simplified();
        TermMap<End[]> pairs = pairsOfValues(goal);
        int least = values.get(LIA2CARD_MIN_SUMMANDS);
        TermSet counted = pairs.isEmpty() || pairs.size() < least ? new TermSet() : counted(goal, pairs, least);
        if (counted.isEmpty()) {
            return skip(goal, "no sum is over numbers with two values");
        }
        Derivation next = goal.derive();
        Replacer replacer = new Replacer(goal.budget());
        for (int i = 0; i < pairs.size(); i++) {
            Term constant = pairs.termAt(i);
            End[] ends = pairs.valueAt(i);
            Term high = NumberValue.of(ends[1].value, constant.sort()).apply();
            Term low = NumberValue.of(ends[0].value, constant.sort()).apply();
            if (counted.contains(constant)) {
                Term choice = Terms.ite(next.fresh("high", Terms.eq(constant, high)), high, low);
                Dependencies reasons = ends[0].reason.join(ends[1].reason);
                next.record(Step.equal((Symbol) constant.operator(), choice, reasons));
                replacer.put(constant, choice, reasons);
            }
        }
        for (int i = 0; i < goal.size(); i++) {
            next.addSimplified(replacer.replaceIn(goal.assertion(i), NAME));
        }
        goal.count("lia2card.replaced", counted.size());
        return next.build();
    }

    private static TermMap<End[]> pairsOfValues(Goal goal) {
        TermMap<End[]> pairs = new TermMap<>();
        TermMap<End[]> bounds = new TermMap<>();
        goal.budget().spend(goal.size());
        for (int i = 0; i < goal.size(); i++) {
            Term formula = goal.formula(i);
            Term atom = Connectives.atom(formula);
            Dependencies reason = goal.assertion(i).dependencies();
            if (compares(atom, ArithOp.LE, goal) && atom.argument(0).sort() == Sort.INT) {
                End[] ends = bounds.containsKey(atom.argument(0)) ? bounds.get(atom.argument(0)) : new End[2];
                bounds.put(atom.argument(0), Objects.requireNonNull(ends));
                tighten(ends, atom == formula, numberIn(atom), reason);
                if (ends[0] != null
                        && ends[1] != null
                        && ends[1].value.subtract(ends[0].value).isOne()) {
                    pairs.put(atom.argument(0), ends.clone());
                }
            } else if (formula.is(CoreOp.OR) && formula.arity() == 2) {
                Term one = formula.argument(0);
                Term other = formula.argument(1);
                if (compares(one, CoreOp.EQ, goal)
                        && compares(other, CoreOp.EQ, goal)
                        && one.argument(0) == other.argument(0)) {
                    pairs.put(
                            one.argument(0),
                            new End[] {new End(numberIn(one), reason), new End(numberIn(other), reason)});
                }
            }
        }
        return pairs;
    }

    private static void tighten(End[] ends, boolean upper, Rational atMost, Dependencies reason) {
        End end = new End(upper ? atMost : atMost.add(Rational.ONE), reason);
        int side = upper ? 1 : 0;
        if (ends[side] == null || (end.value.compareTo(ends[side].value) < 0) == upper) {
            ends[side] = end;
        }
    }

    private static boolean compares(Term atom, Op op, Goal goal) {
        return atom.is(op)
                && atom.argument(0).isConstant()
                && atom.argument(1).operator() instanceof NumberValue
                && Connectives.isFree(atom.argument(0), goal);
    }

    private static Rational numberIn(Term atom) {
        return ((NumberValue) atom.argument(1).operator()).rational();
    }

    /** The constants that are summands, provided that some sum has enough of them. */
    private static TermSet counted(Goal goal, TermMap<End[]> pairs, int least) {
        TermSet counted = new TermSet();
        boolean anyIsLong = false;
        for (Term sum : GoalSubterms.using(goal.uses(Feature.INTEGERS) ? Feature.INTEGERS : Feature.REALS, goal)
                .bottomUp()) {
            int found = 0;
            for (int i = 0; sum.is(ArithOp.ADD) && i < sum.arity(); i++) {
                Term summand = sum.argument(i);
                Term constant = summand.is(ArithOp.MUL) && summand.arity() == 2 ? summand.argument(1) : summand;
                if (pairs.containsKey(constant)) {
                    counted.add(constant);
                    found++;
                }
            }
            anyIsLong |= found >= least;
        }
        return anyIsLong ? counted : new TermSet();
    }
}
