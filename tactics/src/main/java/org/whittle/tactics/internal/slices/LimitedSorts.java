package org.whittle.tactics.internal.slices;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.internal.theory.Theory;

/** Finds the uninterpreted sorts that a goal may allow only so many elements: those that something ranges over. */
final class LimitedSorts extends Traversal {
    private final TermSet seen = new TermSet();
    private final Set<Sort> seenSorts = new HashSet<>();
    private final Set<Sort> limited = new HashSet<>();
    private final ArrayDeque<Term> pending = new ArrayDeque<>();

    private LimitedSorts(Budget budget) {
        super(budget);
    }

    static Set<Sort> in(Goal goal) {
        LimitedSorts search = new LimitedSorts(goal.budget());
        goal.assertions().forEach(assertion -> search.pending.add(assertion.formula()));
        while (!search.pending.isEmpty()) {
            search.walk(search.pending.pop());
        }
        return search.limited;
    }

    @Override
    protected boolean enter(Term term) {
        return (term.uses(Feature.UNINTERPRETED_SORTS) || term.uses(Feature.RECURSION)) && seen.add(term);
    }

    @Override
    protected void leave(Term term) {
        if (term instanceof Binder binder) {
            limit(List.of(binder.variableSort()));
        } else if (term.operator() instanceof RecursiveFunction function) {
            pending.add(function.body());
        }
        if (seenSorts.add(term.sort())) {
            for (Sort sort : Domains.sortsIn(term.sort())) {
                limit(BuiltInTactics.of(Theory.of(sort)).rangedOverBy(sort));
            }
        }
    }

    private void limit(List<Sort> ranges) {
        for (Sort range : ranges) {
            Domains.sortsIn(range).stream().filter(Sort::isUninterpreted).forEach(limited::add);
        }
    }
}
