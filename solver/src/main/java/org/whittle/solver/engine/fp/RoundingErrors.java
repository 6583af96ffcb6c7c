package org.whittle.solver.engine.fp;

import static org.whittle.terms.Floats.*;
import static org.whittle.terms.Terms.*;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.model.FloatValue;

/** Bounds the real of a result by the reals of its operands, where the operation is linear in those. */
final class RoundingErrors {
    /** Past this, the least subnormal is too long a number for simplex. */
    private static final int WIDEST_EXPONENT = 15;

    private RoundingErrors() {}

    /** A valid formula, whose conversions have been internalised; null if there is none for this float. */
    static @Nullable Term lemma(Term number, TheoryContext context) {
        Sort sort = number.sort();
        Term exact = sort.exponentWidth() > WIDEST_EXPONENT ? null : exact(number, context);
        if (exact == null) {
            return null;
        }
        Term real = fpToReal(number);
        if (!(number.family() instanceof FloatOp op && op.rounds())
                || (op == FloatOp.FP_FROM_FLOAT
                        && FloatSort.includes(sort, number.argument(1).sort()))) {
            return implies(isFinite(number), eq(real, exact));
        }
        boolean isNearest = number.argument(0) == RNE || number.argument(0) == RNA;
        Term relative = mul(real(powerOfTwo((isNearest ? 0 : 1) - sort.significandWidth())), abs(exact));
        boolean isSum = op == FloatOp.FP_ADD || op == FloatOp.FP_SUB;
        Term error = isSum ? relative : add(relative, real(powerOfTwo(FloatSort.lowestExponent(sort))));
        // The largest value also stands for overflows.
        Term isInRange = fpLt(fpAbs(number), FloatOrder.largest(sort).term());
        return implies(isInRange, and(le(real, add(exact, error)), le(sub(exact, error), real)));
    }

    private static @Nullable Term exact(Term number, TheoryContext context) {
        if (number.is(CoreOp.ITE)) {
            return ite(number.argument(0), operand(number, 1, context), operand(number, 2, context));
        }
        if (!(number.family() instanceof FloatOp op)) {
            return null;
        }
        boolean byLiteral = number.arity() == 3
                && number.argument(2).operator() instanceof FloatValue value
                && value.isFinite()
                && !value.isZero();
        return switch (op) {
            case FP_NEG -> neg(operand(number, 0, context));
            case FP_ABS -> abs(operand(number, 0, context));
            case FP_ADD -> add(operand(number, 1, context), operand(number, 2, context));
            case FP_SUB -> sub(operand(number, 1, context), operand(number, 2, context));
            case FP_MUL -> byLiteral ? mul(operand(number, 2, context), operand(number, 1, context)) : null;
            case FP_DIV -> byLiteral ? realDiv(operand(number, 1, context), operand(number, 2, context)) : null;
            case FP_FROM_FLOAT -> operand(number, 1, context);
            case FP_FROM_REAL -> number.argument(1);
            // The lemmas at single values define any operator, so one that is missing here only gets no shortcut.
            default -> null;
        };
    }

    private static Term operand(Term number, int position, TheoryContext context) {
        if (number.argument(position).operator() instanceof FloatValue value && value.hasRational()) {
            return real(value.rational());
        }
        Term real = fpToReal(number.argument(position));
        context.internalize(real);
        return real;
    }

    static Rational powerOfTwo(int exponent) {
        Rational power = Rational.of(BigInteger.ONE.shiftLeft(Math.abs(exponent)));
        return exponent < 0 ? power.reciprocal() : power;
    }
}
