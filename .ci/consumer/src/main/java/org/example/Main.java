package org.example;

import org.whittle.conversion.Trail;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.Sat;
import org.whittle.solver.Solver;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Term;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** Uses each layer of the API, and the tactics that are found as services. It prints "1 42". */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Script script = SmtLib.parseScript("(declare-const x Int) (assert (= (+ x x) 84))");
        Term formula = Rewriter.simplify(script.assertions().head());
        Trail trail =
                Tactics.solveEqs().apply(Goal.of(formula)).subgoals().head().trail();
        Solver solver = Solver.with(Tactics.parse("(then simplify smt)"));
        solver.add(formula);
        Sat sat = (Sat) solver.check();
        System.out.println(trail.steps().size() + " " + sat.model().integer(script.term("x")));
    }
}
