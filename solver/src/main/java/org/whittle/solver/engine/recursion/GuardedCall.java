package org.whittle.solver.engine.recursion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;

/** A call of a recursive function, and the condition under which its value matters. */
record GuardedCall(Term call, Term guard) {
    /** The calls in a term that itself matters under the given guard. */
    static List<GuardedCall> in(Term root, Term rootGuard) {
        List<Term> bottomUp = new ArrayList<>();
        TermMap<List<Term>> ways = new TermMap<>();
        new Traversal(Budget.unlimited()) {
            @Override
            protected boolean enter(Term term) {
                return leadsToCall(term) && !ways.containsKey(term);
            }

            @Override
            protected void leave(Term term) {
                ways.put(term, new ArrayList<>());
                bottomUp.add(term);
            }
        }.walk(root);
        List<GuardedCall> calls = new ArrayList<>();
        for (int i = bottomUp.size() - 1; i >= 0; i--) {
            Term term = bottomUp.get(i);
            Term guard = term == root ? rootGuard : anyOf(Objects.requireNonNull(ways.get(term)));
            if (term.is(CoreOp.RECURSIVE)) {
                calls.add(new GuardedCall(term, guard));
            }
            passDown(term, guard, ways);
        }
        return calls;
    }

    private static boolean leadsToCall(Term term) {
        return term.uses(Feature.RECURSION) && !(term instanceof Binder);
    }

    private static Term anyOf(List<Term> guards) {
        return guards.contains(Terms.TRUE) ? Terms.TRUE : Terms.or(guards);
    }

    private static void passDown(Term term, Term guard, TermMap<List<Term>> ways) {
        Term undecided = both(guard, undecidedByPlainArguments(term));
        for (int position = 0; position < term.arity(); position++) {
            List<Term> guards = ways.get(term.argument(position));
            if (guards == null) {
                continue;
            }
            if (term.is(CoreOp.ITE) && position > 0) {
                guards.add(both(guard, position == 1 ? term.argument(0) : Terms.not(term.argument(0))));
            } else {
                guards.add(undecided);
            }
        }
    }

    /** For a connective, the condition that no argument without a call decides it. */
    private static Term undecidedByPlainArguments(Term term) {
        List<Term> conditions = new ArrayList<>();
        if (term.is(CoreOp.AND) || term.is(CoreOp.OR) || term.is(CoreOp.IMPLIES)) {
            for (int position = 0; position < term.arity(); position++) {
                Term argument = term.argument(position);
                if (!argument.uses(Feature.RECURSION)) {
                    boolean decidesIfTrue = term.is(CoreOp.OR) || (term.is(CoreOp.IMPLIES) && position == 1);
                    conditions.add(decidesIfTrue ? Terms.not(argument) : argument);
                }
            }
        }
        return Terms.and(conditions);
    }

    private static Term both(Term left, Term right) {
        return left == Terms.TRUE ? right : right == Terms.TRUE ? left : Terms.and(left, right);
    }
}
