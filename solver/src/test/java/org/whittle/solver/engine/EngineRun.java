package org.whittle.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** One check of a script's assertions by the engine alone. A model is evaluated on them. */
final class EngineRun {
    private static final long ENOUGH_WORK = 50_000_000;

    final Script script;
    final Outcome outcome;
    private final Engine engine = new Engine(0);

    EngineRun(String text) {
        script = SmtLib.parseScript(text);
        script.assertions().map(Assertion::input).forEach(engine::add);
        outcome = engine.check(List.of(), Budget.unlimited().limitedTo(ENOUGH_WORK));
        if (outcome instanceof Outcome.Satisfied) {
            Model model = model();
            for (Term formula : script.assertions()) {
                assertTrue(model.bool(formula), formula::toString);
            }
        }
    }

    static EngineRun expect(String answer, String text) {
        EngineRun run = new EngineRun(text);
        String given = run.outcome instanceof Outcome.Satisfied
                ? "sat"
                : run.outcome instanceof Outcome.Refuted ? "unsat" : "unknown";
        assertEquals(answer, given, () -> run.outcome + " for " + text);
        return run;
    }

    Model model() {
        return engine.snapshot().get();
    }

    long count(String name) {
        Counters counters = new Counters();
        engine.report(counters);
        return counters.view().getOrDefault(name, 0L);
    }
}
