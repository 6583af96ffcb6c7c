package org.whittle.testkit.internal.fp;

import io.vavr.collection.Seq;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.internal.fp.ExactArithmetic;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatOrder;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.TheoryGenerator;

/** Floats, with subnormals, the largest values and operands that make ties favoured. */
public enum FloatGenerator implements TheoryGenerator {
    INSTANCE;

    /** Small enough that chance meets each corner, and that a solver decides any operator at once. */
    private static final Sort TINY = Sort.floatingPoint(3, 5);

    @Override
    public List<Feature> features() {
        return List.of(Feature.FLOATS);
    }

    /** The vectors that are generated fit the patterns of the first format, and the fields of the second. */
    @Override
    public List<Sort> scalarSorts(Seq<Feature> wanted) {
        return wanted.contains(Feature.FLOATS)
                ? List.of(TINY, Sort.roundingMode(), Sort.floatingPoint(4, 2))
                : List.of();
    }

    @Override
    public List<Sort> sampledSorts() {
        return List.of(TINY, Sort.roundingMode());
    }

    @Override
    public String stem(Sort sort) {
        return sort.isFloat() ? "fp" + sort.exponentWidth() + "_" + sort.significandWidth() + "_" : "mode";
    }

    @Override
    public boolean mayTake(Op family, int position, Sort sort) {
        if (position == 0 && ((FloatOp) family).rounds()) {
            return sort.isRoundingMode();
        }
        boolean takesVector = family == FloatOp.FP_FROM_FIELDS
                || family == FloatOp.FP_FROM_BITS
                || family == FloatOp.FP_FROM_SBV
                || family == FloatOp.FP_FROM_UBV;
        return takesVector ? sort.isBitVec() : family == FloatOp.FP_FROM_REAL ? sort == Sort.REAL : sort.isFloat();
    }

    @Override
    public boolean hasLiterals(Sort sort) {
        return true;
    }

    @Override
    public List<Value> edgeValues(Sort sort) {
        if (sort.isRoundingMode()) {
            return List.copyOf(RoundingModeSort.modes());
        }
        FloatValue zero = FloatValue.zero(sort, false);
        FloatValue one = FloatOrder.one(sort);
        return Stream.of(
                        zero,
                        one,
                        FloatValue.nan(sort),
                        FloatValue.infinity(sort, false),
                        FloatOrder.next(zero),
                        FloatOrder.largest(sort),
                        FloatOrder.leastNormal(sort),
                        FloatOrder.previous(FloatOrder.leastNormal(sort)),
                        FloatOrder.next(one),
                        FloatOrder.powerOfTwo(sort, 1),
                        FloatOrder.powerOfTwo(sort, -1),
                        // Beside one, this makes a tie.
                        FloatOrder.powerOfTwo(sort, -sort.significandWidth()))
                .<Value>flatMap(value -> Stream.of(value, value.negate()))
                .distinct()
                .toList();
    }

    @Override
    public Value value(Sort sort, RandomValues values, int depth) {
        return draw(sort, values.random());
    }

    /** Any value of one of the theory's sorts. */
    public Value draw(Sort sort, Random random) {
        if (sort.isRoundingMode() || random.nextInt(3) == 0) {
            List<Value> edges = edgeValues(sort);
            return edges.get(random.nextInt(edges.size()));
        }
        int fractionWidth = sort.significandWidth() - 1;
        BigInteger pattern = BigInteger.valueOf(biasedExponent(sort, random))
                .shiftLeft(fractionWidth)
                .or(fraction(fractionWidth, random));
        return FloatValue.ofBits(sort, pattern).withSign(random.nextBoolean());
    }

    /** Mostly within a significand's length of one, so that operands overlap. */
    private static int biasedExponent(Sort sort, Random random) {
        int bias = FloatSort.maxExponent(sort);
        int reach = Math.min(bias, sort.significandWidth() + 1);
        return switch (random.nextInt(6)) {
            case 0 -> random.nextInt(2);
            case 1 -> 2 * bias - random.nextInt(2);
            case 2 -> random.nextInt(2 * bias + 1);
            default -> bias - reach + random.nextInt(2 * reach + 1);
        };
    }

    /** Sums and products of short fractions are exact or ties, and a run of ones carries. */
    private static BigInteger fraction(int width, Random random) {
        int length = random.nextInt(width + 1);
        return switch (random.nextInt(5)) {
            case 0 -> BigInteger.ONE.shiftLeft(length).subtract(BigInteger.ONE).shiftLeft(width - length);
            case 1 -> new BigInteger(Math.min(length, 3), random);
            case 2 -> new BigInteger(length, random).shiftLeft(width - length);
            default -> new BigInteger(width, random);
        };
    }

    @Override
    public Value neighbour(Value value, int step) {
        return value instanceof FloatValue number
                ? (step > 0 ? FloatOrder.next(number) : FloatOrder.previous(number))
                : value;
    }

    /** Earlier among the edge values; or else any of those, and then fewer set bits. */
    @Override
    public List<Value> simpler(Value value) {
        List<Value> edges = edgeValues(value.sort());
        if (edges.contains(value)) {
            return edges.subList(0, edges.indexOf(value));
        }
        BigInteger pattern = ((FloatValue) value).bits().unsigned();
        Stream<Value> sparser = IntStream.range(0, pattern.bitLength())
                .filter(pattern::testBit)
                .mapToObj(bit -> FloatValue.ofBits(value.sort(), pattern.clearBit(bit)));
        return Stream.concat(edges.stream(), sparser).toList();
    }

    @Override
    public Value resized(Value value, Sort sort) {
        return value instanceof FloatValue number
                ? ExactArithmetic.convert(sort, RoundingModeValue.NEAREST_EVEN, number)
                : value;
    }
}
