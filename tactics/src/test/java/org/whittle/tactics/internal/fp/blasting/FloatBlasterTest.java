package org.whittle.tactics.internal.fp.blasting;

import static org.junit.jupiter.api.Assertions.*;

import java.math.BigInteger;
import java.util.*;
import java.util.stream.*;
import org.junit.jupiter.api.*;
import org.whittle.tactics.internal.gates.Circuits;
import org.whittle.tactics.internal.gates.GateValues;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;
import org.whittle.terms.Floats;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.FloatSort;
import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BitVecValue;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/** Each operator's gates give the evaluator's result, in the one unpacked form that it has. */
class FloatBlasterTest {
    private static final int MOST_ROWS = 20_000;
    private static final int SAMPLED_ROWS = 250;

    private static List<Term> applications(Sort sort) {
        Term mode = Terms.constant("m", Sort.roundingMode());
        Term[] floats = {Terms.constant("x", sort), Terms.constant("y", sort), Terms.constant("z", sort)};
        List<Term> all = new ArrayList<>(List.of(
                Terms.eq(floats[0], floats[1]),
                Floats.fromBits(sort, vector("b", FloatSort.width(sort))),
                Floats.fromFields(
                        vector("s", 1), vector("e", sort.exponentWidth()), vector("f", sort.significandWidth() - 1))));
        for (FloatOp op : FloatOp.values()) {
            if (!op.isFamily() && op != FloatOp.FP_FROM_FIELDS && op != FloatOp.FP_TO_REAL) {
                Stream<Term> arguments = Stream.concat(op.rounds() ? Stream.of(mode) : Stream.of(), Stream.of(floats));
                all.add(op.apply(arguments
                        .limit(op.shape() == Op.Shape.CHAIN ? 2 : op.shape().fixedCount())
                        .toArray(Term[]::new)));
            }
        }
        for (int width : List.of(1, 2, 3, 7, FloatSort.width(sort) + 1)) {
            all.addAll(List.of(
                    Floats.toSigned(width, mode, floats[0]),
                    Floats.toUnsigned(width, mode, floats[0]),
                    Floats.fromSigned(sort, mode, vector("b", width)),
                    Floats.fromUnsigned(sort, mode, vector("b", width))));
        }
        for (Sort other : List.of(
                Sort.floatingPoint(2, 2),
                Sort.floatingPoint(2, 6),
                Sort.floatingPoint(5, 2),
                Floats.FLOAT16,
                Floats.FLOAT32,
                Floats.FLOAT64)) {
            all.add(Floats.convert(other, mode, floats[0]));
        }
        return all;
    }

    private static Term vector(String name, int width) {
        return Terms.constant(name, Sort.bitVec(width));
    }

    @TestFactory
    Stream<DynamicTest> onAllInputsOfTinyFormats() {
        return tests(Sort.floatingPoint(2, 2), Sort.floatingPoint(2, 4), Sort.floatingPoint(3, 3));
    }

    @TestFactory
    Stream<DynamicTest> onEdgeValuesOfTheUsualFormats() {
        return tests(Floats.FLOAT16, Floats.FLOAT32, Floats.FLOAT64);
    }

    private static Stream<DynamicTest> tests(Sort... sorts) {
        return Stream.of(sorts).flatMap(sort -> applications(sort).stream()
                .map(term -> DynamicTest.dynamicTest(term + " at " + sort, () -> check(term))));
    }

    /** All rows if there are few, as there are but for {@code fp.fma} past four bits; and else a sample. */
    private static void check(Term term) {
        Bench bench = new Bench(term);
        Random random = new Random(0);
        long rows = term.arguments()
                .map(argument -> Domains.smallest().size(argument.sort()))
                .reduce(Domains::times);
        boolean isWhole = rows <= MOST_ROWS
                && term.arguments().forAll(argument -> Domains.smallest().size(argument.sort()) < 1 << 10);
        for (long row = 0; row < (isWhole ? rows : SAMPLED_ROWS / (term.is(FloatOp.FP_REM) ? 5 : 1)); row++) {
            Value[] values = new Value[term.arity()];
            long rest = row;
            for (int i = 0; i < values.length; i++) {
                Sort sort = term.argument(i).sort();
                values[i] = isWhole
                        ? Domains.smallest()
                                .valueAt(sort, rest % Domains.smallest().size(sort))
                        : edgy(sort, random);
                rest /= Domains.smallest().size(sort);
            }
            bench.check(values);
        }
    }

    private static Value edgy(Sort sort, Random random) {
        if (sort.isRoundingMode()) {
            return RoundingModeSort.modes().get(random.nextInt(5));
        }
        if (sort.isBitVec()) {
            return BitVecValue.of(edgyBits(sort.width(), random), sort.width());
        }
        int bias = FloatSort.maxExponent(sort);
        int reach = FloatSort.width(sort) + 2;
        int field = random.nextBoolean()
                ? bias + random.nextInt(2 * reach) - reach
                : edgyBits(sort.exponentWidth(), random).intValue();
        int fractionWidth = sort.significandWidth() - 1;
        return FloatValue.ofBits(
                        sort, BigInteger.valueOf(field).shiftLeft(fractionWidth).or(edgyBits(fractionWidth, random)))
                .withSign(random.nextBoolean());
    }

    private static BigInteger edgyBits(int width, Random random) {
        BigInteger bits =
                switch (random.nextInt(5)) {
                    case 0 -> BigInteger.ZERO;
                    case 1 -> BigInteger.valueOf(random.nextInt(4));
                    case 2 -> BigInteger.valueOf(random.nextInt(8)).shiftLeft(random.nextInt(width));
                    default -> new BigInteger(width, random);
                };
        return (random.nextInt(3) == 0 ? bits.not() : bits).mod(BigInteger.ONE.shiftLeft(width));
    }

    /** One circuit over inputs. The implicit functions are constant, at their defaults. */
    private static final class Bench extends FloatBlaster {
        final Term term;
        final Circuits circuits = new Circuits(new Gates(Budget.unlimited()));
        final Word kind = new WireWord(circuits, Gates.TRUE);
        final Map<Term, Word> inputs = new HashMap<>();
        final Map<Term, Unpacked> numbers = new HashMap<>();
        final GateValues values = new GateValues(circuits.gates()) {
            @Override
            protected int given(int gate) {
                return UNKNOWN;
            }
        };
        final Word output;

        Bench(Term term) {
            this.term = term;
            for (Term argument : term.arguments()) {
                Sort sort = argument.sort();
                if (sort.isFloat()) {
                    numbers.put(argument, Unpacked.free(sort, this::fresh));
                }
                inputs.put(
                        argument,
                        sort.isFloat()
                                ? number(argument).fields()
                                : fresh(sort.isBitVec() ? sort.width() : ModeWord.WIDTH));
            }
            output = term.sort().isFloat() ? numberCircuit(term).fields() : wordCircuit(term);
        }

        Word fresh(int width) {
            return new WireWord(circuits, circuits.inputs(width));
        }

        @Override
        protected Word word(Term operand) {
            return operand.isConstant()
                    ? Objects.requireNonNull(inputs.get(operand))
                    : kind.constant(0, operand.sort().width());
        }

        @Override
        protected Unpacked number(Term operand) {
            return numbers.computeIfAbsent(
                    operand, choice -> Unpacked.constant(FloatValue.zero(choice.sort(), false), kind));
        }

        int[] bits(Value value) {
            return WireWord.wires(
                    value instanceof FloatValue number
                            ? Unpacked.constant(number, kind).fields()
                            : value instanceof RoundingModeValue mode
                                    ? ModeWord.constant(mode, kind)
                                    : value instanceof BitVecValue vector
                                            ? kind.constant(vector.unsigned(), vector.width())
                                            : kind.truth(value == BoolValue.TRUE));
        }

        void check(Value[] row) {
            values.reset();
            for (int i = 0; i < row.length; i++) {
                int[] wires = WireWord.wires(word(term.argument(i)));
                int[] bits = bits(row[i]);
                for (int bit = 0; bit < wires.length; bit++) {
                    values.choose(wires[bit], bits[bit] == Gates.TRUE);
                }
            }
            Term ground = term.withArguments(Stream.of(row).map(Value::term).toArray(Term[]::new));
            Value expected = Evaluator.applyToValues(ground);
            expected = expected != null
                    ? expected
                    : Model.empty().evaluateWithDefaults(ground).get();
            assertEquals(values.number(bits(expected)), values.number(WireWord.wires(output)), ground::toString);
        }
    }

    @Test
    void theWellFormedFieldsAreJustThoseOfTheValues() {
        for (Sort sort : List.of(Sort.floatingPoint(2, 2), Sort.floatingPoint(2, 5), Sort.floatingPoint(3, 4))) {
            Bench bench = new Bench(Floats.isNaN(Terms.constant("x", sort)));
            Unpacked number = bench.number(bench.term.argument(0));
            int[] wires = WireWord.wires(number.fields());
            int isWellFormed = WireWord.wire(number.isWellFormed());
            int count = 0;
            for (int fields = 0; fields < 1 << wires.length; fields++) {
                bench.values.reset();
                for (int bit = 0; bit < wires.length; bit++) {
                    bench.values.choose(wires[bit], (fields >> bit & 1) != 0);
                }
                if (bench.values.isTrue(isWellFormed)) {
                    count++;
                    FloatValue value = number.value(word -> bench.values.number(WireWord.wires(word)));
                    assertEquals(fields, bench.values.number(bench.bits(value)).intValue(), value::toString);
                }
            }
            assertEquals(Domains.smallest().size(sort), count);
        }
    }
}
