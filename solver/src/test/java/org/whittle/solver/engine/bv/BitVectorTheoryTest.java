package org.whittle.solver.engine.bv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.solver.Unknown;
import org.whittle.solver.Unsat;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.Engine;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class BitVectorTheoryTest {
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-const x (_ BitVec 256)) (declare-const y (_ BitVec 256)) (declare-const z (_ BitVec 256))
            (declare-const a (_ BitVec 8)) (declare-const b (_ BitVec 8)) (declare-const n Int)
            (declare-const huge (_ BitVec 50000)) (declare-const vast (_ BitVec 50000))
            (declare-fun f ((_ BitVec 256)) Bool)
            """);

    private final Solver solver = Solver.with(Tactics.skip());

    private Result check(String... formulas) {
        for (String formula : formulas) {
            solver.add(SYMBOLS.term(formula));
        }
        Result result = solver.check();
        if (result instanceof Sat sat) {
            for (Term formula : solver.assertions()) {
                assertTrue(sat.model().bool(formula), formula::toString);
            }
        }
        return result;
    }

    private long count(String name) {
        return solver.statistics().count(name);
    }

    @Test
    void aLawRefutesAWideRemainderWithoutItsCircuit() {
        assertInstanceOf(Unsat.class, check("(bvugt (bvurem x y) x)"));
        assertEquals(0, count("bv.refinement-circuits"));
    }

    @Test
    void equalFactorsGiveEqualWideProductsWithoutTheirCircuits() {
        assertInstanceOf(Unsat.class, check("(bvule x z)", "(bvule z x)", "(distinct (bvmul x y) (bvmul y z))"));
        assertEquals(0, count("bv.refinement-circuits"));
    }

    @Test
    void smallFactorsOfAWideProductNeedOnlyANarrowCircuit() {
        assertInstanceOf(
                Sat.class,
                check(
                        "(= (bvmul x y) (_ bv143 256))",
                        "(bvult (_ bv1 256) x)",
                        "(bvult x y)",
                        "(bvult y (_ bv100 256))"));
        assertTrue(count("bv.encoded-gates") < 30_000);
    }

    @Test
    void aProductThatNoAtomReachesStillHasItsValue() {
        assertInstanceOf(
                Unsat.class,
                check("(= x (_ bv6 256))", "(= y (_ bv7 256))", "(f (bvmul x y))", "(not (f (_ bv42 256)))"));
    }

    @Test
    void popReclaimsGatesAndForgetsEncodings() {
        // The solver's statistics also count the engines of other lanes.
        Engine engine = new Engine(0);
        assertInstanceOf(Outcome.Satisfied.class, check(engine, "(= ((_ extract 0 0) (bvmul a b)) #b1)"));
        long gates = gatesOf(engine);
        for (int round = 0; round < 3; round++) {
            engine.push();
            assertInstanceOf(Outcome.Refuted.class, check(engine, "(and (bvult (bvudiv x y) z) (= (bvmul a b) #x10))"));
            assertTrue(gatesOf(engine) > gates);
            engine.pop();
            assertInstanceOf(Outcome.Satisfied.class, check(engine, "true"));
            assertEquals(gates, gatesOf(engine));
        }
    }

    private static Outcome check(Engine engine, String formula) {
        engine.add(Assertion.input(SYMBOLS.term(formula)));
        return engine.check(List.of(), Budget.unlimited());
    }

    private static long gatesOf(Engine engine) {
        Counters counters = new Counters();
        engine.report(counters);
        return counters.view().get("bv.gates");
    }

    @Test
    void conversionsAgreeWithArithmetic() {
        assertInstanceOf(Sat.class, check("(= ((_ int_to_bv 8) n) a)", "(< n (- 300))", "(= (sbv_to_int a) (- 3))"));
        assertInstanceOf(Unsat.class, check("(distinct (ubv_to_int a) 253)"));
    }

    @Test
    void orderAndSumsCarryOverToIntegersWithoutTheirBits() {
        solver.push();
        assertInstanceOf(Unsat.class, check("(bvult x y)", "(>= (ubv_to_int x) (ubv_to_int y))"));
        solver.pop();
        assertInstanceOf(Unsat.class, check("(> (ubv_to_int (bvadd x y)) (+ (ubv_to_int x) (ubv_to_int y)))"));
    }

    @Test
    void aCircuitTooLargeToBuildGivesUnknownUntilItIsPopped() {
        solver.push();
        Result result = check("(bvsmulo ((_ repeat 20) huge) (bvshl ((_ repeat 20) vast) ((_ repeat 20) huge)))");
        assertTrue(assertInstanceOf(Unknown.class, result).reason().message().contains("gates"));
        assertInstanceOf(Unsat.class, check("(bvult a a)"));
        solver.pop();
        assertInstanceOf(Sat.class, check("(bvult a b)"));
    }
}
