package org.whittle.tactics.internal.choices;

import java.util.List;
import org.whittle.tactics.Goal;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Binder;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;

/** Finds a goal's choices between numbers, in one pass over the terms that hold an {@code ite}. */
final class ChoiceChains extends Traversal {
    /** Even three transfers between two words keep a search over bits busy for seconds. */
    private static final int SHORTEST_CHAIN = 2;

    private final ChoiceAnalysis analysis;

    // For each term, the most choices on a path down from it; and the most of those that compute.
    private final TermIntMap lengths = new TermIntMap();
    private final TermIntMap computing = new TermIntMap();
    private final TermIntMap choices = new TermIntMap();

    /** The most choices that compute, one inside the other or side by side in a sum. */
    private int longest;

    private int computingChoices;

    ChoiceChains(Goal goal, ChoiceAnalysis analysis) {
        super(goal.budget());
        this.analysis = analysis;
        for (int i = 0; i < goal.size(); i++) {
            walk(goal.formula(i));
        }
    }

    int size() {
        return choices.size();
    }

    List<Term> shortestFirst() {
        return ProgramOrder.byRank(choices);
    }

    /** Whether the choices are likely to repay an analysis. Most of those of a control-flow graph or a circuit only move values. */
    boolean compute() {
        return longest >= SHORTEST_CHAIN && (computingChoices >= size() / 4 || longest >= size() / 12);
    }

    @Override
    protected boolean enter(Term term) {
        return term.uses(Feature.TERM_ITE) && !(term instanceof Binder) && !lengths.containsKey(term);
    }

    @Override
    protected void leave(Term term) {
        int length = 0;
        int computed = 0;
        int holders = 0;
        for (int i = 0; i < term.arity(); i++) {
            int below = computing.getOrDefault(term.argument(i), 0);
            length = Math.max(length, lengths.getOrDefault(term.argument(i), 0));
            computed = Math.max(computed, below);
            holders += below > 0 ? 1 : 0;
        }
        NumberReader reader = analysis.readerOf(term.sort());
        if (reader != null && term.is(CoreOp.ITE)) {
            choices.put(term, ++length);
            if (computes(term, reader)) {
                computed++;
                computingChoices++;
            }
        } else if (reader != null && reader.computes(term)) {
            computed = Math.max(computed, holders);
        }
        lengths.put(term, length);
        computing.put(term, computed);
        longest = Math.max(longest, computed);
    }

    private static boolean computes(Term choice, NumberReader reader) {
        Term condition = Connectives.atom(choice.argument(0));
        boolean computes = reader.computes(condition)
                || (condition.is(CoreOp.EQ)
                        && reader.computes(condition.argument(0))
                        && reader.computes(condition.argument(1)));
        for (int i = 0; i < condition.arity() && Connectives.isConnective(condition); i++) {
            computes |= reader.computes(Connectives.atom(condition.argument(i)));
        }
        return computes || reader.computes(choice.argument(1)) || reader.computes(choice.argument(2));
    }
}
