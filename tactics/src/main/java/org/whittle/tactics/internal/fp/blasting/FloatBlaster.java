package org.whittle.tactics.internal.fp.blasting;

import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.OpenResults;
import org.whittle.terms.internal.theory.Theory;

/**
 * Gives one application its circuit. The subclass walks the terms, and supplies the arguments and the {@link
 * OpenResults#choices}. A conversion to or from a real has no circuit.
 */
public abstract class FloatBlaster {
    /** The word of a formula, a vector or a rounding mode. */
    protected abstract Word word(Term term);

    protected abstract Unpacked number(Term term);

    /** Whether the term is an operator of floats that has a circuit, or an equation or a choice in one of their sorts. */
    public static boolean hasCircuit(Term term) {
        if (term.family() instanceof FloatOp op) {
            return op != FloatOp.FP_FROM_REAL && op != FloatOp.FP_TO_REAL;
        }
        return (term.is(CoreOp.EQ) || term.is(CoreOp.ITE))
                && Theory.of(term.argument(1).sort()) == Theory.FP;
    }

    private Unpacked operand(Term term, int position) {
        return number(term.argument(position));
    }

    private ModeWord mode(Term term) {
        return new ModeWord(word(term.argument(0)));
    }

    /** The circuit of a float. */
    public final Unpacked numberCircuit(Term term) {
        if (term.is(CoreOp.ITE)) {
            return operand(term, 1).ifElse(word(term.argument(0)), operand(term, 2));
        }
        Sort sort = term.sort();
        FloatOp op = (FloatOp) term.family();
        return switch (op) {
            case FP_FROM_FIELDS ->
                Unpacked.ofPattern(
                        sort,
                        word(term.argument(0)).append(word(term.argument(1))).append(word(term.argument(2))));
            case FP_FROM_BITS -> Unpacked.ofPattern(sort, word(term.argument(0)));
            case FP_FROM_FLOAT -> ConversionCircuits.toFormat(sort, mode(term), operand(term, 1));
            case FP_FROM_SBV, FP_FROM_UBV ->
                ConversionCircuits.fromVector(sort, mode(term), word(term.argument(1)), op == FloatOp.FP_FROM_SBV);
            case FP_ABS -> operand(term, 0).abs();
            case FP_NEG -> operand(term, 0).negate();
            case FP_ADD -> ArithmeticCircuits.add(mode(term), operand(term, 1), operand(term, 2));
            case FP_SUB ->
                ArithmeticCircuits.add(
                        mode(term), operand(term, 1), operand(term, 2).negate());
            case FP_MUL -> ArithmeticCircuits.multiply(mode(term), operand(term, 1), operand(term, 2));
            case FP_DIV -> ArithmeticCircuits.divide(mode(term), operand(term, 1), operand(term, 2));
            case FP_FMA ->
                ArithmeticCircuits.fusedMultiplyAdd(mode(term), operand(term, 1), operand(term, 2), operand(term, 3));
            case FP_SQRT -> ArithmeticCircuits.squareRoot(mode(term), operand(term, 1));
            case FP_REM -> RemainderCircuit.of(operand(term, 0), operand(term, 1), RemainderCircuit.stages(sort));
            case FP_ROUND_TO_INTEGRAL -> Unrounded.of(operand(term, 1)).roundedToIntegral(sort, mode(term));
            case FP_MIN, FP_MAX -> extreme(term);
            case FP_LEQ,
                    FP_LT,
                    FP_GEQ,
                    FP_GT,
                    FP_EQ,
                    FP_IS_NORMAL,
                    FP_IS_SUBNORMAL,
                    FP_IS_ZERO,
                    FP_IS_INFINITE,
                    FP_IS_NAN,
                    FP_IS_NEGATIVE,
                    FP_IS_POSITIVE,
                    FP_FROM_REAL,
                    FP_TO_UBV,
                    FP_TO_SBV,
                    FP_TO_REAL,
                    FP_TO_BITS -> throw noCircuit(term);
        };
    }

    private Unpacked extreme(Term term) {
        Unpacked left = operand(term, 0);
        Unpacked right = operand(term, 1);
        Word leftWins = term.is(FloatOp.FP_MIN) ? left.less(right) : right.less(left);
        Unpacked result = left.ifElse(leftWins.or(right.nan()), right);
        List<Term> choices = OpenResults.choices(term);
        if (choices.isEmpty()) {
            return result;
        }
        Word isOpen = left.zero().and(right.zero()).and(left.negative().xor(right.negative()));
        Word chosen = left.negative()
                .choose(
                        number(choices.get(1)).negative(),
                        number(choices.get(0)).negative());
        return result.withSign(isOpen.choose(chosen, result.negative()));
    }

    /** The circuit of a formula, a vector or a rounding mode. */
    public final Word wordCircuit(Term term) {
        if (term.is(CoreOp.ITE)) {
            return word(term.argument(0)).choose(word(term.argument(1)), word(term.argument(2)));
        }
        if (term.is(CoreOp.EQ)) {
            return term.argument(0).sort().isFloat()
                    ? operand(term, 0).same(operand(term, 1))
                    : word(term.argument(0)).same(word(term.argument(1)));
        }
        Unpacked last = operand(term, term.arity() - 1);
        return switch ((FloatOp) term.family()) {
            case FP_LEQ -> operand(term, 0).atMost(last);
            case FP_LT -> operand(term, 0).less(last);
            case FP_GEQ -> last.atMost(operand(term, 0));
            case FP_GT -> last.less(operand(term, 0));
            case FP_EQ -> operand(term, 0).equal(last);
            case FP_IS_NORMAL -> last.isNormal();
            case FP_IS_SUBNORMAL -> last.isSubnormal();
            case FP_IS_ZERO -> last.zero();
            case FP_IS_INFINITE -> last.infinite();
            case FP_IS_NAN -> last.nan();
            case FP_IS_NEGATIVE -> last.negative();
            case FP_IS_POSITIVE -> last.negate().negative();
            case FP_TO_UBV, FP_TO_SBV -> integer(term, last);
            case FP_TO_BITS -> pattern(term, last);
            case FP_FROM_FIELDS,
                    FP_FROM_BITS,
                    FP_FROM_FLOAT,
                    FP_FROM_SBV,
                    FP_FROM_UBV,
                    FP_FROM_REAL,
                    FP_ABS,
                    FP_NEG,
                    FP_ADD,
                    FP_SUB,
                    FP_MUL,
                    FP_DIV,
                    FP_FMA,
                    FP_SQRT,
                    FP_REM,
                    FP_ROUND_TO_INTEGRAL,
                    FP_MIN,
                    FP_MAX,
                    FP_TO_REAL -> throw noCircuit(term);
        };
    }

    private Word integer(Term term, Unpacked number) {
        ConversionCircuits.Whole whole =
                ConversionCircuits.toVector(term.sort().width(), mode(term), number, term.is(FloatOp.FP_TO_SBV));
        return whole.fits()
                .choose(whole.vector(), word(OpenResults.choices(term).get(0)));
    }

    private Word pattern(Term term, Unpacked number) {
        Word chosen = word(OpenResults.choices(term).get(0));
        int fractionWidth = number.fraction().width();
        Word isAdmitted = chosen.slice(fractionWidth, number.sort().exponentWidth())
                .is(-1)
                .and(chosen.low(fractionWidth).any());
        return number.nan().and(isAdmitted).choose(chosen, number.pattern());
    }

    private static IllegalArgumentException noCircuit(Term term) {
        return new IllegalArgumentException("'" + term.operator() + "' has no circuit of this kind");
    }
}
