package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.whittle.solver.RandomLoop.Numerals;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.SmtLib;

/** Loops whose extremes are known, so that a bound which is too tight by one gives a wrong answer. */
class ChoicesTest {
    private static final Tactic SUBSTITUTED = Tactics.simplify().then(Tactics.solveEqs());

    @Property(seed = "1", tries = 48, shrinking = ShrinkingMode.OFF)
    void theAnalysisKeepsTheGreatestValueAndItsCoresSuffice(@ForAll Numerals numerals, @ForAll long seed) {
        check(new RandomLoop(numerals, 5, seed), SUBSTITUTED.then(Tactics.boundChoices()));
    }

    @Property(seed = "2", tries = 16, shrinking = ShrinkingMode.OFF)
    void propagatingBoundsKeepsTheGreatestValue(@ForAll Numerals numerals, @ForAll long seed) {
        check(new RandomLoop(numerals, 4, seed), SUBSTITUTED.then(Tactics.propagateBounds(), Tactics.liftWrapAround()));
    }

    @Property(seed = "3", tries = 12, shrinking = ShrinkingMode.OFF)
    void theEngineKeepsTheGreatestValue(@ForAll Numerals numerals, @ForAll long seed) {
        check(new RandomLoop(numerals, 9, seed), Tactics.simplify());
    }

    @Property(seed = "4", tries = 120)
    void stridesRuleOutNoValueThatIsReached(
            @ForAll @Size(9) List<@IntRange(min = -3, max = 3) Integer> steps,
            @ForAll @IntRange(min = 1, max = 4) int stride,
            @ForAll @IntRange(min = -6, max = 6) int wanted,
            @ForAll boolean asRemainder) {
        Term pointer = Terms.integer(1);
        for (int i = 0; i < steps.size(); i += 3) {
            Term scaled = Terms.mul(Terms.integer(stride * steps.get(i)), Terms.constant("x" + i, Sort.INT));
            pointer = Terms.ite(
                    Terms.constant("p" + i, Sort.BOOL),
                    Terms.add(pointer, scaled, Terms.integer(stride * steps.get(i + 1))),
                    Terms.add(pointer, Terms.integer(2 * steps.get(i + 2))));
        }
        Term claim = asRemainder
                ? Terms.eq(Terms.mod(pointer, Terms.integer(4)), Terms.integer(wanted & 3))
                : Terms.eq(pointer, Terms.integer(wanted));
        Solver analysing = Solver.with(Tactics.boundChoices());
        analysing.add(claim);
        assertEquals(
                Solver.with(Tactics.skip()).check(claim).getClass(),
                analysing.check().getClass());
    }

    @Test
    void aPointerThatMovesByMultiplesStaysAligned() {
        Term pointer = Terms.integer(64);
        for (int i = 0; i < 30; i++) {
            Term moved = Terms.add(pointer, Terms.mul(Terms.integer(8), Terms.constant("x" + i, Sort.INT)));
            pointer = Terms.ite(Terms.le(moved, Terms.integer(2000)), moved, pointer);
        }
        Goal misaligned = Goal.of(Terms.distinct(Terms.mod(pointer, Terms.integer(8)), Terms.integer(0)));
        assertTrue(Tactics.boundChoices().apply(misaligned).subgoals().forAll(Goal::isRefuted));
    }

    @Test
    void theEngineOrdersARunningMaximumThatArrivesAfterAPush() {
        assertTrue(afterAPush("Int", "(ite (< acc x@) x@ acc)", "(< acc x7)").count("lemmas.choice-bound") > 0);
        assertTrue(afterAPush("(_ BitVec 16)", "(ite (bvult acc x@) x@ acc)", "(bvult acc x7)")
                        .count("lemmas.word-extreme")
                > 0);
    }

    @Test
    void theEngineBoundsAGuardedSum() {
        assertTrue(afterAPush("Real", "(ite (< 0.0 x@) (+ acc x@) acc)", "(< acc x0)")
                        .count("lemmas.choice-bound")
                > 0);
    }

    /** Refutes a claim about forty rounds with the engine alone, in far less work than their paths would take. */
    private static Statistics afterAPush(String sort, String round, String claim) {
        StringBuilder script = new StringBuilder("(declare-const x0 " + sort + ")");
        StringBuilder formula = new StringBuilder("(let ((acc x0)) ");
        for (int i = 1; i <= 40; i++) {
            script.append("(declare-const x" + i + " " + sort + ")");
            formula.append("(let ((acc " + round.replace("@", String.valueOf(i)) + ")) ");
        }
        Solver solver =
                Solver.with(Tactics.skip()).configure(Settings.defaults().withWorkLimit(5_000_000));
        solver.push();
        solver.add(SmtLib.parseScript(script.toString()).term(formula + claim + ")".repeat(41)));
        assertInstanceOf(Unsat.class, solver.check());
        return solver.statistics();
    }

    private static void check(RandomLoop loop, Tactic pipeline) {
        Solver solver = Solver.with(pipeline);
        for (int i = 0; i < loop.assertions().size(); i++) {
            solver.add("fact" + i, loop.assertions().get(i));
        }
        // The pipeline sees all of the loop only in a check of its own.
        Solver reaching = solver.fork();
        reaching.add(loop.reachesGreatest());
        solver.add("claim", loop.exceedsGreatest());
        assertInstanceOf(Sat.class, reaching.check(), reaching::toScript);
        Core core =
                assertInstanceOf(Unsat.class, solver.check(), solver::toScript).core();

        Solver referee = Solver.with(Tactics.skip());
        core.formulas().forEach(referee::add);
        assertInstanceOf(Unsat.class, referee.check(), solver::toScript);
        // What was learned about the loop outlives the claim.
        assertInstanceOf(Unsat.class, reaching.check(loop.exceedsGreatest()), reaching::toScript);
    }
}
