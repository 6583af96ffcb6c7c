package org.whittle.solver.engine.arith.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.solver.engine.arith.coverings.CoveringSolver;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.RootObjects;
import org.whittle.terms.model.IrrationalValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.RealValue;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** The whole solver on problems whose answers are known by construction. Every model is checked. */
class NonlinearRealsTest {
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-const x Real) (declare-const y Real) (declare-const z Real) (declare-const n Int)
            (declare-fun f (Real) Real) (declare-const a (Array Real Real))
            (declare-datatype Box ((box (inside Real)))) (declare-const b Box)
            """);
    private static final List<String> LEAVES =
            List.of("x", "y", "z", "x", "y", "z", "1.0", "(- 2.0)", "(f x)", "(f y)", "(select a z)", "(inside b)");

    private static Solver solver(boolean simplifying) {
        return Solver.with(simplifying ? Tactics.standard() : Tactics.skip())
                .configure(Settings.defaults().withModelChecking(true).withWorkLimit(50_000_000));
    }

    private static Term polynomial(Random random) {
        Term[] leaves = new Term[3];
        Arrays.setAll(leaves, i -> SYMBOLS.term(LEAVES.get(random.nextInt(LEAVES.size()))));
        return Terms.add(Terms.mul(leaves[0], leaves[1]), Terms.mul(Terms.real(random.nextInt(-2, 3)), leaves[2]));
    }

    /** A model in which all values lie in the field of one square root. */
    private static Model planted(Random random) {
        String root = "(^ " + random.nextInt(2, 4) + " 0.5)";
        Solver solver = solver(true);
        for (String leaf : List.of("x", "y", "z", "(inside b)")) {
            solver.add(SYMBOLS.term(
                    "(= " + leaf + " (+ " + random.nextInt(2) + " (* (- " + random.nextInt(3) + " 1) " + root + ")))"));
        }
        solver.add(SYMBOLS.term("(and (= (f x) y) (= (select a z) x))"));
        return assertInstanceOf(Sat.class, solver.check()).model();
    }

    /** True at the point, and with rational numbers only. */
    private static Term factAt(Model point, Random random) {
        Term polynomial = polynomial(random);
        RealValue value = point.real(polynomial);
        if (random.nextInt(3) == 0) {
            Term floor =
                    Terms.toReal(point.evaluate(Terms.toInt(polynomial)).get().term());
            return random.nextBoolean()
                    ? Terms.le(floor, polynomial)
                    : Terms.lt(polynomial, Terms.add(floor, Terms.real(1)));
        }
        return value instanceof IrrationalValue root
                ? RootObjects.defining(polynomial, root)
                : Terms.eq(polynomial, value.term());
    }

    @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
    void factsAboutAKnownPointHaveAModelInEveryScope(@ForAll long seed) {
        Random random = new Random(seed);
        Model point = planted(random);
        Solver solver = solver(random.nextBoolean());
        for (int step = 0; step < 4; step++) {
            solver.push();
            solver.add("fact" + step, factAt(point, random));
            assertInstanceOf(Sat.class, solver.check(factAt(point, random)), solver::toScript);
            if (random.nextBoolean()) {
                solver.pop();
            }
        }
    }

    @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
    void multipliedOutSumOfSquaresIsNotNegative(@ForAll long seed) {
        Random random = new Random(seed);
        List<Term> summands = new ArrayList<>();
        for (int square = 0; square < 2; square++) {
            Term base = polynomial(random);
            base.arguments().crossProduct().forEach(pair -> summands.add(Terms.mul(pair._1(), pair._2())));
        }
        Solver solver = solver(random.nextBoolean());
        solver.add("beside", SYMBOLS.term("(> (* n n) 3)"));
        solver.push();
        solver.add("negative", Terms.lt(Terms.add(summands), Terms.real(0)));
        assertEquals(
                List.of("negative"),
                assertInstanceOf(Unsat.class, solver.check(), solver::toScript)
                        .core()
                        .names()
                        .asJava());
        solver.pop();
        assertInstanceOf(Sat.class, solver.check());
    }

    @Test
    void rootIsFoundAmongMoreUnknownsThanOneSearchTakes() {
        Solver solver = solver(false);
        Term previous = SYMBOLS.term("x");
        for (int i = 0; i <= CoveringSolver.MOST_VARIABLES; i++) {
            Term next = Terms.constant("link" + i, Sort.REAL);
            solver.add(Terms.le(Terms.sub(previous, next), Terms.real(1)));
            previous = next;
        }
        solver.add(SYMBOLS.term("(= (* x x) 2)"));
        Model model = assertInstanceOf(Sat.class, solver.check()).model();
        assertTrue(model.real(SYMBOLS.term("x")) instanceof IrrationalValue);
        assertInstanceOf(Unsat.class, solver.check(SYMBOLS.term("(and (= (* y y y) 3) (= (* x y y) (+ y 1)))")));
    }
}
