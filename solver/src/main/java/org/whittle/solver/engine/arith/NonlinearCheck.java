package org.whittle.solver.engine.arith;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.ArithInferences;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.reals.ConcreteValues;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.theory.Op;

/**
 * Judges the model on products of unknowns and divisions by unknowns. Where a value is wrong it adds a lemma that makes
 * the term linear at the present point, such as {@code x = 3 => x*y = 3*y}. That decides many problems whose factors
 * have few values; after a bounded number of rounds in one check it gives up.
 */
final class NonlinearCheck {
    private static final int ROUNDS_PER_CHECK = 40;

    /** Values can square in each round; lemmas about longer ones would only slow the search down. */
    private static final int MOST_BITS = 1024;

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final ArithTranslator translator;
    private final ConcreteValues valuation;
    private int rounds;
    long lemmas;

    NonlinearCheck(
            TheoryContext context,
            Constraints constraints,
            AssertedBounds bounds,
            ArithTranslator translator,
            ConcreteValues valuation) {
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.translator = translator;
        this.valuation = valuation;
    }

    void beginCheck() {
        rounds = 0;
    }

    /** False if lemmas were added; true if the model is right, or the engine was told that it may not be. */
    boolean accepts() {
        long before = lemmas;
        boolean wrong = false;
        for (int i = translator.nonlinear.size() - 1; i >= 0; i--) {
            Term term = translator.nonlinear.termAt(i);
            Sum[] sums = translator.nonlinear.valueAt(i);
            Rational[] arguments = argumentValues(sums);
            Rational expected = apply(Op.of(term), arguments);
            if (expected != null && !expected.equals(valuation.valueOf(sums[term.arity()]))) {
                wrong = true;
                if (rounds < ROUNDS_PER_CHECK && areShort(arguments)) {
                    refine(term, sums, arguments);
                }
            }
        }
        if (lemmas > before) {
            rounds++;
            return false;
        }
        if (wrong) {
            context.giveUp(Reason.incomplete("nonlinear arithmetic: a product of unknowns or a division by one"));
        }
        return true;
    }

    private Rational[] argumentValues(Sum[] sums) {
        Rational[] values = new Rational[sums.length - 1];
        for (int i = 0; i < values.length; i++) {
            values[i] = valuation.valueOf(sums[i]);
        }
        return values;
    }

    private static boolean areShort(Rational[] values) {
        for (Rational value : values) {
            if (value.numerator().bitLength() + value.denominator().bitLength() > MOST_BITS) {
                return false;
            }
        }
        return true;
    }

    /** The right value; null for a division by zero, which a lemma has defined already. */
    private static @Nullable Rational apply(Op operator, Rational[] arguments) {
        if (operator == ArithOp.MUL) {
            Rational product = Rational.ONE;
            for (Rational factor : arguments) {
                product = product.multiply(factor);
            }
            return product;
        }
        if (arguments[1].isZero()) {
            return null;
        }
        Rational exact = arguments[0].divide(arguments[1]);
        Rational whole = arguments[1].signum() > 0 ? exact.floor() : exact.ceiling();
        if (operator == ArithOp.DIV) {
            return whole;
        }
        if (operator == ArithOp.MOD) {
            return arguments[0].subtract(whole.multiply(arguments[1]));
        }
        return exact;
    }

    private void refine(Term term, Sum[] sums, Rational[] values) {
        Sum result = sums[values.length];
        if (Op.of(term) == ArithOp.MUL) {
            for (int kept = 0; kept < Math.min(values.length, 3); kept++) {
                fixOtherFactors(sums, values, values.length - 1 - kept);
            }
            if (values.length == 2) {
                addSignRule(sums, values);
            }
            return;
        }
        Term linear = term.withArguments(term.argument(0), Terms.number(values[1], term.sort()));
        context.internalize(linear);
        int same = constraints.isZero(result.minus(translator.sumOf(linear)));
        add(SatLiterals.negate(hasValue(sums[1], values[1])), same);
        if (Op.of(term) == ArithOp.MOD) {
            Sum divisor = sums[1];
            Sum modulus = values[1].signum() > 0 ? divisor : divisor.negate();
            add(constraints.atMostZero(modulus), constraints.atLeastZero(result));
            add(constraints.atMostZero(modulus), constraints.belowZero(result.minus(modulus)));
        }
    }

    private void fixOtherFactors(Sum[] sums, Rational[] values, int kept) {
        IntList clause = new IntList();
        Rational coefficient = Rational.ONE;
        for (int i = 0; i < values.length; i++) {
            if (i != kept) {
                coefficient = coefficient.multiply(values[i]);
                clause.add(SatLiterals.negate(hasValue(sums[i], values[i])));
            }
        }
        Sum linear = sums[kept].times(coefficient);
        clause.add(constraints.isZero(sums[values.length].minus(linear)));
        add(clause.toArray());
    }

    /** Factors that keep their present signs give the product its sign. */
    private void addSignRule(Sum[] sums, Rational[] values) {
        if (values[0].isZero() || values[1].isZero()) {
            return;
        }
        Rational first = Rational.of(values[0].signum());
        Rational second = Rational.of(values[1].signum());
        add(
                constraints.atMostZero(sums[0].times(first)),
                constraints.atMostZero(sums[1].times(second)),
                SatLiterals.negate(constraints.atMostZero(sums[values.length].times(first.multiply(second)))));
    }

    private int hasValue(Sum sum, Rational value) {
        return constraints.isZero(sum.plus(value.negate()));
    }

    private void add(int... clause) {
        lemmas++;
        bounds.lemma(ArithInferences.NONLINEAR, clause);
    }
}
