package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.FloatValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** Each stage of the theory settles what it is for, and together they agree with brute force. */
class FloatTheoryTest {
    private static final String DOUBLES = """
            (declare-const x Float64) (declare-const y Float64) (declare-const z Float64)
            (define-fun one () Float64 (fp #b0 #b01111111111 #x0000000000000))
            (define-fun two () Float64 (fp #b0 #b10000000000 #x0000000000000))
            """;

    private static void expectWithoutCircuits(String answer, String assertions) {
        assertEquals(0, EngineRun.expect(answer, DOUBLES + assertions).count("fp.abstractions"));
    }

    @Example
    void intervalsBoundAProduct() {
        expectWithoutCircuits(
                "unsat",
                "(assert (fp.leq one x two)) (assert (fp.lt (fp.abs y) one)) (assert (fp.lt two (fp.mul RTP x y)))");
    }

    @Example
    void bisectionBoundsAParabola() {
        expectWithoutCircuits(
                "unsat",
                "(assert (fp.isPositive x)) (assert (fp.leq x two)) (assert (fp.gt (fp.mul RNE x (fp.sub RNE two x)) (fp #b0 #b01111111111 #x1000000000000)))");
    }

    @Example
    void aCycleOfComparisonsIsRefutedUnlessNaNBreaksIt() {
        String chain =
                "(assert (fp.leq (fp.sqrt RNE x) y)) (assert (not (fp.leq z y))) (assert (not (fp.gt z (fp.sqrt RNE x))))";
        expectWithoutCircuits("sat", chain);
        expectWithoutCircuits("unsat", chain + "(assert (not (fp.isNaN z)))");
    }

    @Example
    void climbingMeetsAnEquation() {
        expectWithoutCircuits(
                "sat",
                "(assert (fp.lt one x y two)) (assert (= (fp.div RNE (fp.mul RNE x y) z) (fp.sqrt RNE two))) (assert (fp.lt y z))");
    }

    @Example
    void lawsShowThatAProductIsMonotone() {
        EngineRun run = EngineRun.expect(
                "unsat",
                DOUBLES
                        + "(assert (fp.lt one x y)) (assert (fp.isPositive z)) (assert (fp.lt (fp.mul RNE z y) (fp.mul RNE x z)))");
        assertTrue(run.count("fp.refinement-laws") > 0);
        assertEquals(0, run.count("fp.refinement-circuits"));
    }

    @Example
    void circuitsShowWhatNoLawSays() {
        EngineRun run = EngineRun.expect("unsat", """
                (declare-const x (_ FloatingPoint 4 12)) (declare-const y (_ FloatingPoint 4 12))
                (assert (distinct (fp.add RTP x y) (fp.add RTZ x y)))
                (assert (fp.isSubnormal x)) (assert (fp.isSubnormal y)) (assert (not (fp.eq x y)))
                """);
        assertTrue(run.count("fp.refinement-circuits") > 0);
    }

    private static String term(Random random, int depth) {
        if (depth == 0) {
            return random.nextInt(4) > 0
                    ? random.nextBoolean() ? "x" : "y"
                    : FloatValue.ofBits(Sort.floatingPoint(2, 3), random.nextLong())
                            .toString();
        }
        String mode = List.of("RNE", "RNA", "RTP", "RTN", "RTZ", "m").get(random.nextInt(6));
        String shape = List.of(
                        "(fp.add M A B)",
                        "(fp.sub M A B)",
                        "(fp.mul M A B)",
                        "(fp.div M A B)",
                        "(fp.fma M A B x)",
                        "(fp.sqrt M A)",
                        "(fp.rem A B)",
                        "(fp.abs A)",
                        "(ite (fp.lt x y) A B)")
                .get(random.nextInt(9));
        return String.format(
                shape.replace("M", "%1$s").replace("A", "%2$s").replace("B", "%3$s"),
                mode,
                term(random, depth - 1),
                term(random, random.nextInt(depth)));
    }

    @Property(tries = 80, seed = "1")
    void answersAreThoseOfBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(
                "(declare-const x (_ FloatingPoint 2 3)) (declare-const y (_ FloatingPoint 2 3)) (declare-const m RoundingMode)");
        for (int i = 0; i < 3; i++) {
            String atom = "(" + List.of("fp.lt", "fp.leq", "fp.eq", "=").get(random.nextInt(4)) + " " + term(random, 2)
                    + " " + term(random, 1) + ")";
            text.append(random.nextInt(3) == 0 ? "(assert (not " + atom + "))" : "(assert " + atom + ")");
        }
        Script script = SmtLib.parseScript(text.toString());
        List<Term> constants = List.of(script.term("x"), script.term("y"), script.term("m"));
        boolean hasModel = LongStream.range(0, 27 * 27 * 5).anyMatch(row -> {
            Model.Builder model = Model.builder();
            long rest = row;
            for (Term constant : constants) {
                long size = Domains.smallest().size(constant.sort());
                model.put((Symbol) constant.operator(), Domains.smallest().valueAt(constant.sort(), rest % size));
                rest /= size;
            }
            return script.assertions().forAll(model.build()::bool);
        });
        EngineRun.expect(hasModel ? "sat" : "unsat", text.toString());
    }
}
