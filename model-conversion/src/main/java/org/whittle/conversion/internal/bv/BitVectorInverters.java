package org.whittle.conversion.internal.bv;

import static org.whittle.conversion.internal.Inversions.through;
import static org.whittle.conversion.internal.Inversions.throughFirst;
import static org.whittle.conversion.internal.Inversions.without;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvMul;
import static org.whittle.terms.BitVectors.bvNot;
import static org.whittle.terms.BitVectors.bvSub;
import static org.whittle.terms.BitVectors.concat;
import static org.whittle.terms.BitVectors.extract;
import static org.whittle.terms.BitVectors.repeat;
import static org.whittle.terms.BitVectors.rotateLeft;
import static org.whittle.terms.BitVectors.rotateRight;
import static org.whittle.terms.BitVectors.zeroExtend;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.or;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.model.BitVecValue;

/** Inverters for bit-vectors. */
public final class BitVectorInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new BitVectorInverters();

    /** Above this width, the inverse of a multiplier takes longer to find than a time limit may wait. */
    private static final int WIDEST_INVERSE = 8192;

    private BitVectorInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(
                Inverter.of("bv-sum", BitVectorInverters::sum, BitVectorOp.BV_ADD),
                Inverter.of("bv-difference", BitVectorInverters::difference, BitVectorOp.BV_SUB),
                Inverter.of(
                        "bv-involution",
                        site -> through(site, 0, site.term()::withArguments),
                        BitVectorOp.BV_NOT,
                        BitVectorOp.BV_NEG),
                Inverter.of("bv-xor", BitVectorInverters::exclusiveOr, BitVectorOp.BV_XOR, BitVectorOp.BV_XNOR),
                Inverter.of("bv-xor-shift", XorShifts::invert, BitVectorOp.BV_XOR, BitVectorOp.CONCAT),
                Inverter.of("bv-odd-multiple", BitVectorInverters::oddMultiple, BitVectorOp.BV_MUL),
                Inverter.of(
                        "bv-neutral-one",
                        site -> withNeutral(site, 1),
                        BitVectorOp.BV_MUL,
                        BitVectorOp.BV_UDIV,
                        BitVectorOp.BV_SDIV),
                Inverter.of("bv-neutral-ones", site -> withNeutral(site, -1), BitVectorOp.BV_AND, BitVectorOp.BV_NAND),
                Inverter.of("bv-neutral-zero", site -> withNeutral(site, 0), BitVectorOp.BV_OR, BitVectorOp.BV_NOR),
                Inverter.of(
                        "bv-shift",
                        site -> withNeutral(site, 0),
                        BitVectorOp.BV_SHL,
                        BitVectorOp.BV_LSHR,
                        BitVectorOp.BV_ASHR),
                Inverter.of(
                        "bv-remainder",
                        site -> withNeutral(site, 0),
                        BitVectorOp.BV_UREM,
                        BitVectorOp.BV_SREM,
                        BitVectorOp.BV_SMOD),
                Inverter.of("bv-concat", BitVectorInverters::concatenation, BitVectorOp.CONCAT),
                Inverter.of("bv-extract", BitVectorInverters::slice, BitVectorOp.EXTRACT),
                Inverter.of(
                        "bv-rotate", BitVectorInverters::rotation, BitVectorOp.ROTATE_LEFT, BitVectorOp.ROTATE_RIGHT),
                Inverter.of("bv-reduce", BitVectorInverters::reduction, BitVectorOp.BV_REDOR, BitVectorOp.BV_REDAND),
                Inverter.of("bv-comp", BitVectorInverters::comparisonBit, BitVectorOp.BV_COMP),
                Inverter.of("bv-from-int", site -> through(site, 0, BitVectors::unsignedToInt), BitVectorOp.INT_TO_BV),
                Inverter.of(
                        "bv-unsigned-order",
                        site -> order(site, false),
                        BitVectorOp.BV_ULT,
                        BitVectorOp.BV_ULE,
                        BitVectorOp.BV_UGT,
                        BitVectorOp.BV_UGE),
                Inverter.of(
                        "bv-signed-order",
                        site -> order(site, true),
                        BitVectorOp.BV_SLT,
                        BitVectorOp.BV_SLE,
                        BitVectorOp.BV_SGT,
                        BitVectorOp.BV_SGE));
    }

    @Override
    public Term extreme(Sort sort, boolean largest) {
        return bitVec(largest ? -1 : 0, sort.width());
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        return true;
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        return bvNot(term);
    }

    @Override
    public boolean invertsRepeatedConstants() {
        return true;
    }

    private static int operandWidth(Site site) {
        return site.term().argument(0).sort().width();
    }

    private static Option<Inversion> sum(Site site) {
        int free = site.firstFree();
        return through(site, free, result -> bvSub(result, without(site.term(), free)));
    }

    private static Option<Inversion> difference(Site site) {
        Term term = site.term();
        return site.firstFree() == 0
                ? through(site, 0, result -> bvAdd(result, term.argument(1)))
                : through(site, 1, result -> bvSub(term.argument(0), result));
    }

    private static Option<Inversion> exclusiveOr(Site site) {
        int free = site.firstFree();
        return through(site, free, result -> {
            Term[] operands = site.term().argumentArray();
            operands[free] = result;
            return site.term().withArguments(operands);
        });
    }

    // An even factor loses the low bit, so only odd ones are invertible.
    private static Option<Inversion> oddMultiple(Site site) {
        int free = site.term().arity() == 2 ? site.firstFree() : -1;
        int width = operandWidth(site);
        if (free < 0
                || width > WIDEST_INVERSE
                || !(site.term().argument(1 - free).operator() instanceof BitVecValue factor && factor.bit(0))) {
            return Option.none();
        }
        Term inverse = bitVec(factor.unsigned().modInverse(BigInteger.ONE.shiftLeft(width)), width);
        return through(site, free, result -> bvMul(inverse, result));
    }

    private static Option<Inversion> withNeutral(Site site, int neutral) {
        boolean negated = site.term().is(BitVectorOp.BV_NAND) || site.term().is(BitVectorOp.BV_NOR);
        return throughFirst(site, result -> negated ? bvNot(result) : result, bitVec(neutral, operandWidth(site)));
    }

    private static Option<Inversion> concatenation(Site site) {
        if (!site.allFree()) {
            return Option.none();
        }
        Term result = site.fresh();
        Inversion inversion = Inversion.to(result);
        int end = result.sort().width();
        for (Term part : site.term().argumentArray()) {
            int low = end - part.sort().width();
            inversion = inversion.defining(part, extract(end - 1, low, result));
            end = low;
        }
        return Option.some(inversion);
    }

    private static Option<Inversion> slice(Site site) {
        int above = operandWidth(site) - 1 - site.term().index(0);
        int below = site.term().index(1);
        return through(site, 0, result -> {
            Term shifted = below == 0 ? result : concat(result, bitVec(0, below));
            return above == 0 ? shifted : zeroExtend(above, shifted);
        });
    }

    private static Option<Inversion> rotation(Site site) {
        int distance = site.term().index(0);
        boolean left = site.term().is(BitVectorOp.ROTATE_LEFT);
        return through(site, 0, result -> left ? rotateRight(distance, result) : rotateLeft(distance, result));
    }

    private static Option<Inversion> reduction(Site site) {
        return through(site, 0, bit -> repeat(operandWidth(site), bit));
    }

    private static Option<Inversion> comparisonBit(Site site) {
        int free = site.firstFree();
        return through(site, free, bit -> {
            Term other = site.term().argument(1 - free);
            return ite(eq(bit, bitVec(1, 1)), other, bvNot(other));
        });
    }

    // Nothing is below the least value: x < t can hold only if t is not that, and x >= t can fail only then.
    private static Option<Inversion> order(Site site, boolean signed) {
        int free = site.firstFree();
        if (free < 0) {
            return Option.none();
        }
        Term term = site.term();
        boolean strict = term.is(BitVectorOp.BV_ULT)
                || term.is(BitVectorOp.BV_UGT)
                || term.is(BitVectorOp.BV_SLT)
                || term.is(BitVectorOp.BV_SGT);
        boolean ascending = term.is(BitVectorOp.BV_ULT)
                || term.is(BitVectorOp.BV_ULE)
                || term.is(BitVectorOp.BV_SLT)
                || term.is(BitVectorOp.BV_SLE);
        boolean freeIsLower = ascending == (free == 0);
        Term other = term.argument(1 - free);
        Term end = end(operandWidth(site), signed, freeIsLower != strict);
        Term holds = strict ? and(site.fresh(), not(eq(other, end))) : or(site.fresh(), eq(other, end));
        Term value = strict ? ite(holds, end, other) : ite(holds, other, end);
        return Option.some(Inversion.to(holds).defining(term.argument(free), value));
    }

    private static Term end(int width, boolean signed, boolean greatest) {
        BigInteger least = signed ? BigInteger.ONE.shiftLeft(width - 1) : BigInteger.ZERO;
        return bitVec(greatest ? least.subtract(BigInteger.ONE) : least, width);
    }
}
