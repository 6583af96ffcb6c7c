package org.whittle.tactics.internal.choices;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.tactics.Goal;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.Traversal;

/**
 * Puts the subterms of a goal in the order in which a program would have computed them: the choices by the length of
 * the chain below them, each input just before the first choice that uses it, and any other term as soon as its
 * arguments are there. So the bounds on an input are known before it is used. Quantified formulas are not entered.
 */
public final class ProgramOrder extends Traversal {
    private final TermIntMap times = new TermIntMap();
    private boolean belowChoice = true;

    private ProgramOrder(Budget budget) {
        super(budget);
    }

    static List<Term> of(Goal goal, ChoiceChains chains) {
        ProgramOrder order = new ProgramOrder(goal.budget());
        for (Term choice : chains.shortestFirst()) {
            order.walk(choice);
        }
        order.belowChoice = false;
        TermIntMap formulas = new TermIntMap();
        for (int i = 0; i < goal.size(); i++) {
            formulas.put(goal.formula(i), goal.formula(i).height());
        }
        for (Term formula : byRank(formulas)) {
            order.walk(formula);
        }
        return byRank(order.times);
    }

    /** The terms by their ranks, which are not negative. Those of one rank keep their order. */
    public static List<Term> byRank(TermIntMap ranks) {
        long[] keys = new long[ranks.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) ranks.valueAt(i) << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        List<Term> sorted = new ArrayList<>(keys.length);
        for (long key : keys) {
            sorted.add(ranks.termAt((int) key));
        }
        return sorted;
    }

    @Override
    protected boolean enter(Term term) {
        return !(term instanceof Binder) && !times.containsKey(term);
    }

    @Override
    protected void leave(Term term) {
        int time = belowChoice && !term.isValue() ? times.size() + 1 : 0;
        for (int i = 0; i < term.arity(); i++) {
            time = Math.max(time, times.getOrDefault(term.argument(i), 0));
        }
        times.put(term, time);
    }
}
