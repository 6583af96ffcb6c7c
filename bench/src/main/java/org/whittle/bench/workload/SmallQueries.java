package org.whittle.bench.workload;

import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.ge;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.le;

import java.util.List;
import java.util.Random;
import org.whittle.solver.Result;
import org.whittle.solver.Solver;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * Round trips over the background {@code 0 <= x <= y} and {@code x + y <= z}: push, assert {@code x >= a} and
 * {@code y + z <= b}, check, pop. The numbers differ each time, so that no cache of answers helps, and about half of the
 * queries are satisfiable: those with {@code 3a <= b}.
 */
public final class SmallQueries {
    private static final int RANGE = 1_000_000;
    private static final Term X = constant("x", Sort.INT);
    private static final Term Y = constant("y", Sort.INT);
    private static final Term Z = constant("z", Sort.INT);
    private static final List<Term> BACKGROUND = List.of(le(integer(0), X), le(X, Y), le(add(X, Y), Z));

    private final int[] lowerBounds;
    private final int[] upperBounds;

    public SmallQueries(int count) {
        Random random = new Random(1);
        lowerBounds = random.ints(count, 0, RANGE).toArray();
        upperBounds = random.ints(count, 0, 3 * RANGE).toArray();
    }

    /** A solver that holds the background. */
    public static Solver newSolver() {
        Solver solver = Solver.create();
        BACKGROUND.forEach(solver::add);
        return solver;
    }

    public Result ask(Solver solver, int query) {
        solver.push();
        formulas(query).forEach(solver::add);
        Result result = solver.check();
        solver.pop();
        return result;
    }

    public boolean isSatisfiable(int query) {
        return 3 * lowerBounds[query] <= upperBounds[query];
    }

    /** The background and the first queries, as SMT-LIB commands. */
    public String script(int count) {
        StringBuilder script = new StringBuilder("(set-logic QF_LIA)\n");
        List.of(X, Y, Z).forEach(unknown -> script.append("(declare-fun " + unknown + " () Int)\n"));
        appendAssertions(script, BACKGROUND);
        for (int query = 0; query < count; query++) {
            script.append("(push 1)\n");
            appendAssertions(script, formulas(query));
            script.append("(check-sat)\n(pop 1)\n");
        }
        return script.toString();
    }

    private List<Term> formulas(int query) {
        return List.of(ge(X, integer(lowerBounds[query])), le(add(Y, Z), integer(upperBounds[query])));
    }

    private static void appendAssertions(StringBuilder script, List<Term> formulas) {
        formulas.forEach(formula -> script.append("(assert " + formula + ")\n"));
    }
}
