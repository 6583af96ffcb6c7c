package org.whittle.examples;

import static org.whittle.terms.Terms.add;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.constant;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.implies;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.le;
import static org.whittle.terms.Terms.lt;
import static org.whittle.terms.Terms.not;
import static org.whittle.terms.Terms.select;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.Result;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/**
 * Verifies a loop over an array of any length, from its invariant.
 *
 * <pre>{@code
 * requires n > 0
 * best = a[0]; i = 1;
 * while (i < n)
 *     invariant 1 <= i <= n, and best is the greatest of a[0..i)
 * { if (best < a[i]) best = a[i]; i++; }
 * ensures best is the greatest of a[0..n)
 * }</pre>
 */
public final class ArrayVerifier {
    private static final Term A = constant("a", Sort.array(Sort.INT, Sort.INT));
    private static final Term N = constant("n", Sort.INT);
    private static final Term I = constant("i", Sort.INT);
    private static final Term BEST = constant("best", Sort.INT);

    private final Solver solver = Solver.create().configure(Settings.defaults().withPatternsOnly(true));

    private final List<String> verdicts = new ArrayList<>();

    private ArrayVerifier() {}

    private static Term isGreatest(Term best, Term end) {
        Term k = constant("k", Sort.INT);
        Term inRange = and(le(integer(0), k), lt(k, end));
        Term bounds = Quantifier.forall(List.of(k), implies(inRange, le(select(A, k), best)))
                .withPattern(select(A, k))
                .toTerm();
        Term occurs = Quantifier.exists(List.of(k), and(inRange, eq(select(A, k), best)))
                .withPattern(select(A, k))
                .toTerm();
        return and(bounds, occurs);
    }

    private static Term invariant(Term i, Term best) {
        return and(le(integer(1), i), le(i, N), isGreatest(best, i));
    }

    /** With patterns alone, a claim that does not follow gives unknown, and does so at once. */
    private void prove(String name, Term premise, Term claim) {
        Result result = solver.check(premise, not(claim));
        verdicts.add(name + ": " + (result instanceof Unsat ? "proved" : "might not hold"));
    }

    /** A line for each claim. */
    public static List<String> verdicts() {
        ArrayVerifier verifier = new ArrayVerifier();
        verifier.verify();
        return verifier.verdicts;
    }

    private void verify() {
        solver.add(lt(integer(0), N));
        Term element = select(A, I);
        Term next = add(I, integer(1));
        Term inLoop = and(invariant(I, BEST), lt(I, N));
        prove("the invariant holds on entry", eq(BEST, select(A, integer(0))), invariant(integer(1), BEST));
        prove("the body keeps it", inLoop, invariant(next, ite(lt(BEST, element), element, BEST)));
        prove("it gives the postcondition", and(invariant(I, BEST), le(N, I)), isGreatest(BEST, N));
        prove("a body with the test reversed keeps it", inLoop, invariant(next, ite(lt(element, BEST), element, BEST)));
    }

    public static void main(String[] arguments) {
        verdicts().forEach(System.out::println);
    }
}
