package org.whittle.tactics.internal.gates;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.terms.BitVectors.bitVec;
import static org.whittle.terms.BitVectors.bvAdd;
import static org.whittle.terms.BitVectors.bvMul;
import static org.whittle.terms.BitVectors.bvNeg;
import static org.whittle.terms.BitVectors.bvUdiv;
import static org.whittle.terms.BitVectors.bvUrem;
import static org.whittle.terms.BitVectors.zeroExtend;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.internal.bv.blasting.Blaster;
import org.whittle.tactics.internal.bv.blasting.QuadraticCircuits;
import org.whittle.terms.Application;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.Model;

class CircuitsTest {
    private final Gates gates = new Gates(Budget.unlimited(), 1 << 22);
    private final Circuits circuits = new Circuits(gates);
    private final Blaster blaster = new Blaster(circuits, QuadraticCircuits.exact(circuits));
    private final GateValues values = new GateValues(gates) {
        @Override
        protected int given(int gate) {
            return UNKNOWN;
        }
    };

    @Test
    void everyOperatorEqualsTheEvaluatorOnAllInputsUpToWidthFour() {
        for (int width = 1; width <= 4; width++) {
            compare(everyOperator(x(width), y(width)), width, allValues(width));
        }
    }

    @Test
    void everyOperatorEqualsTheEvaluatorOnEdgeValues() {
        for (int width : new int[] {31, 32, 33, 63, 64, 65, 256}) {
            compare(everyOperator(x(width), y(width)), width, edgeValues(width));
        }
    }

    @Test
    void constantRepeatedAndNarrowOperandsGiveRightCircuits() {
        List<Term> terms = new ArrayList<>(everyOperator(x(4), x(4)));
        Term narrow = zeroExtend(2, BitVectors.extract(1, 0, y(4)));
        terms.addAll(everyOperator(x(4), narrow));
        terms.addAll(everyOperator(narrow, bvNeg(x(4))));
        for (BigInteger constant : allValues(4)) {
            terms.addAll(everyOperator(x(4), bitVec(constant, 4)));
            terms.addAll(everyOperator(bitVec(constant, 4), x(4)));
        }
        compare(terms, 4, allValues(4));
    }

    @Test
    void everyConstantMultiplierOfEightBitsIsRight() {
        compare(
                allValues(8).stream()
                        .map(factor -> bvMul(bitVec(factor, 8), x(8)))
                        .toList(),
                8,
                edgeValues(8));
    }

    @Test
    void boundsOfSumsAndChoicesFixOnlyBitsThatAreFixed() {
        Random random = new Random(1);
        List<Term> terms = new ArrayList<>(List.of(
                zeroExtend(5, BitVectors.extract(0, 0, x(3))),
                zeroExtend(3, y(3)),
                BitVectors.bvNot(zeroExtend(3, x(3)))));
        while (terms.size() < 400) {
            Term one = terms.get(random.nextInt(Math.min(terms.size(), 40)));
            Term other =
                    random.nextBoolean() ? bitVec(random.nextInt(-9, 9), 6) : terms.get(random.nextInt(terms.size()));
            terms.add(
                    switch (random.nextInt(3)) {
                        case 0 -> Terms.ite(BitVectors.bvUlt(x(3), y(3)), one, other);
                        case 1 -> bvAdd(one, bvNeg(other));
                        default -> bvAdd(one, other);
                    });
        }
        compare(terms, 3, allValues(3));
    }

    @Test
    void aCounterGrowsByABitWhenItsBoundDoubles() {
        Term count = bitVec(0, 128);
        for (int i = 0; i < 100; i++) {
            count = Terms.ite(Terms.eq(x(8), bitVec(i, 8)), bvAdd(count, bitVec(1, 128)), count);
        }
        assertEquals(7, Words.significantWidth(blast(count)));
    }

    @Test
    void quotientAndRemainderShareOneDivider() {
        blast(bvUdiv(x(16), y(16)));
        int before = gates.size();
        blast(bvUrem(x(16), y(16)));
        assertEquals(before, gates.size());
    }

    @Test
    void theLowHalfOfAWideProductIsTheNarrowProduct() {
        int[] wide = blast(bvMul(zeroExtend(8, x(8)), zeroExtend(8, y(8))));
        assertArrayEquals(blast(bvMul(y(8), x(8))), Words.resized(wide, 8));
    }

    @Test
    void aFlatSumReusesAnEarlierPartOfIt() {
        blast(BitVectors.bvAnd(x(8), y(8)));
        Term z = Terms.constant("z", Sort.bitVec(8));
        int[] part = blast(bvAdd(x(8), z));
        assertArrayEquals(circuits.add(part, blast(y(8))), blast(bvAdd(x(8), y(8), z)));
    }

    @Test
    void aCircuitThatCannotFitIsRefusedBeforeItIsBuilt() {
        assertThrows(CircuitTooLargeException.class, () -> blast(bvMul(x(10_000), y(10_000))));
        assertTrue(gates.size() < 30_000);
    }

    private static Term x(int width) {
        return Terms.constant("x", Sort.bitVec(width));
    }

    private static Term y(int width) {
        return Terms.constant("y", Sort.bitVec(width));
    }

    private static List<BigInteger> allValues(int width) {
        return LongStream.range(0, 1L << width).mapToObj(BigInteger::valueOf).toList();
    }

    private static List<BigInteger> edgeValues(int width) {
        BigInteger least = BigInteger.ONE.shiftLeft(width - 1);
        return List.of(
                BigInteger.ZERO,
                BigInteger.ONE,
                BigInteger.valueOf(-1),
                BigInteger.valueOf(width - 1),
                BigInteger.valueOf(width),
                BigInteger.ONE.shiftLeft(width / 2),
                least,
                least.subtract(BigInteger.ONE),
                least.divide(BigInteger.valueOf(7)).negate());
    }

    private static List<Term> everyOperator(Term x, Term y) {
        int width = x.sort().width();
        List<Term> terms = new ArrayList<>(List.of(
                Terms.eq(x, y),
                BitVectors.extract(width - 1, width / 2, x),
                BitVectors.repeat(3, x),
                zeroExtend(2, x),
                BitVectors.signExtend(2, x),
                BitVectors.rotateLeft(width + 1, x),
                BitVectors.rotateRight(3, x)));
        for (Op op : BitVectorOp.values()) {
            boolean fits = op != BitVectorOp.BV_BSWAP || width % Byte.SIZE == 0;
            if (fits && !op.isFamily() && op != BitVectorOp.UBV_TO_INT && op != BitVectorOp.SBV_TO_INT) {
                terms.add(op.shape() == Op.Shape.UNARY ? Application.of(op, x) : Application.of(op, x, y));
                if (op.isAssociative() && width <= 4) {
                    terms.add(Application.of(op, x, x, x, y));
                }
            }
        }
        return terms;
    }

    private int[] blast(Term root) {
        return root.<int[]>fold((term, arguments) -> {
            if (term.sort().isBool()) {
                return new int[] {blaster.predicate(term)};
            }
            if (!blaster.knows(term) && term.isConstant()) {
                blaster.define(term, circuits.inputs(term.sort().width()));
            } else if (!blaster.knows(term) && term.is(CoreOp.ITE)) {
                blaster.defineChoice(term, arguments.get(0)[0]);
            } else if (!blaster.knows(term)) {
                blaster.defineCircuit(term);
            }
            return blaster.word(term);
        });
    }

    private void compare(List<Term> terms, int width, List<BigInteger> inputs) {
        List<int[]> words = terms.stream().map(this::blast).toList();
        for (BigInteger left : inputs) {
            for (BigInteger right : inputs) {
                values.reset();
                Model.Builder builder = Model.builder();
                assign(x(width), left, builder);
                assign(y(width), right, builder);
                Model model = builder.build();
                for (int i = 0; i < terms.size(); i++) {
                    Term term = terms.get(i);
                    assertEquals(expected(model, term), values.number(words.get(i)), () -> term + " in " + model);
                }
            }
        }
    }

    private void assign(Term constant, BigInteger number, Model.Builder model) {
        int[] word = blast(constant);
        model.put((Symbol) constant.operator(), BitVecValue.of(number, word.length));
        for (int i = 0; i < word.length; i++) {
            values.choose(word[i], number.testBit(i));
        }
    }

    private static BigInteger expected(Model model, Term term) {
        return term.sort().isBool()
                ? BigInteger.valueOf(model.bool(term) ? 1 : 0)
                : model.bitVec(term).unsigned();
    }
}
