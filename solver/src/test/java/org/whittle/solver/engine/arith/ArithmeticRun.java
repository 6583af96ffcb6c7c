package org.whittle.solver.engine.arith;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.Engine;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Model;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** An engine without any preprocessing, over integers x, y, z, u, v and reals a, b, c. It checks every model. */
final class ArithmeticRun {
    private static final long WORK_LIMIT = 10_000_000;
    private static final Script SYMBOLS = SmtLib.parseScript("""
            (declare-const x Int) (declare-const y Int) (declare-const z Int) (declare-const u Int)
            (declare-const v Int) (declare-const a Real) (declare-const b Real) (declare-const c Real)
            (declare-const p Bool) (declare-fun f (Int) Int) (declare-fun g (Real) Real)
            """);

    private final Engine engine = new Engine(1);
    private final List<Term> live = new ArrayList<>();
    private final Deque<Integer> scopes = new ArrayDeque<>();

    static Term term(String text) {
        return SYMBOLS.term(text);
    }

    static ArithmeticRun of(String... formulas) {
        ArithmeticRun session = new ArithmeticRun();
        for (String formula : formulas) {
            session.add(formula);
        }
        return session;
    }

    ArithmeticRun add(String formula) {
        return add(term(formula));
    }

    ArithmeticRun add(Term formula) {
        live.add(formula);
        engine.add(Assertion.input(formula));
        return this;
    }

    ArithmeticRun push() {
        scopes.push(live.size());
        engine.push();
        return this;
    }

    ArithmeticRun pop() {
        live.subList(scopes.pop(), live.size()).clear();
        engine.pop();
        return this;
    }

    int depth() {
        return scopes.size();
    }

    String check() {
        return check(WORK_LIMIT);
    }

    /** Sat, unsat, or the kind of reason why neither. */
    String check(long workLimit) {
        Outcome outcome = engine.check(List.of(), Budget.unlimited().limitedTo(workLimit));
        if (outcome instanceof Outcome.Satisfied) {
            Model model = engine.snapshot().get();
            assertEquals(
                    BoolValue.TRUE, model.evaluateWithDefaults(Terms.and(live)).get(), this::script);
            return "sat";
        }
        return outcome instanceof Outcome.Undecided undecided
                ? undecided.reason().kind()
                : "unsat";
    }

    ArithmeticRun expect(String answer) {
        assertEquals(answer, check(), this::script);
        return this;
    }

    ArithmeticRun expect(boolean satisfiable) {
        return expect(satisfiable ? "sat" : "unsat");
    }

    long count(String name) {
        Counters counters = new Counters();
        engine.report(counters);
        return counters.view().getOrDefault("arith." + name, 0L);
    }

    private String script() {
        return SmtLib.print(live);
    }
}
