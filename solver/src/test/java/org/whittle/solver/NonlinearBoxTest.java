package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Operator;
import org.whittle.terms.Operators;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;

/** Random polynomial constraints on x, y, z from -3 to 3, against all the points of that box. */
class NonlinearBoxTest {
    private static final List<Term> UNKNOWNS =
            List.of(Terms.constant("x", Sort.INT), Terms.constant("y", Sort.INT), Terms.constant("z", Sort.INT));
    private static final List<Operator> COMPARISONS =
            List.of(Operators.EQ, Operators.EQ, Operators.LE, Operators.LT, Operators.DISTINCT);
    private static final List<Model> POINTS = points();

    private static List<Model> points() {
        List<Model> points = List.of(Model.empty());
        for (Term unknown : UNKNOWNS) {
            List<Model> longer = new ArrayList<>();
            for (Model point : points) {
                for (int value = -3; value <= 3; value++) {
                    longer.add(point.toBuilder()
                            .put((Symbol) unknown.operator(), NumberValue.of(Rational.of(value), Sort.INT))
                            .build());
                }
            }
            points = longer;
        }
        return points;
    }

    private static Term polynomial(Random random, int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0 ? Terms.integer(random.nextInt(-4, 5)) : UNKNOWNS.get(random.nextInt(3));
        }
        Term left = polynomial(random, depth - 1);
        Term right = polynomial(random, random.nextInt(depth));
        // The box does not say what a division by zero gives.
        Term byZero = Terms.eq(right, Terms.integer(0));
        return switch (random.nextInt(8)) {
            case 0 -> Terms.add(left, right);
            case 1 -> Terms.sub(left, right);
            case 2 -> Terms.ite(byZero, left, Terms.div(left, right));
            case 3 -> Terms.ite(byZero, left, Terms.mod(left, right));
            case 4 -> Terms.add(Terms.mul(left, left), right);
            default -> Terms.mul(left, right);
        };
    }

    private static Term atom(Random random) {
        return COMPARISONS
                .get(random.nextInt(COMPARISONS.size()))
                .apply(polynomial(random, random.nextInt(1, 4)), polynomial(random, random.nextInt(3)));
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void engineAloneAgreesWithBruteForce(@ForAll long seed) {
        run(Tactics.skip(), new Random(seed));
    }

    @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
    void standardPipelineAgreesWithBruteForce(@ForAll long seed) {
        run(Tactics.standard(), new Random(seed));
    }

    @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
    void wordsAgreeWithBruteForce(@ForAll long seed) {
        run(Tactics.nia2bv(), new Random(seed));
    }

    private static void run(Tactic pipeline, Random random) {
        Solver solver = Solver.with(pipeline)
                .configure(Settings.defaults().withModelChecking(true).withWorkLimit(50_000_000));
        for (Term unknown : UNKNOWNS) {
            solver.add(Terms.and(Terms.le(Terms.integer(-3), unknown), Terms.le(unknown, Terms.integer(3))));
        }
        Map<String, Term> named = new LinkedHashMap<>();
        for (int step = 0; step < 6; step++) {
            String name = "step" + step;
            named.put(name, random.nextInt(4) == 0 ? Terms.or(atom(random), atom(random)) : atom(random));
            solver.push();
            solver.add(name, named.get(name));
            Term assumption = random.nextInt(3) == 0 ? atom(random) : Terms.TRUE;
            Result result = solver.check(assumption);
            if (result instanceof Unsat unsat) {
                Term core = Terms.and(Terms.and(unsat.core().names().map(named::get)), assumption);
                assertTrue(POINTS.stream().noneMatch(point -> point.bool(core)), solver::toScript);
            } else {
                assertInstanceOf(Sat.class, result, solver::toScript);
            }
            if (result instanceof Unsat || random.nextInt(3) == 0) {
                solver.pop();
                named.remove(name);
            }
        }
    }
}
