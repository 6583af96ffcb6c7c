package org.whittle.rewriter.internal.rules.fp;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Floats;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.fp.FloatOp;

/** The code of the rules that tell the class or the sign of a result from its one operand. */
final class FloatClassRules {
    private FloatClassRules() {}

    static @Nullable Term ofSign(Term test) {
        Term signed = test.argument(0);
        if (!signed.is(FloatOp.FP_NEG) && !signed.is(FloatOp.FP_ABS)) {
            return null;
        }
        Term number = signed.argument(0);
        if (!isAboutSign(test)) {
            return test.withArguments(number);
        }
        boolean negative = test.is(FloatOp.FP_IS_NEGATIVE);
        if (signed.is(FloatOp.FP_NEG)) {
            return negative ? Floats.isPositive(number) : Floats.isNegative(number);
        }
        return negative ? Terms.FALSE : Terms.not(Floats.isNaN(number));
    }

    private static boolean isAboutSign(Term test) {
        return test.is(FloatOp.FP_IS_NEGATIVE) || test.is(FloatOp.FP_IS_POSITIVE);
    }

    static @Nullable Term ofResult(Term test) {
        Term result = test.argument(0);
        if (!(result.family() instanceof FloatOp op)) {
            return null;
        }
        Term operand = result.argument(result.arity() - 1);
        return isImpossible(test, result, op)
                ? Terms.FALSE
                : isInherited(test, result, op) ? test.withArguments(operand) : null;
    }

    private static boolean isSquare(Term result) {
        return result.is(FloatOp.FP_MUL) && result.argument(1) == result.argument(2);
    }

    private static boolean isImpossible(Term test, Term result, FloatOp op) {
        boolean ofVector = op == FloatOp.FP_FROM_SBV || op == FloatOp.FP_FROM_UBV;
        return (test.is(FloatOp.FP_IS_NAN) && (ofVector || op == FloatOp.FP_FROM_REAL))
                || (test.is(FloatOp.FP_IS_SUBNORMAL) && (ofVector || op == FloatOp.FP_ROUND_TO_INTEGRAL))
                || (test.is(FloatOp.FP_IS_NEGATIVE) && (op == FloatOp.FP_FROM_UBV || isSquare(result)))
                || (test.is(FloatOp.FP_IS_INFINITE) && op == FloatOp.FP_REM);
    }

    private static boolean isInherited(Term test, Term result, FloatOp op) {
        boolean onlyRounds = op == FloatOp.FP_FROM_FLOAT || op == FloatOp.FP_ROUND_TO_INTEGRAL;
        boolean widens = FloatConversionRules.beforeWidening(result) != null;
        return (test.is(FloatOp.FP_IS_NAN) && (onlyRounds || isSquare(result)))
                || (isAboutSign(test) && onlyRounds)
                || (test.is(FloatOp.FP_IS_ZERO) && (widens || op == FloatOp.FP_SQRT))
                || (test.is(FloatOp.FP_IS_INFINITE) && widens);
    }
}
