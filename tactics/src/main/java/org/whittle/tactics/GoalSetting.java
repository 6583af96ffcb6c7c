package org.whittle.tactics;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.CalledFunctions;
import org.whittle.terms.internal.NamedElements;
import org.whittle.terms.internal.theory.Ambient;

/**
 * What a goal hands on unchanged to most goals that are derived from it.
 *
 * @param pinned the frozen symbols that the caller's predicate does not know of
 * @param branch whether the goal is below a split
 * @param doubtsModels whether the input has {@link NamedElements} that a model of what is left of it may lack
 */
record GoalSetting(
        TacticContext context,
        Budget budget,
        Predicate<Symbol> frozen,
        Set<Symbol> pinned,
        boolean whole,
        boolean branch,
        boolean doubtsModels) {
    static GoalSetting of(
            Iterable<Assertion> input, TacticContext context, Budget budget, Predicate<Symbol> frozen, boolean whole) {
        boolean doubtsModels = whole && NamedElements.mayBeMissing(input, budget);
        return new GoalSetting(context, budget, frozen, Set.of(), whole, false, doubtsModels);
    }

    boolean isFrozen(Symbol symbol) {
        return symbol.isImplicit() || Ambient.is(symbol) || frozen.test(symbol) || pinned.contains(symbol);
    }

    GoalSetting runIn(TacticContext otherContext, Budget otherBudget) {
        return new GoalSetting(otherContext, otherBudget, frozen, pinned, whole, branch, doubtsModels);
    }

    GoalSetting inBranch() {
        return new GoalSetting(context, budget, frozen, pinned, whole, true, doubtsModels);
    }

    GoalSetting pinning(Iterable<Symbol> symbols) {
        Set<Symbol> all = new HashSet<>(pinned);
        symbols.forEach(all::add);
        return new GoalSetting(context, budget, frozen, all, whole, branch, doubtsModels);
    }

    /** No substitution reaches into the body of a recursive function, so its symbols must stay. */
    GoalSetting pinningRecursiveBodies(Iterable<Term> formulas) {
        Set<Symbol> found = new HashSet<>();
        for (RecursiveFunction function : CalledFunctions.in(formulas, budget)) {
            function.freeSymbols().forEach(found::add);
        }
        return pinned.containsAll(found) ? this : pinning(found);
    }
}
