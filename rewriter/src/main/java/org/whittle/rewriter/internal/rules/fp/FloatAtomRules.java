package org.whittle.rewriter.internal.rules.fp;

import static org.whittle.rewriter.internal.rules.fp.FloatArithmeticRules.literal;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Floats;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.fp.ExactArithmetic;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;

/**
 * The code of the rules for comparisons. With a literal, only {@code fp.leq} is left. A negated comparison is not the
 * converse one, since NaN fails both.
 */
final class FloatAtomRules {
    private FloatAtomRules() {}

    static Term turned(Term atom) {
        return (atom.is(FloatOp.FP_GT) ? FloatOp.FP_LT : FloatOp.FP_LEQ).apply(atom.argument(1), atom.argument(0));
    }

    static @Nullable Term withItself(Term atom) {
        if (atom.argument(0) != atom.argument(1)) {
            return null;
        }
        return atom.is(FloatOp.FP_LT) ? Terms.FALSE : Terms.not(Floats.isNaN(atom.argument(0)));
    }

    static @Nullable Term withLiteral(Term atom) {
        boolean isUpper = atom.argument(1).isValue();
        FloatValue bound = literal(atom.argument(isUpper ? 1 : 0));
        Term other = atom.argument(isUpper ? 0 : 1);
        if (bound == null || bound.isNaN()) {
            return bound == null ? null : Terms.FALSE;
        }
        if (atom.is(FloatOp.FP_EQ)) {
            return bound.isZero() ? Floats.isZero(other) : Terms.eq(other, bound.term());
        }
        boolean admitsLeast = bound.isInfinite() && bound.isNegative() == isUpper;
        if (atom.is(FloatOp.FP_LT)) {
            FloatValue start = bound.isZero() ? bound.withSign(isUpper) : bound;
            return admitsLeast
                    ? Terms.FALSE
                    : bounded(other, isUpper ? FloatOrder.previous(start) : FloatOrder.next(start), isUpper);
        }
        if (bound.isInfinite()) {
            return admitsLeast ? Terms.eq(other, bound.term()) : Terms.not(Floats.isNaN(other));
        }
        return bounded(other, bound.isZero() ? bound.abs() : bound, isUpper);
    }

    private static Term bounded(Term number, FloatValue bound, boolean isUpper) {
        return isUpper ? Floats.fpLe(number, bound.term()) : Floats.fpLe(bound.term(), number);
    }

    static @Nullable Term negated(Term atom) {
        if (!atom.argument(0).is(FloatOp.FP_NEG) && !atom.argument(1).is(FloatOp.FP_NEG)) {
            return null;
        }
        Term left = FloatArithmeticRules.opposite(atom.argument(0));
        Term right = FloatArithmeticRules.opposite(atom.argument(1));
        return left == null || right == null ? null : atom.withArguments(right, left);
    }

    static @Nullable Term widened(Term atom) {
        Term left = FloatConversionRules.beforeWidening(atom.argument(0));
        Term right = FloatConversionRules.beforeWidening(atom.argument(1));
        if (left != null && right != null) {
            return left.sort() == right.sort() ? atom.withArguments(left, right) : null;
        }
        Term narrow = left != null ? left : right;
        FloatValue bound = literal(atom.argument(left != null ? 1 : 0));
        if (narrow == null || bound == null || !atom.is(FloatOp.FP_LEQ)) {
            return null;
        }
        RoundingModeValue inwards =
                left != null ? RoundingModeValue.TOWARD_NEGATIVE : RoundingModeValue.TOWARD_POSITIVE;
        return bounded(narrow, ExactArithmetic.convert(narrow.sort(), inwards, bound), left != null);
    }

    static @Nullable Term ordered(Term atom) {
        return atom.is(FloatOp.FP_EQ) && atom.argument(0).compareTo(atom.argument(1)) > 0
                ? atom.withArguments(atom.argument(1), atom.argument(0))
                : null;
    }
}
