package org.whittle.bench.micro;

import java.util.List;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.Engine;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;

/**
 * One check by the engine alone, since the pipeline would simplify away the work to be measured. The engine is new, since
 * an old one would have learned the answer.
 */
public record EngineCheck(Engine engine, Outcome outcome) {
    static EngineCheck of(List<Term> formulas) {
        Engine engine = new Engine(0);
        formulas.forEach(formula -> engine.add(Assertion.input(formula)));
        return new EngineCheck(engine, engine.check(List.of(), Budget.unlimited()));
    }
}
