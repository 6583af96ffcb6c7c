package org.whittle.rewriter.internal.rules.fp;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Floats;
import org.whittle.terms.Term;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.model.FloatValue;

/** The code of the rules for operators that give floats. In a simplified sum or product, a literal is second. */
final class FloatArithmeticRules {
    private FloatArithmeticRules() {}

    static @Nullable FloatValue literal(Term term) {
        return term.operator() instanceof FloatValue value ? value : null;
    }

    static Term subtraction(Term term) {
        return Floats.fpAdd(term.argument(0), term.argument(1), Floats.fpNeg(term.argument(2)));
    }

    static @Nullable Term ofNaN(Term term) {
        for (int i = 0; i < term.arity(); i++) {
            if (term.argument(i).operator() instanceof FloatValue value && value.isNaN()) {
                return term.argument(i);
            }
        }
        return null;
    }

    static @Nullable Term ordered(Term term) {
        Term left = term.argument(1);
        Term right = term.argument(2);
        if (left.isValue() == right.isValue() ? left.compareTo(right) <= 0 : right.isValue()) {
            return null;
        }
        Term[] swapped = term.argumentArray();
        swapped[1] = right;
        swapped[2] = left;
        return term.withArguments(swapped);
    }

    /** Opposite zeros add up to the positive one, except towards the negative infinity. So the other is neutral. */
    static @Nullable Term sum(Term term) {
        Term mode = term.argument(0);
        Term left = term.argument(1);
        if (left == term.argument(2)) {
            return Floats.fpMul(
                    mode, left, FloatOrder.powerOfTwo(left.sort(), 1).term());
        }
        FloatValue right = literal(term.argument(2));
        return right != null && right.isZero() && mode.isValue() && right.isNegative() != (mode == Floats.RTN)
                ? left
                : null;
    }

    static @Nullable Term byOne(Term term) {
        FloatValue right = literal(term.argument(2));
        if (right == null || !right.abs().equals(FloatOrder.one(right.sort()))) {
            return null;
        }
        return right.isNegative() ? Floats.fpNeg(term.argument(1)) : term.argument(1);
    }

    static @Nullable Term fusedByOne(Term term) {
        Term product = byOne(term);
        return product == null ? null : Floats.fpAdd(term.argument(0), product, term.argument(3));
    }

    static @Nullable Term byPowerOfTwo(Term term) {
        FloatValue divisor = literal(term.argument(2));
        if (divisor == null || !divisor.isFinite() || divisor.significand().bitCount() != 1) {
            return null;
        }
        FloatValue reciprocal = FloatOrder.powerOfTwo(
                divisor.sort(), -(divisor.scale() + divisor.significand().bitLength() - 1L));
        return reciprocal.isFinite() && !reciprocal.isZero()
                ? Floats.fpMul(
                        term.argument(0),
                        term.argument(1),
                        reciprocal.withSign(divisor.isNegative()).term())
                : null;
    }

    /** Two signs cancel, and a literal takes one in. A single one passes only a mode that treats both signs alike. */
    static @Nullable Term signsOutwards(Term term) {
        Term mode = term.argument(0);
        Term left = term.argument(1);
        Term right = term.argument(2);
        if (!left.is(FloatOp.FP_NEG) && !right.is(FloatOp.FP_NEG)) {
            return null;
        }
        Term oppositeLeft = opposite(left);
        Term oppositeRight = opposite(right);
        if (oppositeLeft != null && oppositeRight != null) {
            return term.withArguments(mode, oppositeLeft, oppositeRight);
        }
        return mode == Floats.RNE || mode == Floats.RNA || mode == Floats.RTZ
                ? Floats.fpNeg(term.withArguments(
                        mode,
                        oppositeLeft != null ? oppositeLeft : left,
                        oppositeRight != null ? oppositeRight : right))
                : null;
    }

    /** The negation of a negation or a literal. */
    static @Nullable Term opposite(Term term) {
        FloatValue value = literal(term);
        return value != null ? value.negate().term() : term.is(FloatOp.FP_NEG) ? term.argument(0) : null;
    }

    static @Nullable Term extreme(Term term) {
        Term left = term.argument(0);
        Term nan = ofNaN(term);
        return left == term.argument(1) || nan == left ? term.argument(1) : nan != null ? left : null;
    }
}
