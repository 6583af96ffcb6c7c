package org.whittle.tactics.internal.context;

import static org.whittle.tactics.TacticParameters.CTX_SIMPLIFY_MAX_STEPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Simplifies each subformula under what must hold for it to matter: the conjuncts before it, the negated disjuncts
 * before it, and the conditions of the {@code ite} around it. So {@code p or (q and (not p or r))} becomes {@code p or
 * q}. A large shared term is simplified once and with no context, since a copy for each context would undo the sharing.
 */
public final class CtxSimplify extends NamedTactic {
    private static final String NAME = "ctx-simplify";
    private static final int COPIED_HEIGHT = 3;

    public CtxSimplify() {
        super(NAME, "simplifies each subformula under the conditions that lead to it", CTX_SIMPLIFY_MAX_STEPS);
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        Goal goal = PropagateValues.propagate(input, 1);
        Walker walker = new Walker(goal.budget(), values.get(CTX_SIMPLIFY_MAX_STEPS));
        GoalSubterms subterms = GoalSubterms.of(goal);
        for (Term term : subterms.bottomUp()) {
            if (term.height() > COPIED_HEIGHT && subterms.occurrences(term) > 1) {
                walker.shared.put(term, walker.simplify(term));
            }
        }
        Goal result = goal.map(NAME, walker::simplify).simplified();
        return walker.stepsLeft < 0 ? skip(result, "some terms stay as they are, since :max-steps is used up") : result;
    }

    private static final class Walker extends Traversal {
        private final TermMap<Term> shared = new TermMap<>();
        // The values that terms have in the present context, newest last.
        private final TermMap<Term> facts = new TermMap<>();
        private final IntList factMarks = new IntList();
        private final List<Term[]> orders = new ArrayList<>();
        private final List<Term> results = new ArrayList<>();
        private long stepsLeft;

        Walker(Budget budget, int steps) {
            super(budget);
            this.stepsLeft = steps;
        }

        Term simplify(Term root) {
            walk(root);
            return results.remove(0);
        }

        @Override
        protected boolean enter(Term term) {
            Term known = facts.containsKey(term) ? facts.get(term) : shared.get(term);
            if (known != null || term.arity() == 0 || term instanceof Binder || --stepsLeft < 0) {
                results.add(known != null ? known : term);
                return false;
            }
            Term[] order = term.argumentArray();
            if (term.is(CoreOp.AND) || term.is(CoreOp.OR)) {
                // Low terms first: a literal says more about a large formula than the other way round.
                Arrays.sort(order);
            }
            budget().spend(order.length);
            orders.add(order);
            factMarks.add(facts.size());
            return true;
        }

        @Override
        protected @Nullable Term child(Term term, int position) {
            Term[] order = orders.get(orders.size() - 1);
            if (position == order.length) {
                return null;
            }
            if (position > 0 && term.is(CoreOp.ITE)) {
                facts.truncate(factMarks.last());
                assume(order[0], position == 1);
                assume(results.get(results.size() - position), position == 1);
            } else if (position > 0 && (term.is(CoreOp.AND) || term.is(CoreOp.OR))) {
                assume(order[position - 1], term.is(CoreOp.AND));
                assume(results.get(results.size() - 1), term.is(CoreOp.AND));
            }
            return order[position];
        }

        @Override
        protected void leave(Term term) {
            facts.truncate(factMarks.pop());
            Term[] order = orders.remove(orders.size() - 1);
            List<Term> done = results.subList(results.size() - order.length, results.size());
            Term[] arguments = done.toArray(new Term[0]);
            done.clear();
            Term rebuilt = Arrays.equals(arguments, order) ? term : term.withArguments(arguments);
            Term known = facts.get(rebuilt);
            results.add(known != null ? known : rebuilt);
        }

        private void assume(Term formula, boolean truth) {
            Term atom = Connectives.atom(formula);
            boolean atomHolds = truth == (atom == formula);
            assumeLiteral(formula, truth);
            for (int i = 0; atom.is(atomHolds ? CoreOp.AND : CoreOp.OR) && i < atom.arity(); i++) {
                assumeLiteral(atom.argument(i), atomHolds);
            }
        }

        private void assumeLiteral(Term literal, boolean truth) {
            Term atom = Connectives.atom(literal);
            boolean atomHolds = truth == (atom == literal);
            learn(atom, Terms.bool(atomHolds));
            if (atomHolds && atom.is(CoreOp.EQ) && atom.argument(1).isValue()) {
                learn(atom.argument(0), atom.argument(1));
            }
        }

        private void learn(Term term, Term value) {
            if (!term.isValue() && !facts.containsKey(term)) {
                facts.put(term, value);
            }
        }
    }
}
