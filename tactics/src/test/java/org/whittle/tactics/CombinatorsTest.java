package org.whittle.tactics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.tactics.Fixture.apply;
import static org.whittle.tactics.Fixture.goal;
import static org.whittle.tactics.Fixture.labels;
import static org.whittle.tactics.Fixture.skips;
import static org.whittle.tactics.Fixture.symbol;
import static org.whittle.tactics.Fixture.term;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.whittle.conversion.Step;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.RuleFile;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Reason;
import org.whittle.terms.model.Model;

class CombinatorsTest {
    private static final Tactic ENDLESS = goal -> {
        while (true) {
            goal.budget().spend(1);
        }
    };

    @Test
    void lambdaThatRewritesIsATactic() {
        Iterable<Rule> rules = RuleFile.parse("(define-rule twice ((i Int)) (+ i i) (* 2 i))");
        Tactic mine = goal -> goal.rewrite(rules);
        Goal result = apply(mine, goal("(< (+ x x) y)"));
        assertEquals(term("(< (* 2 x) y)"), result.toTerm());
        assertEquals(Set.of(0), labels(result.assertion(0).dependencies()));
    }

    @Test
    void orElseStartsAgainFromTheInput() {
        Goal result = apply("(or-else (then solve-eqs fail) skip)", "(= x 1)");
        assertTrue(result.isEquivalent());
        assertEquals(1, result.size());
    }

    @Test
    void repeatStopsAtItsBoundOrAtAFixedPoint() {
        Tactic dropFirst = goal -> {
            Derivation next = goal.derive();
            goal.assertions().drop(1).forEach(next::add);
            return next.build();
        };
        assertEquals(1, apply(dropFirst.repeat(2), goal("p", "q", "r")).size());
        assertEquals(0, apply(dropFirst.repeat(), goal("p", "q", "r")).size());
    }

    @Test
    void repeatedSplitsReachEveryCombination() {
        Goal goal = goal("(or p q)", "(or (< x 0) (< y 0) (< z 0))");
        Seq<Goal> cases = Tactics.parse("(repeat (or-else split-clause skip))")
                .apply(goal)
                .subgoals();
        assertEquals(6, cases.size());
        assertFalse(cases.head().isEquivalent());
    }

    @Test
    void coreOfASplitJoinsItsBranchesWithoutTheirHypotheses() {
        Goal goal = goal("(or p q)", "r", "(not p)", "(not q)");
        for (String tactic : List.of("(then split-clause simplify)", "(par-then split-clause simplify)")) {
            assertEquals(
                    Set.of(0, 2, 3),
                    labels(Tactics.parse(tactic).apply(goal).refutation().get()));
        }
    }

    @Test
    void partOfAProblemIsNeitherSplitNorSolved() {
        Goal part = Goal.of(
                goal("(or p q)").assertions(), TacticContext.standard(), Budget.unlimited(), symbol -> false, false, 0);
        assertTrue(Tactics.splitClause().apply(part).failure().isDefined());
        assertTrue(TacticResult.sat(part, Model.empty()).failure().isDefined());
    }

    @Test
    void stepOnAFrozenSymbolIsRefused() {
        Derivation next = goal("(= x 1)").freeze(symbol("x")).derive();
        Step step = Step.equal(symbol("x"), term("1"), Dependencies.NONE);
        assertThrows(IllegalArgumentException.class, () -> next.record(step));
    }

    @Test
    void tryForFailsAtItsOwnLimitOnly() {
        assertEquals(
                Reason.WORK_LIMIT,
                Tactics.tryFor(ENDLESS, 1000).apply(goal("p")).failure().get());
        assertEquals(
                Reason.TIMEOUT,
                Tactics.tryFor(ENDLESS, Duration.ofMillis(1))
                        .apply(goal("p"))
                        .failure()
                        .get());
        Goal poor = goal("p").withBudget(Budget.unlimited().limitedTo(10));
        assertThrows(Budget.Exhausted.class, () -> Tactics.tryFor(ENDLESS, 1000).apply(poor));
    }

    @Test
    void limitEndsWithItsTactic() {
        Goal goal = goal("p");
        assertSame(
                goal.budget(),
                apply(Tactics.tryFor(Tactics.simplify(), 1000), goal).budget());
    }

    @Test
    void parallelWinnerStopsTheOthers() {
        Goal goal = goal("(= x 1)");
        Goal result = apply(Tactics.parallelOr(ENDLESS, Tactics.fail(), Tactics.solveEqs(), ENDLESS), goal);
        assertEquals(0, result.size());
        assertSame(goal.budget(), result.budget());
        assertTrue(Tactics.parallelOr(Tactics.fail(), Tactics.fail())
                .apply(goal)
                .failure()
                .isDefined());
    }

    @Test
    void limitAroundARaceIsAFailure() {
        Tactic race = Tactics.parallelOr(ENDLESS, ENDLESS);
        assertEquals(
                Reason.WORK_LIMIT,
                Tactics.tryFor(race, 5000).apply(goal("p")).failure().get());
        assertEquals(
                Reason.TIMEOUT,
                Tactics.tryFor(race, Duration.ofMillis(1))
                        .apply(goal("p"))
                        .failure()
                        .get());
    }

    @Test
    void exceptionInARaceReachesTheCaller() {
        Tactic throwing = goal -> {
            throw new IllegalStateException();
        };
        assertThrows(IllegalStateException.class, () -> Tactics.parallelOr(ENDLESS, throwing)
                .apply(goal("p")));
    }

    @Test
    void probesMeasureAndCombine() {
        Goal goal = goal("(< (f x) (f y))", "(or p (= u v))");
        assertEquals(
                List.of(2.0, 10.0, 2.0, 4.0, 1.0, 2.0, 2.0, 1.0, 1.0),
                Array.of(
                                Probes.size(),
                                Probes.terms(),
                                Probes.depth(),
                                Probes.constants(),
                                Probes.boolConstants(),
                                Probes.arithmeticConstants(),
                                Probes.bitVectorConstants(),
                                Probes.functions(),
                                Probes.ackermannLemmas())
                        .map(probe -> probe.measure(goal))
                        .asJava());
        assertTrue(Probes.size()
                .atMost(2)
                .and(Probes.uses(Feature.ARRAYS).negate())
                .holds(goal));
        assertFalse(Probes.onlyBitVectors().or(Probes.size().greaterThan(2)).holds(goal));
        assertTrue(Probes.onlyBitVectors().holds(goal("(or p (= u v))")));
    }

    @Test
    void conditionsPickAndSayWhyNot() {
        assertEquals(
                0, apply("(cond (> (* 2 size) 1.5) solve-eqs fail)", "(= x 1)").size());
        assertEquals(
                "has-integers holds",
                Tactics.parse("(fail-if has-integers)")
                        .apply(goal("(= x 1)"))
                        .failure()
                        .get()
                        .message());
        assertEquals(
                List.of("nnf: the number of assertions is 1, not below 1"),
                skips(Tactics.parse("(when (< size 1) nnf)"), goal("p")));
    }
}
