package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whittle.solver.Formulas.core;
import static org.whittle.solver.Formulas.oddHandshakes;
import static org.whittle.solver.Formulas.sat;
import static org.whittle.solver.Formulas.term;
import static org.whittle.solver.Formulas.unknown;

import io.vavr.collection.List;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

class LimitsTest {
    @Test
    void aWorkLimitAtAnyPointOfAnyCheckLosesNothing() {
        long limit = 0;
        while (runSessionCutShortAt(limit)) {
            limit++;
        }
        assertTrue(limit > 50, "the session is too small to stop in many places");
    }

    /** Returns whether the limit stopped a check. */
    private static boolean runSessionCutShortAt(long limit) {
        Solver solver = Solver.create();
        solver.add("step", term("(= x (+ y 1))"));
        solver.add("positive", term("(> (+ y z) 0)"));
        solver.add(term("(or p (< (f x) (f z)))"));
        boolean stopped = expect(solver, limit, List.empty());
        solver.push();
        solver.add("negative", term("(and (< x 0) (or q (< z 0)))"));
        stopped |= expect(solver, limit, List.of("step", "positive", "negative"), term("(not q)"));
        stopped |= expect(solver, limit, List.empty(), term("(not p)"));
        solver.pop();
        solver.add("same", term("(and (= x z) (not p))"));
        return expect(solver, limit, List.of("same")) || stopped;
    }

    /** Checks within the limit and then without one: an empty core stands for satisfiable. */
    private static boolean expect(Solver solver, long limit, List<String> core, Term... assumptions) {
        Result first =
                solver.configure(Settings.defaults().withWorkLimit(limit)).check(assumptions);
        Result second = solver.configure(Settings.defaults()).check(assumptions);
        for (Result result : first instanceof Unknown ? List.of(second) : List.of(first, second)) {
            if (core.isEmpty()) {
                assertTrue(
                        sat(result).model().bool(Terms.and(solver.assertions().appendAll(List.of(assumptions)))));
            } else {
                assertTrue(core(result).names().containsAll(core));
            }
        }
        return first instanceof Unknown;
    }

    @Test
    void aLimitThatStopsTheRewriterKeepsItsCounts() {
        TacticContext context = TacticContext.standard();
        Goal goal = Goal.of().withContext(context);
        goal.simplify(term("(not (not p))"));
        var before = context.ruleFirings();
        Goal spent = goal.withBudget(Budget.unlimited().limitedTo(0));
        assertThrows(Budget.Exhausted.class, () -> spent.simplify(term("(< (f (+ x 1)) (f (+ y 2)))")));
        assertTrue(!before.isEmpty() && context.ruleFirings().containsAll(before));
    }

    @Test
    void theSameWorkLimitStopsAtTheSamePlace() {
        List<Statistics> runs = List.fill(2, () -> {
            Solver solver = Solver.create().configure(Settings.defaults().withWorkLimit(200_000));
            solver.add(oddHandshakes(200));
            assertEquals(
                    Reason.WORK_LIMIT, unknown(solver.check(term("(= x y)"))).reason());
            return solver.statistics();
        });
        assertEquals(runs.head().counts(), runs.last().counts());
    }

    @Test
    void aTimeLimitEndsOnlyThatCheck() {
        Solver solver = Solver.with(Tactics.skip());
        solver.push();
        solver.add(oddHandshakes(200));
        solver.configure(Settings.defaults().withTimeLimit(Duration.ofMillis(20)));
        assertEquals(Reason.TIMEOUT, unknown(solver.check()).reason());
        solver.pop();
        sat(solver.configure(solver.settings().withoutTimeLimit()).check());
    }

    @Test
    void anInterruptFromAnotherThreadEndsOnlyThatCheck() {
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        Solver solver = Solver.with(goal -> {
            started.complete(true);
            return goal;
        });
        solver.push();
        solver.add(oddHandshakes(200));
        CompletableFuture<Void> interrupting = started.thenRunAsync(solver::interrupt);
        assertEquals(Reason.INTERRUPTED, unknown(solver.check()).reason());
        interrupting.join();
        solver.pop();
        solver.interrupt();
        sat(solver.check(term("(< x y)")));
    }

    @Test
    void runningOutOfMemoryGivesUnknownAndLosesNothing() {
        Solver solver = afterARetirementFailingWith(() -> {
            throw new OutOfMemoryError();
        });
        assertEquals(Reason.OUT_OF_MEMORY, unknown(solver.check()).reason());
        core(solver.check());
    }

    @Test
    void anExceptionFromATacticPassesThroughAndLosesNothing() {
        Solver solver = afterARetirementFailingWith(() -> {
            throw new ArithmeticException();
        });
        assertThrows(ArithmeticException.class, solver::check);
        core(solver.check());
    }

    private static Solver afterARetirementFailingWith(Runnable fault) {
        AtomicBoolean armed = new AtomicBoolean();
        Tactic faulty = goal -> {
            if (armed.getAndSet(false)) {
                fault.run();
            }
            return goal;
        };
        Solver solver = Solver.with(Tactics.elimUnconstrained().then(faulty));
        solver.add(term("(> x 0)"));
        sat(solver.check());
        solver.add(term("(< x 0)"));
        armed.set(true);
        return solver;
    }
}
