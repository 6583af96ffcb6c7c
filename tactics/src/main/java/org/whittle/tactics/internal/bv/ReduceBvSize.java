package org.whittle.tactics.internal.bv;

import static org.whittle.terms.BitVectors.bitVec;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Assertion;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;

/**
 * Narrows the bit-vector constants whose high bits follow from asserted bounds. At width 32, {@code x < 200} gives
 * {@code x := 0 ++ k} with eight bits in {@code k}, and signed bounds of -3 and 5 give the sign extension of four bits.
 * The bounds stay, over the narrow constant.
 */
public final class ReduceBvSize extends NamedTactic {
    private static final String NAME = "reduce-bv-size";

    public ReduceBvSize() {
        super(NAME, "narrows the bit-vector constants that have bounds");
    }

    /** The values that a constant can have in one reading, signed or unsigned, both ends included. */
    private static final class ValueRange {
        BigInteger low;
        BigInteger high;
        Dependencies lowReason = Dependencies.NONE;
        Dependencies highReason = Dependencies.NONE;

        ValueRange(int width, boolean signed) {
            low = signed ? BigInteger.ONE.shiftLeft(width - 1).negate() : BigInteger.ZERO;
            high = low.add(BigInteger.ONE.shiftLeft(width)).subtract(BigInteger.ONE);
        }

        boolean spansZero() {
            return low.signum() < 0 && high.signum() >= 0;
        }

        /** How many low bits are needed to tell the values apart. */
        int openBits() {
            return spansZero()
                    ? Math.max(low.bitLength(), high.bitLength()) + 1
                    : low.xor(high).bitLength();
        }
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        Goal goal = input.simplified();
        Derivation next = goal.derive();
        Replacer replacer = new Replacer(goal.budget());
        TermMap<ValueRange> ranges = ranges(goal, BitVectorOp.BV_ULT);
        TermMap<ValueRange> signed = ranges(goal, BitVectorOp.BV_SLT);
        for (int i = 0; i < signed.size(); i++) {
            ValueRange rival = ranges.get(signed.termAt(i));
            if (rival == null || signed.valueAt(i).openBits() < rival.openBits()) {
                ranges.put(signed.termAt(i), signed.valueAt(i));
            }
        }
        int narrowed = 0;
        for (int i = 0; i < ranges.size(); i++) {
            ValueRange range = ranges.valueAt(i);
            Term narrow = narrowed(ranges.termAt(i), range, next);
            if (narrow != null) {
                Dependencies reasons = range.lowReason.join(range.highReason);
                next.record(Step.equal((Symbol) ranges.termAt(i).operator(), narrow, reasons));
                replacer.put(ranges.termAt(i), narrow, reasons);
                narrowed++;
            }
        }
        if (narrowed == 0) {
            return goal;
        }
        for (int i = 0; i < goal.size(); i++) {
            next.addSimplified(replacer.replaceIn(goal.assertion(i), NAME));
        }
        goal.count("reduce-bv-size.narrowed", narrowed);
        return next.build();
    }

    private static TermMap<ValueRange> ranges(Goal goal, Op less) {
        TermMap<ValueRange> ranges = new TermMap<>();
        goal.budget().spend(goal.size());
        for (int i = 0; i < goal.size(); i++) {
            Term atom = Connectives.atom(goal.formula(i));
            for (int side = 0; side < 2 && atom.is(less); side++) {
                Term bounded = atom.argument(side);
                if (bounded.isConstant()
                        && Connectives.isFree(bounded, goal)
                        && atom.argument(1 - side).operator() instanceof BitVecValue bound) {
                    ValueRange range = ranges.get(bounded);
                    range = range != null ? range : new ValueRange(bound.width(), less == BitVectorOp.BV_SLT);
                    ranges.put(bounded, range);
                    tighten(
                            range,
                            less == BitVectorOp.BV_SLT ? bound.signed() : bound.unsigned(),
                            side == 0,
                            goal.assertion(i));
                }
            }
        }
        return ranges;
    }

    private static void tighten(ValueRange range, BigInteger bound, boolean constantIsLeft, Assertion assertion) {
        boolean strict = !assertion.formula().is(CoreOp.NOT);
        BigInteger gap = strict ? BigInteger.ONE : BigInteger.ZERO;
        if (constantIsLeft == strict && bound.subtract(gap).compareTo(range.high) < 0) {
            range.high = bound.subtract(gap);
            range.highReason = assertion.dependencies();
        } else if (constantIsLeft != strict && bound.add(gap).compareTo(range.low) > 0) {
            range.low = bound.add(gap);
            range.lowReason = assertion.dependencies();
        }
    }

    private static @Nullable Term narrowed(Term constant, ValueRange range, Derivation next) {
        int width = constant.sort().width();
        // With an empty range, any value shows that the bounds conflict.
        int kept = range.low.compareTo(range.high) >= 0 ? 0 : range.openBits();
        if (kept == 0 || kept >= width) {
            return kept == 0 ? bitVec(range.low, width) : null;
        }
        Term narrow = next.fresh("low", BitVectors.extract(kept - 1, 0, constant));
        return range.spansZero()
                ? BitVectors.signExtend(width - kept, narrow)
                : BitVectors.concat(bitVec(range.low.shiftRight(kept), width - kept), narrow);
    }
}
