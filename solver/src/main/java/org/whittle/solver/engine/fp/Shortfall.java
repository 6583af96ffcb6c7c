package org.whittle.solver.engine.fp;

import org.whittle.solver.engine.fp.ranges.AtomRanges;
import org.whittle.solver.engine.fp.ranges.Interval;
import org.whittle.solver.engine.fp.ranges.OperandRanges;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.fp.ExactArithmetic;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;

/** How far values are from meeting a demand, and which value of an operand would meet it. */
final class Shortfall {
    /** For a demand that NaN breaks, or that has no measure. It is beyond any distance in a common format. */
    private static final double FAR = 100;

    /** The weight of the steps in the smooth measure, where they decide only between tiny differences. */
    private static final double FAINT = 1e-9;

    private Shortfall() {}

    /**
     * Zero if it is met, and else about the logarithm of the number of floats that lie between. That leads across many
     * orders of magnitude, but holds on to each demand once it is met. The smooth measure is mostly the square of the
     * difference, which lets linear demands give way to one another.
     */
    static double of(Subproblem part, int demand, boolean smooth) {
        if (part.isMet(demand)) {
            return 0;
        }
        int position = floatOperand(part, demand, false);
        if (!(part.values[part.operands[demand][position]] instanceof FloatValue value)) {
            return FAR;
        }
        FloatValue target = target(part, demand, position);
        if (value.isNaN() || target.isNaN()) {
            return FAR;
        }
        double steps = 1 + Math.log1p(Math.min(FloatOrder.distance(value, target), Double.MAX_VALUE));
        double difference = smooth ? value.doubleValue() - target.doubleValue() : Double.NaN;
        return Double.isFinite(difference * difference) ? Math.log1p(difference * difference) + steps * FAINT : steps;
    }

    /** The position of the first or the last argument that is compared, tested or converted. */
    static int floatOperand(Subproblem part, int demand, boolean first) {
        Term term = part.nodes[demand].term;
        return first && term.sort().isBool() ? 0 : term.arity() - 1;
    }

    /** A near value for the operand at a position that would meet the demand; NaN if no number would. */
    static FloatValue target(Subproblem part, int demand, int position) {
        Term term = part.nodes[demand].term;
        FloatValue own = part.number(part.operands[demand][position]);
        if (part.wanted[demand] instanceof BitVecValue vector) {
            return term.is(FloatOp.FP_TO_BITS)
                    ? FloatValue.ofBits(own.sort(), vector.unsigned())
                    : ExactArithmetic.scaled(
                            own.sort(),
                            RoundingModeValue.NEAREST_EVEN,
                            term.is(FloatOp.FP_TO_SBV) ? vector.signed() : vector.unsigned(),
                            0);
        }
        Interval[] known = new Interval[term.arity()];
        for (int i = 0; i < known.length; i++) {
            known[i] = i == position ? Interval.all(own.sort()) : Interval.of(part.number(part.operands[demand][i]));
        }
        Interval range = AtomRanges.of(term, part.wanted[demand] == BoolValue.TRUE, known, position);
        // A range can only hint at a demand that has a gap, such as being different or being normal.
        if (range.contains(own) && !own.isNaN()) {
            return term.arity() == 2
                    ? (own.isNegative() ? FloatOrder.previous(own) : FloatOrder.next(own))
                    : gapEnd(term, own);
        }
        return range.nearest(own);
    }

    private static FloatValue gapEnd(Term test, FloatValue own) {
        FloatValue normal = FloatOrder.leastNormal(own.sort());
        return (own.isNormal() || (own.isZero() && !test.is(FloatOp.FP_IS_NORMAL))
                        ? FloatOrder.previous(normal)
                        : normal)
                .withSign(own.isNegative());
    }

    /** The value of the operand at a position with which an operation would give about this result. */
    static FloatValue inverse(Subproblem part, int place, int position, FloatValue result) {
        FloatNode node = part.nodes[place];
        int[] operands = part.operands[place];
        Sort sort = part.sort(operands[position]);
        if (node.kind == FloatNode.Kind.CHOICE) {
            return result;
        }
        return switch (node.op()) {
            case FP_NEG -> result.negate();
            case FP_ABS -> result.withSign(part.number(operands[0]).isNegative());
            case FP_ADD -> OperandRanges.nearest(FloatOp.FP_SUB, sort, result, part.number(operands[3 - position]));
            case FP_MUL ->
                operands[1] == operands[2]
                        ? OperandRanges.nearest(FloatOp.FP_SQRT, sort, result, null)
                                .withSign(part.number(operands[1]).isNegative())
                        : OperandRanges.nearest(FloatOp.FP_DIV, sort, result, part.number(operands[3 - position]));
            case FP_SUB, FP_DIV ->
                position == 2
                        ? OperandRanges.nearest(node.op(), sort, part.number(operands[1]), result)
                        : OperandRanges.nearest(
                                node.op() == FloatOp.FP_SUB ? FloatOp.FP_ADD : FloatOp.FP_MUL,
                                sort,
                                result,
                                part.number(operands[2]));
            case FP_SQRT -> OperandRanges.nearest(FloatOp.FP_MUL, sort, result, result);
            case FP_FROM_FLOAT -> OperandRanges.nearest(FloatOp.FP_FROM_FLOAT, sort, result, null);
            // The others often pass an operand through, and a wrong guess is only a wasted move.
            default -> result;
        };
    }
}
