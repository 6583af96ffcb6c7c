package org.whittle.solver.engine.fp;

import static org.junit.jupiter.api.Assertions.*;

import java.util.*;
import java.util.stream.*;
import net.jqwik.api.*;
import org.whittle.solver.engine.fp.ranges.AtomRanges;
import org.whittle.solver.engine.fp.ranges.Interval;
import org.whittle.solver.engine.fp.ranges.OperandRanges;
import org.whittle.solver.engine.fp.ranges.ResultRanges;
import org.whittle.terms.Floats;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.fp.FloatOp;
import org.whittle.terms.internal.fp.RoundingModeSort;
import org.whittle.terms.internal.theory.Op;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.RoundingModeValue;
import org.whittle.terms.model.Value;

/** No rule of intervals loses a point, and on single values they lose no precision. */
class IntervalRulesTest {
    private static final List<Sort> SORTS =
            List.of(Sort.floatingPoint(2, 2), Sort.floatingPoint(2, 4), Sort.floatingPoint(3, 3), Floats.FLOAT32);

    private static FloatValue any(Sort sort, Random random) {
        return switch (random.nextInt(12)) {
            case 0 -> FloatValue.zero(sort, random.nextBoolean());
            case 1 -> FloatValue.infinity(sort, random.nextBoolean());
            default -> FloatValue.ofBits(sort, random.nextLong());
        };
    }

    private static Interval around(FloatValue value, Random random) {
        Interval range = Interval.of(value);
        for (int more = random.nextInt(3); more > 0; more--) {
            range = range.join(Interval.of(any(value.sort(), random)));
        }
        return range;
    }

    private static List<Term> applications(Sort sort, Term mode, Sort other) {
        Term x = Terms.constant("x", sort);
        Term y = Terms.constant("y", sort);
        List<Term> all =
                new ArrayList<>(List.of(Terms.eq(x, y), Floats.fpMul(mode, x, x), Floats.convert(other, mode, x)));
        for (FloatOp op : FloatOp.values()) {
            if (!op.isFamily()
                    && op != FloatOp.FP_FROM_FIELDS
                    && op != FloatOp.FP_TO_REAL
                    && op != FloatOp.FP_TO_BITS) {
                Stream<Term> arguments =
                        Stream.of(mode, x, y, Terms.constant("z", sort)).skip(op.rounds() ? 0 : 1);
                all.add(op.apply(arguments
                        .limit(op.shape() == Op.Shape.CHAIN ? 2 : op.shape().fixedCount())
                        .toArray(Term[]::new)));
            }
        }
        return all;
    }

    @Property(tries = 60, seed = "1")
    void everyPointStaysInItsRanges(@ForAll long seed) {
        Random random = new Random(seed);
        RoundingModeValue mode = RoundingModeSort.modes().get(random.nextInt(5));
        Term written = random.nextInt(4) == 0 ? Terms.constant("m", Sort.roundingMode()) : mode.term();
        for (Term term : applications(SORTS.get(random.nextInt(4)), written, SORTS.get(random.nextInt(4)))) {
            for (int i = 0; i < 100; i++) {
                checkAtSomePoint(term, mode, random);
            }
        }
    }

    private static void checkAtSomePoint(Term term, RoundingModeValue mode, Random random) {
        Map<Term, FloatValue> point = new HashMap<>();
        Map<Term, Interval> box = new HashMap<>();
        List<Term> floats =
                term.arguments().filter(argument -> argument.sort().isFloat()).asJava();
        for (Term operand : floats) {
            box.put(operand, around(point.computeIfAbsent(operand, unused -> any(operand.sort(), random)), random));
        }
        Term ground = term.withArguments(term.arguments()
                .map(argument ->
                        point.containsKey(argument) ? point.get(argument).term() : mode.term())
                .toJavaArray(Term[]::new));
        Value known = Evaluator.applyToValues(ground);
        Value result = known != null ? known : FloatValue.zero(term.sort(), random.nextBoolean());
        Interval[] ranges = floats.stream().map(box::get).toArray(Interval[]::new);
        Interval ofResult = result instanceof FloatValue number ? around(number, random) : null;
        if (result instanceof FloatValue number) {
            assertTrue(ResultRanges.of(term, ranges).contains(number), () -> ground + " in " + box);
        }
        for (int i = 0; i < ranges.length; i++) {
            Interval range = ofResult != null
                    ? OperandRanges.of(term, ofResult, ranges, i)
                    : AtomRanges.of(term, result == BoolValue.TRUE, ranges, i);
            assertTrue(
                    range.contains(Objects.requireNonNull(point.get(floats.get(i)))),
                    () -> ground + " in " + box + " gives " + ofResult);
        }
    }

    @Example
    void rangesAreTight() {
        Term x = Terms.constant("x", Floats.FLOAT64);
        Term y = Terms.constant("y", Floats.FLOAT64);
        Interval range = new Interval(FloatValue.of(-2.0), FloatValue.of(3.0), false);
        assertEquals(
                new Interval(FloatValue.of(-6.0), FloatValue.of(9.0), false).toString(),
                ResultRanges.of(Floats.fpMul(Floats.RNE, x, y), range, range).toString());
        assertEquals(
                new Interval(FloatValue.of(0.0), FloatValue.of(9.0), false).toString(),
                ResultRanges.of(Floats.fpMul(Floats.RNE, x, x), range, range).toString());
        Interval summand = OperandRanges.of(
                Floats.fpAdd(Floats.RNE, x, y),
                Interval.of(FloatValue.of(10.0)),
                new Interval[] {Interval.all(x.sort()), range},
                0);
        assertEquals(7.0, summand.low.doubleValue(), 1e-12);
        assertEquals(12.0, summand.high.doubleValue(), 1e-12);
    }
}
