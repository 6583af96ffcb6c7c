package org.whittle.solver.engine.fp;

import java.util.*;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.fp.blasting.Unpacked;
import org.whittle.tactics.internal.fp.blasting.Word;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.model.FloatValue;

/**
 * A costly operation whose result is a free float, and the laws that stand in for its circuit. Each is of linear size.
 * They speak of classes, signs, exponents and monotonicity, since rounding keeps those.
 */
final class AbstractResult {
    /** A factor with no more set bits than this costs a few adders. */
    private static final int FEW_BITS = 3;

    /** Below this, as at 16 bits, a circuit costs little more than its laws. */
    private static final int LEAST_PRECISION = 12;

    final Term term;
    final Unpacked result;
    /** The arguments that are floats. */
    final Unpacked[] operands;
    /** How often it has been refined. That only paces the refinement, so a pop need not undo it. */
    int refinements;

    private final FloatOp op;
    /** Null if the operator has none. */
    private final @Nullable Word mode;

    AbstractResult(Term term, @Nullable Word mode, Unpacked[] operands, Unpacked result) {
        this.term = term;
        this.op = (FloatOp) term.family();
        this.mode = mode;
        this.operands = operands;
        this.result = result;
    }

    /** A sum is cheap, but its circuit hides that it is monotone. */
    static boolean isWorthIt(Term term) {
        if (!(term.family() instanceof FloatOp op)
                || !term.sort().isFloat()
                || term.sort().significandWidth() < LEAST_PRECISION) {
            return false;
        }
        if (op == FloatOp.FP_MUL) {
            return !(term.argument(2).operator() instanceof FloatValue factor
                    && factor.significand().bitCount() <= FEW_BITS);
        }
        return op == FloatOp.FP_DIV
                || op == FloatOp.FP_SQRT
                || op == FloatOp.FP_FMA
                || op == FloatOp.FP_REM
                || op == FloatOp.FP_ADD;
    }

    /** When the result is NaN, and what follows from the signs and from operands that are zero or infinite. */
    Word classLaw() {
        Unpacked left = operands[0];
        Unpacked right = operands[Math.min(1, operands.length - 1)];
        Word either = left.nan().or(right.nan());
        Word opposite = left.negative().xor(right.negative());
        Word infinite = left.infinite().or(right.infinite());
        Word zero = left.zero().or(right.zero());
        return switch (op) {
            case FP_MUL -> classes(either.or(infinite.and(zero)), infinite, zero, opposite);
            case FP_DIV ->
                classes(
                        either.or(left.zero().and(right.zero()))
                                .or(left.infinite().and(right.infinite())),
                        left.infinite().or(right.zero()),
                        left.zero().or(right.infinite()),
                        opposite);
            case FP_SQRT ->
                classes(either.or(left.negative().without(zero)), infinite, zero, left.negative())
                        .and(left.isOrdinary().without(left.negative()).implies(result.isOrdinary()));
            case FP_REM ->
                result.nan().same(either.or(left.infinite()).or(right.zero())).without(result.infinite());
            case FP_ADD -> sumClasses(left.nan(), left.infinite(), left.negative(), right);
            default -> sumClasses(either.or(infinite.and(zero)), infinite, opposite, operands[2]);
        };
    }

    private Word classes(Word nan, Word infinite, Word zero, Word negative) {
        Word ofNumber = infinite.implies(result.infinite())
                .and(zero.implies(result.zero()))
                .and(negative.same(result.negative()));
        return result.nan().same(nan).and(nan.or(ofNumber));
    }

    /** For the sum of an addend and an exact number of which this much is known. */
    private Word sumClasses(Word nan, Word infinite, Word negative, Unpacked addend) {
        Word agree = negative.same(addend.negative());
        Word isNaN = nan.or(addend.nan()).or(infinite.and(addend.infinite()).without(agree));
        Word sign = agree.or(infinite)
                .implies(result.negative().same(negative))
                .and(addend.infinite().implies(result.same(addend)));
        return result.nan().same(isNaN).and(isNaN.or(sign.and(infinite.implies(result.infinite()))));
    }

    /** The laws that are added when an assignment breaks them. */
    List<Word> laws() {
        Unpacked one = Unpacked.constant(FloatOrder.one(term.sort()), result.nan());
        Unpacked left = operands[0];
        Unpacked right = operands[Math.min(1, operands.length - 1)];
        Word half = left.exponent()
                .slice(1, left.exponent().width() - 1)
                .signedAt(exponent(left).width());
        List<Word> laws =
                switch (op) {
                    case FP_MUL ->
                        List.of(
                                exponentIn(exponent(left).plus(exponent(right)), 0, 1),
                                follows(one, right, left),
                                follows(one, left, right));
                    case FP_DIV ->
                        List.of(
                                exponentIn(exponent(left).minus(exponent(right)), -1, 0),
                                follows(right, one, left),
                                follows(right, left, one));
                    case FP_SQRT -> List.of(exponentIn(half, 0, 1), follows(one, left, one), follows(left, one, left));
                    case FP_REM ->
                        List.of(
                                left.isSmallerThan(result).not(),
                                result.exponent().signedLess(right.exponent()),
                                right.infinite()
                                        .or(exponent(left).plus(1).signedLess(exponent(right)))
                                        .implies(result.same(left)),
                                result.zero().implies(result.negative().same(left.negative())));
                    case FP_ADD ->
                        List.of(
                                movesFrom(left, right.negative(), right.zero()),
                                movesFrom(right, left.negative(), left.zero()),
                                result.zero().implies(left.abs().same(right.abs())),
                                staysNear(left, right),
                                staysNear(right, left));
                    default ->
                        List.of(movesFrom(
                                operands[2],
                                left.negative().xor(right.negative()),
                                left.zero().or(right.zero())));
                };
        List<Word> guarded = new ArrayList<>();
        for (Word law : laws) {
            guarded.add(result.nan().or(law));
        }
        return guarded;
    }

    private static Word exponent(Unpacked number) {
        return number.exponent().signedAt(number.exponent().width() + 2);
    }

    /** Unless it underflows or overflows, the result's exponent is this near to an estimate. */
    private Word exponentIn(Word estimate, int below, int above) {
        Sort sort = term.sort();
        Word own = exponent(result);
        Word least = estimate.plus(below);
        Word notTooLow = own.signedLess(least)
                .not()
                .or(least.signedLess(FloatSort.lowestExponent(sort)))
                .or(own.is(FloatSort.maxExponent(sort)))
                .or(result.infinite());
        Word notTooHigh =
                estimate.plus(above).signedLess(own).not().or(own.signedLess(FloatSort.minExponent(sort) + 1L));
        return operands[0]
                .isOrdinary()
                .and(operands[operands.length - 1].isOrdinary())
                .implies(notTooLow.and(notTooHigh));
    }

    /** If one magnitude is at most another, the result's is at least that of a mark; and the same the other way round. */
    private Word follows(Unpacked first, Unpacked second, Unpacked mark) {
        return result.isSmallerThan(mark)
                .implies(second.isSmallerThan(first))
                .and(mark.isSmallerThan(result).implies(first.isSmallerThan(second)));
    }

    /** A sum has at most the exponent after its larger operand's, and if that is well ahead, at least the one before. */
    private Word staysNear(Unpacked larger, Unpacked other) {
        Word notTooHigh = exponent(larger).plus(1).signedLess(exponent(result)).implies(larger.isSmallerThan(other));
        Word isAhead = exponent(other).plus(1).signedLess(exponent(larger));
        return notTooHigh.and(isAhead.implies(exponent(result)
                .plus(1)
                .signedLess(exponent(larger))
                .not()
                .and(result.negative().same(larger.negative()))));
    }

    private Word movesFrom(Unpacked start, Word downwards, Word byNothing) {
        return result.less(start)
                .implies(downwards.without(byNothing))
                .and(start.less(result).implies(downwards.or(byNothing).not()));
    }

    /**
     * That this result is at most the other's, if the operands are so placed; the other's first two may be swapped. For an
     * operator that is not monotone, it is that equal operands give equal results.
     */
    Word lawWith(AbstractResult other, boolean swapped) {
        Word premise = mode != null && other.mode != null
                ? mode.same(other.mode)
                : result.nan().truth(true);
        for (int i = 0; i < operands.length; i++) {
            Unpacked theirs = other.operands[swapped && i < 2 ? 1 - i : i];
            premise = premise.and(
                    switch (op) {
                        case FP_MUL, FP_SQRT ->
                            theirs.isSmallerThan(operands[i]).not();
                        case FP_DIV ->
                            (i == 0 ? theirs.isSmallerThan(operands[i]) : operands[i].isSmallerThan(theirs)).not();
                        case FP_ADD -> theirs.precedes(operands[i]).not();
                        default -> theirs.same(operands[i]);
                    });
        }
        if (op == FloatOp.FP_REM || op == FloatOp.FP_FMA) {
            return premise.implies(result.same(other.result));
        }
        premise = premise.and(result.comparesWith(other.result));
        return op == FloatOp.FP_ADD
                ? premise.implies(other.result.precedes(result).not())
                : premise.and(result.negative().same(other.result.negative()))
                        .implies(other.result.isSmallerThan(result).not());
    }

    boolean commutes() {
        return op == FloatOp.FP_MUL || op == FloatOp.FP_ADD || op == FloatOp.FP_FMA;
    }
}
