package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.whittle.tactics.Tactics;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

class TraceTest {
    private final Script script = SmtLib.parseScript("""
            (declare-const x Int) (declare-const y Int) (declare-fun f (Int) Int)
            (assert (not (not (= x (f y))))) (assert (< x (f x)))""");
    private final Solver solver = Solver.with(Tactics.parse("(then simplify (when has-arrays nnf) solve-eqs)"));

    TraceTest() {
        script.assertions().forEach(solver::add);
    }

    @Test
    void stagesSayWhatEachTacticDid() {
        Trace trace = Trace.of(solver, solver::check);
        assertEquals(List.of("simplify", "nnf", "solve-eqs"), trace.stages().map(Stage::tactic));
        assertEquals(8, trace.stages().get(0).sizeBefore());
        assertEquals(trace.stages().get(0).sizeAfter(), trace.stages().get(2).sizeBefore());
        assertFalse(trace.stages().get(0).rules().isEmpty());
        assertEquals(List.of("the goal uses no arrays"), trace.stages().get(1).skipped());
        assertEquals(List.of(script.symbols().head()), trace.stages().get(2).eliminated());
        assertFalse(trace.answeredByFreshLane());
    }

    @Test
    void laterCheckRunsNoTacticButLiftsThroughEarlierSteps() {
        Settings before = solver.settings();
        solver.check();
        Trace trace = Trace.of(solver, solver::check);
        assertTrue(trace.stages().isEmpty());
        assertEquals(1, trace.wayBack().size());
        assertSame(before, solver.settings());
    }

    @Test
    void anotherPipelineAnswersFromTheFreshLane() {
        assertTrue(Trace.of(solver, () -> solver.checkUsing(Tactics.simplify())).answeredByFreshLane());
    }
}
