package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import org.junit.jupiter.api.Test;
import org.whittle.rewriter.RuleFile;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Reason;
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

    private Trace traceOf(Tactic pipeline, String formula) {
        Solver own = Solver.with(pipeline);
        own.add(script.term(formula));
        return Trace.of(own, own::check);
    }

    @Test
    void tacticWithoutANameHasAStage() {
        Tactic idle = goal -> goal;
        assertEquals(List.of("unnamed"), traceOf(idle, "(< x y)").stages().map(Stage::tactic));
        assertEquals(
                List.of("unnamed"),
                Trace.of(solver, () -> solver.checkUsing(idle)).stages().map(Stage::tactic));
        assertEquals(
                List.of("unnamed", "mine"),
                traceOf(idle.repeat().then(Tactics.named("mine", idle)), "(< x y)")
                        .stages()
                        .map(Stage::tactic));
    }

    @Test
    void ruleCountsForTheTacticThatRanItAndNotForOneInside() {
        var rules = RuleFile.parse("(define-rule turn ((a Int) (b Int)) (< a b) (> b a))");
        Seq<Stage> stages = traceOf(
                        Tactics.named("mine", goal -> goal.rewrite(rules).then(Tactics.skip())), "(< x y)")
                .stages();
        assertEquals(List.of("skip", "mine: rules turn (1)"), stages.map(Stage::toString));
    }

    @Test
    void invertersAreCountedAlsoOnOtherThreads() {
        Trace trace = traceOf(Tactics.parse("(par-or fail elim-unconstrained)"), "(= (+ x (* y y)) (* y y y))");
        assertEquals(
                1,
                trace.stages()
                        .filter(stage -> stage.tactic().equals("elim-unconstrained"))
                        .single()
                        .inverters()
                        .getOrElse("sum", 0L));
    }

    @Test
    void tacticThatALimitStopsHasAStage() {
        Stage stopped = traceOf(Tactics.parse("(try-for-work nnf 0)"), "(or (< x y) (< y 0))")
                .stages()
                .single();
        assertEquals(Reason.WORK_LIMIT, stopped.result().get().failure().get());
    }

    @Test
    void tracePrintsAsATableWhoseColumnsHold() {
        String table = traceOf(
                        Tactics.parse(
                                "(then (when has-arrays (! solve-eqs :max-rounds 1)) (when has-reals (then simplify nnf tseitin-cnf)) skip)"),
                        "(< x y)")
                .toString();
        assertEquals(
                List.of(
                        "  tactic                       ms   before    after",
                        "  solve-eqs                                          skipped: the goal uses no arrays",
                        "  (then simplify nnf ...                             skipped: the goal uses no reals"),
                List.ofAll(table.lines()).subSequence(1, 4));
    }
}
