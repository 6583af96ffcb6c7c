package org.whittle.tactics.internal.arith;

import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.tactics.internal.equations.Solutions;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.arith.ArithOp;

/** Solves a linear equation for one of its constants. */
final class LinearEquations {
    private LinearEquations() {}

    static void solve(Term equation, int position, Solutions solutions) {
        Term left = equation.argument(0);
        if (!isRowOfBoundedConstants(left, solutions)) {
            solveLinear(LinearForm.difference(left, equation.argument(1)), left.sort(), position, solutions);
        }
    }

    /**
     * Solves for the constant that occurs least: it is the least likely to close a cycle or to fill rows in. One with a
     * bound is not traded for a sum, since the bound would become the very row that the equation was.
     */
    private static void solveLinear(LinearForm form, Sort sort, int position, Solutions solutions) {
        solutions.budget().spend(form.size());
        int best = -1;
        for (int i = 0; i < form.size(); i++) {
            Term atom = form.atom(i);
            boolean divides = sort == Sort.REAL || form.coefficient(i).abs().isOne();
            boolean gains = form.size() <= 2 || !solutions.isBounded(atom);
            if (divides && gains && atom.sort() == sort && solutions.isOpen(atom)) {
                best = best < 0 || solutions.occurrences(atom) < solutions.occurrences(form.atom(best)) ? i : best;
            }
        }
        if (best >= 0) {
            solutions.propose(form.atom(best), form.solvedFor(form.atom(best)), position);
        }
    }

    /** Tells the commonest equations that are not worth solving from the rest, without taking them apart. */
    private static boolean isRowOfBoundedConstants(Term sum, Solutions solutions) {
        boolean all = sum.is(ArithOp.ADD) && sum.arity() > 2;
        for (int i = 0; all && i < sum.arity(); i++) {
            Term summand = sum.argument(i);
            all = solutions.isBounded(summand.is(ArithOp.MUL) ? summand.argument(1) : summand);
        }
        return all;
    }

    /** What the equation says of each constant that it can be solved for. */
    static TermMap<Term> isolateEach(Term equation) {
        LinearForm form = LinearForm.difference(equation.argument(0), equation.argument(1));
        TermMap<Term> values = new TermMap<>();
        for (int i = 0; i < form.size(); i++) {
            if (form.atom(i).isConstant() && form.coefficient(i).abs().isOne()) {
                values.put(form.atom(i), form.solvedFor(form.atom(i)));
            }
        }
        return values;
    }
}
