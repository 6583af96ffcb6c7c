package org.whittle.testkit.internal.bv;

import io.vavr.collection.Seq;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.bv.widths.EveryWidth;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.shrinking.ValueShrinker;

/** Bit-vectors, with powers of two, masks and extremes favoured. Only slices have widths outside the signature. */
public enum BitVectorGenerator implements TheoryGenerator {
    INSTANCE;

    private static final Set<Op> COMMON = Set.of(
            BitVectorOp.BV_NOT,
            BitVectorOp.BV_NEG,
            BitVectorOp.BV_AND,
            BitVectorOp.BV_OR,
            BitVectorOp.BV_XOR,
            BitVectorOp.BV_SUB,
            BitVectorOp.BV_MUL,
            BitVectorOp.EXTRACT,
            BitVectorOp.BV_SLT,
            BitVectorOp.BV_SLE,
            BitVectorOp.BV_UGT,
            BitVectorOp.BV_UGE,
            BitVectorOp.BV_SGT,
            BitVectorOp.BV_SGE);
    private static final Set<Op> COMMONEST = Set.of(BitVectorOp.BV_ADD, BitVectorOp.BV_ULT, BitVectorOp.BV_ULE);

    @Override
    public List<Feature> features() {
        return List.of(Feature.BIT_VECTORS);
    }

    @Override
    public List<Sort> scalarSorts(Seq<Feature> wanted) {
        return wanted.contains(Feature.BIT_VECTORS) ? sorts(4, 1, 8) : List.of();
    }

    @Override
    public List<Sort> provedSorts() {
        return sorts(2);
    }

    @Override
    public List<Sort> sampledSorts() {
        return sorts(1, 4, 32, 65);
    }

    private static List<Sort> sorts(int... widths) {
        return IntStream.of(widths).mapToObj(Sort::bitVec).toList();
    }

    @Override
    public String stem(Sort sort) {
        return "v" + sort.width() + "_";
    }

    @Override
    public int weight(Op family) {
        return COMMONEST.contains(family) ? 12 : COMMON.contains(family) ? 6 : USUAL_WEIGHT;
    }

    @Override
    public @Nullable Term detour(Sort sort, RandomTerms terms, int depth) {
        int width = sort.width();
        int part = 1 + terms.below(width);
        if (part == width || terms.below(8) > 0) {
            return null;
        }
        Term slice = slice(part, terms, depth);
        return switch (terms.below(5)) {
            case 0 -> BitVectors.zeroExtend(width - part, slice);
            case 1 -> BitVectors.signExtend(width - part, slice);
            default ->
                width % part == 0 && terms.below(3) == 0
                        ? BitVectors.repeat(width / part, slice)
                        : BitVectors.concat(slice, slice(width - part, terms, depth));
        };
    }

    private static Term slice(int width, RandomTerms terms, int depth) {
        Sort source = terms.anySort(sort -> sort.isBitVec() && sort.width() >= width);
        if (source == null) {
            return terms.literal(Sort.bitVec(width));
        }
        Term whole = terms.operand(source, depth);
        int low = terms.below(source.width() - width + 1);
        return source.width() == width ? whole : BitVectors.extract(low + width - 1, low, whole);
    }

    @Override
    public boolean hasLiterals(Sort sort) {
        return true;
    }

    @Override
    public List<Value> edgeValues(Sort sort) {
        int width = sort.width();
        List<BigInteger> edges = new ArrayList<>();
        IntStream.of(0, 1, -1, 2, -2, 3, width - 1, width)
                .mapToObj(BigInteger::valueOf)
                .forEach(edges::add);
        // The sign bit and the middle come first, since a caller may take only so many.
        IntStream.concat(IntStream.of(width - 1, width / 2), IntStream.range(2, Math.min(width, Long.SIZE)))
                .mapToObj(BigInteger.ONE::shiftLeft)
                .forEach(power -> edges.addAll(List.of(power, power.subtract(BigInteger.ONE))));
        return edges.stream()
                .<Value>map(number -> BitVecValue.of(number, width))
                .distinct()
                .toList();
    }

    @Override
    public Value value(Sort sort, RandomValues values, int depth) {
        return BitVecValue.of(bits(sort.width(), values.random()), sort.width());
    }

    private static BigInteger bits(int width, Random random) {
        BigInteger power = BigInteger.ONE.shiftLeft(random.nextInt(width));
        BigInteger sign = BigInteger.ONE.shiftLeft(width - 1);
        return switch (random.nextInt(14)) {
            case 0 -> BigInteger.ZERO;
            case 1 -> BigInteger.ONE;
            case 2 -> BigInteger.ONE.negate();
            case 3 -> sign;
            case 4 -> sign.subtract(BigInteger.ONE);
            case 5, 6 -> power;
            case 7 -> random.nextBoolean() ? power.subtract(BigInteger.ONE) : power.negate();
            case 8 -> power.subtract(BigInteger.ONE).shiftLeft(random.nextInt(width));
            case 9 -> BigInteger.valueOf(random.nextInt(width + 2));
            default -> new BigInteger(width, random);
        };
    }

    @Override
    public Value neighbour(Value value, int step) {
        BitVecValue bits = (BitVecValue) value;
        return BitVecValue.of(bits.unsigned().add(BigInteger.valueOf(step)), bits.width());
    }

    /** Nearer zero as a signed number. One bit alone, or one bit less, keeps what is wrong with a power or a mask. */
    @Override
    public List<Value> simpler(Value value) {
        BitVecValue bits = (BitVecValue) value;
        BigInteger number = bits.signed();
        List<BigInteger> candidates = new ArrayList<>(ValueShrinker.nearerZero(number));
        for (int bit = 0; bit <= number.bitLength(); bit++) {
            BigInteger power = BigInteger.ONE.shiftLeft(bit);
            candidates.addAll(List.of(power, power.negate(), number.flipBit(bit)));
        }
        return candidates.stream()
                .filter(other -> other.abs().compareTo(number.abs()) < 0
                        || (number.signum() < 0 && other.equals(number.negate())))
                .sorted(Comparator.comparing(BigInteger::abs))
                .<Value>map(other -> BitVecValue.of(other, bits.width()))
                .toList();
    }

    /** What lies next to zero or to the sign bit does so at the new width. */
    @Override
    public Value resized(Value value, Sort sort) {
        BitVecValue bits = (BitVecValue) value;
        BigInteger fromSign = bits.unsigned().subtract(BigInteger.ONE.shiftLeft(bits.width() - 1));
        return BitVecValue.of(
                fromSign.abs().compareTo(bits.signed().abs()) < 0
                        ? BigInteger.ONE.shiftLeft(sort.width() - 1).add(fromSign)
                        : bits.signed(),
                sort.width());
    }

    @Override
    public Term atMost(Term left, Term right) {
        return BitVectors.bvUle(left, right);
    }

    @Override
    public Optional<GeneralVerdict> decideEverywhere(Schema rule) {
        EveryWidth.Outcome outcome = EveryWidth.decide(rule);
        if (outcome instanceof EveryWidth.Refuted refuted) {
            return Optional.of(new GeneralVerdict.Fails(refuted.instance(), refuted.model()));
        }
        return outcome instanceof EveryWidth.Proved
                ? Optional.of(new GeneralVerdict.Holds("for every width"))
                : Optional.empty();
    }

    @Override
    public List<MiningDomain> miningDomains() {
        return List.of(new MiningDomain(
                "bit-vectors", "(_ BitVec ?n)", "bvand bvor bvxor bvnot bvadd bvneg (_ bv0 ?n) (_ bv1 ?n)"));
    }

    @Override
    public String generalText(Term leaf) {
        BigInteger number = ((BitVecValue) leaf.operator()).signed();
        return number.signum() < 0 ? "(bvnot (_ bv" + number.not() + " ?n))" : "(_ bv" + number + " ?n)";
    }
}
