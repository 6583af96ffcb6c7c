package org.whittle.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.whittle.solver.Formulas.oddHandshakes;
import static org.whittle.solver.Formulas.term;

import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.whittle.solver.script.Interpreter;
import org.whittle.terms.Sort;
import org.whittle.terms.Terms;

class CallLogTest {
    private final Solver solver = Solver.create();
    private final StringBuilder log = new StringBuilder();

    @Test
    void theLogGivesTheSameAnswersAsAScript() {
        solver.logTo(log);
        List<Result> results = List.empty();
        solver.add("twice", term("(< (f (+ x (g 1))) y)"));
        solver.push();
        solver.add("twice", term("(and (= u v) (> (f (+ x (g 1))) y))"));
        results = results.append(solver.check());
        solver.pop();
        solver.add(Terms.and(Terms.constant("x", Sort.BOOL), Terms.constant("and", Sort.BOOL)));
        results = results.append(solver.check(term("(distinct u v)"), term("(set.member 1 universe)")));
        solver.configure(Settings.defaults().withWorkLimit(1000));
        results = results.append(solver.check(oddHandshakes(200)));
        assertEquals("unsat sat unknown", results.mkString(" "));
        assertEquals("unsat\nsat\nunknown\n", Interpreter.create().run(log.toString()), log::toString);
    }

    @Test
    void aLogCannotStartHalfWay() {
        solver.add(term("p"));
        assertThrows(IllegalStateException.class, () -> solver.logTo(log));
    }
}
