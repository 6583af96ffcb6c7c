package org.whittle.testkit.internal.arith;

import io.vavr.collection.Seq;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.whittle.terms.Feature;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.NumberValue;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.Production;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.shrinking.ValueShrinker;

/** Terms that are mostly linear, and numbers that are mostly tiny and sometimes at the edge of a machine word. */
public enum ArithGenerator implements TheoryGenerator {
    INSTANCE;

    private static final int[] WORD_SIZES = {31, 32, 63, 64};
    private static final int SCALES_PER_UNKNOWN = 5;

    @Override
    public List<Feature> features() {
        return List.of(Feature.INTEGERS, Feature.REALS);
    }

    @Override
    public List<Sort> scalarSorts(Seq<Feature> wanted) {
        return Stream.of(Sort.INT, Sort.REAL)
                .filter(sort -> wanted.contains(sort == Sort.INT ? Feature.INTEGERS : Feature.REALS))
                .toList();
    }

    @Override
    public List<Sort> provedSorts() {
        return List.of(Sort.INT, Sort.REAL);
    }

    @Override
    public List<Sort> sampledSorts() {
        return List.of(Sort.INT, Sort.INT, Sort.REAL);
    }

    @Override
    public int weight(Op family) {
        if (family == ArithOp.ADD || family == ArithOp.MUL) {
            return 8;
        }
        return family == ArithOp.SUB || family.shape() == Op.Shape.CHAIN ? 4 : family == ArithOp.NEG ? 2 : 1;
    }

    @Override
    public Term application(Production production, RandomTerms terms, int depth) {
        Op family = production.family();
        Sort sort = production.result();
        if (family == ArithOp.MUL) {
            return family.apply(scale(sort, terms), terms.operand(sort, depth));
        }
        return family == ArithOp.DIV || family == ArithOp.MOD || family == ArithOp.REAL_DIV
                ? family.apply(terms.operand(sort, depth), scale(sort, terms))
                : terms.anyArguments(production, depth);
    }

    /** A factor or a divisor. */
    private static Term scale(Sort sort, RandomTerms terms) {
        return terms.below(SCALES_PER_UNKNOWN) == 0 ? terms.operand(sort, 0) : terms.literal(sort);
    }

    @Override
    public boolean hasLiterals(Sort sort) {
        return true;
    }

    @Override
    public List<Value> edgeValues(Sort sort) {
        List<Value> edges = new ArrayList<>();
        IntStream.of(0, 1, -1, 2, -2, 3).forEach(small -> edges.add(NumberValue.of(Rational.of(small), sort)));
        if (sort == Sort.REAL) {
            edges.add(NumberValue.of(Rational.of(BigInteger.ONE, BigInteger.TWO), sort));
        }
        for (int bits : WORD_SIZES) {
            edges.add(NumberValue.of(Rational.of(BigInteger.ONE.shiftLeft(bits)), sort));
        }
        edges.add(NumberValue.of(Rational.of(Long.MIN_VALUE), sort));
        return edges;
    }

    @Override
    public Value value(Sort sort, RandomValues values, int depth) {
        Random random = values.random();
        int denominator = sort == Sort.INT || random.nextBoolean() ? 1 : 2 + random.nextInt(3);
        return NumberValue.of(Rational.of(integer(random), BigInteger.valueOf(denominator)), sort);
    }

    private static BigInteger integer(Random random) {
        int kind = random.nextInt(40);
        if (kind > 0) {
            int reach = kind < 24 ? 2 : kind < 37 ? 8 : 100;
            return BigInteger.valueOf(random.nextInt(2 * reach + 1) - reach);
        }
        BigInteger edge = BigInteger.ONE
                .shiftLeft(WORD_SIZES[random.nextInt(WORD_SIZES.length)])
                .add(BigInteger.valueOf(random.nextInt(3) - 1L));
        return random.nextBoolean() ? edge : edge.negate();
    }

    @Override
    public Value neighbour(Value value, int step) {
        return NumberValue.of(((NumberValue) value).rational().add(Rational.of(step)), value.sort());
    }

    @Override
    public List<Value> simpler(Value value) {
        Rational number = ((NumberValue) value).rational();
        BigInteger floor = number.floor().numerator();
        List<BigInteger> integers = number.floor().equals(number)
                ? ValueShrinker.nearerZero(floor)
                : List.of(floor, floor.add(BigInteger.ONE));
        return integers.stream()
                .<Value>map(integer -> NumberValue.of(Rational.of(integer), value.sort()))
                .toList();
    }

    @Override
    public Term atMost(Term left, Term right) {
        return Terms.le(left, right);
    }

    @Override
    public List<MiningDomain> miningDomains() {
        return List.of(new MiningDomain("integers", "Int", "+ - <= = 0 1"));
    }
}
