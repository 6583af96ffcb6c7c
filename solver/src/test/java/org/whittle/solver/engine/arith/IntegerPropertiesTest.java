package org.whittle.solver.engine.arith;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;

/** Random sessions over x, y, z from -2 to 2, against a list of all the points that are left. */
class IntegerPropertiesTest {
    private static final String BOX = "(and (<= (- 2) x 2) (<= (- 2) y 2) (<= (- 2) z 2))";
    private static final List<Model> POINTS = points();

    @Property(seed = "1", tries = 60)
    void differencesAgreeWithBruteForce(@ForAll long seed) {
        run(seed, false, (formulas, step) -> formulas.pairAtom("-"));
    }

    @Property(seed = "2", tries = 60)
    void unitTwoVariableConstraintsAgreeWithBruteForce(@ForAll long seed) {
        run(seed, false, (formulas, step) -> formulas.pairAtom("-", "+"));
    }

    @Property(seed = "3", tries = 60)
    void generalAtomsAfterDifferencesAgreeWithBruteForce(@ForAll long seed) {
        run(seed, false, (formulas, step) -> step % 4 == 3 ? formulas.linearAtom() : formulas.pairAtom("-"));
    }

    @Property(seed = "4", tries = 60)
    void hugeCoefficientsAgreeWithBruteForce(@ForAll long seed) {
        run(seed, false, (formulas, step) -> formulas.hugeAtom());
    }

    @Property(seed = "5", tries = 80)
    void allOperatorsAgreeWithBruteForce(@ForAll long seed) {
        run(seed, false, (formulas, step) -> formulas.richAtom());
    }

    @Property(seed = "6", tries = 80)
    void problemsWithUnboundedDirectionsEndWithTheRightAnswer(@ForAll long seed) {
        run(seed, true, (formulas, step) -> formulas.linearAtom());
    }

    private static void run(long seed, boolean unbounded, BiFunction<RandomFormulas, Integer, String> atoms) {
        Random random = new Random(seed);
        RandomFormulas formulas = new RandomFormulas(random, "x", "y", "z");
        String frame = unbounded ? skewedFrame(random) : "%s";
        ArithmeticRun session = ArithmeticRun.of(frame.formatted(BOX));
        Deque<List<Model>> outer = new ArrayDeque<>();
        List<Model> left = POINTS;
        for (int step = 0; step < 12; step++) {
            if (session.depth() > 0 && (left.isEmpty() || random.nextInt(5) == 0)) {
                session.pop();
                left = outer.pop();
            } else if (random.nextBoolean()) {
                session.push();
                outer.push(left);
            }
            int number = step;
            String text = formulas.formula(() -> atoms.apply(formulas, number));
            Term formula = ArithmeticRun.term(text);
            left = left.stream()
                    .filter(point -> point.evaluate(formula).get().equals(BoolValue.TRUE))
                    .toList();
            session.add(frame.formatted(text));
            if (random.nextInt(4) > 0) {
                session.expect(!left.isEmpty());
            }
        }
    }

    /** Binds x, y, z to three rows of a unimodular matrix over five unknowns, which reach every whole point. */
    private static String skewedFrame(Random random) {
        String[] rows = {"x", "y", "z", "u", "v"};
        for (int i = 0; i < 8; i++) {
            int target = random.nextInt(rows.length);
            int source = (target + 1 + random.nextInt(rows.length - 1)) % rows.length;
            String factor = RandomFormulas.numeral(BigInteger.valueOf(random.nextInt(9) - 4L));
            rows[target] = "(+ " + rows[target] + " (* " + factor + " " + rows[source] + "))";
        }
        return "(let ((x " + rows[0] + ") (y " + rows[1] + ") (z " + rows[2] + ")) %s)";
    }

    private static List<Model> points() {
        List<Model> points = new ArrayList<>();
        for (int point = 0; point < 125; point++) {
            points.add(Model.builder()
                    .put(Symbol.constant("x", Sort.INT), coordinate(point))
                    .put(Symbol.constant("y", Sort.INT), coordinate(point / 5))
                    .put(Symbol.constant("z", Sort.INT), coordinate(point / 25))
                    .build());
        }
        return points;
    }

    private static NumberValue coordinate(int digits) {
        return NumberValue.of(Rational.of(digits % 5 - 2L), Sort.INT);
    }
}
