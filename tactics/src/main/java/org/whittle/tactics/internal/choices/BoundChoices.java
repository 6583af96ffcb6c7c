package org.whittle.tactics.internal.choices;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Decides the comparisons that come out the same whichever way the choices below them go, by a {@link ChoiceAnalysis}.
 * Of a running maximum {@code m} over inputs that include {@code x}, it finds that {@code m < x} is false.
 *
 * <p>The asserted literals are the premises, and stay unless they contradict each other. In the other assertions, only
 * the Boolean structure at the top changes, so that the terms below stay shared with the premises.
 */
public final class BoundChoices extends NamedTactic {
    private static final String NAME = "bound-choices";
    private static final String DECIDED = NAME + ".decided";

    public BoundChoices() {
        super(NAME, "decides the comparisons that hold whichever way a chain of choices between numbers goes");
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        if (!input.uses(Feature.TERM_ITE)) {
            return skip(input, "there is no choice between terms");
        }
        Goal goal = input.simplified();
        ChoiceAnalysis analysis = new ChoiceAnalysis(goal);
        if (!analysis.hasComputingChain()) {
            return skip(goal, "few of the choices are in a chain that adds or compares numbers");
        }
        BitSet literals = new BitSet();
        for (int i = 0; i < goal.size(); i++) {
            literals.set(i, !Connectives.isConnective(Connectives.atom(goal.formula(i))));
        }
        analysis.assume(literals);

        Decider decider = new Decider(analysis);
        // What is asked about a program comes after it.
        for (int i = goal.size() - 1; i >= 0; i--) {
            Term formula = goal.formula(i);
            Dependencies reasons = literals.get(i) && formula.uses(Feature.TERM_ITE) ? analysis.refute(formula) : null;
            if (reasons != null) {
                goal.count(DECIDED, 1);
                return TacticResult.unsat(goal, reasons.join(goal.assertion(i).dependencies()));
            }
            if (!literals.get(i)) {
                decider.walk(formula);
            }
        }
        if (decider.decided == 0) {
            return goal;
        }
        Derivation next = goal.derive();
        for (int i = 0; i < goal.size(); i++) {
            next.addSimplified(literals.get(i) ? goal.assertion(i) : decider.truths.replaceIn(goal.assertion(i), NAME));
        }
        goal.count(DECIDED, decider.decided);
        return next.build();
    }

    /** Tries to refute each literal that a formula could be true by. */
    private static final class Decider extends Traversal {
        private final ChoiceAnalysis analysis;
        private final TermSet seen = new TermSet();
        private final Replacer truths;
        private int decided;

        Decider(ChoiceAnalysis analysis) {
            super(analysis.budget());
            this.analysis = analysis;
            this.truths = new Replacer(analysis.budget()) {
                @Override
                protected boolean enter(Term term) {
                    return (Connectives.isConnective(term) || replaces(term)) && super.enter(term);
                }
            };
        }

        @Override
        protected boolean enter(Term formula) {
            return formula.uses(Feature.TERM_ITE) && seen.add(formula);
        }

        @Override
        protected @Nullable Term child(Term formula, int position) {
            Term atom = Connectives.atom(formula);
            if (!Connectives.isConnective(atom)) {
                return null;
            }
            boolean junction = atom.is(CoreOp.AND) || atom.is(CoreOp.OR);
            if (position == (junction ? 1 : 2) * atom.arity()) {
                return null;
            }
            // Below any other connective, a part may be wanted either way.
            Term part = atom.argument(position % atom.arity());
            return (junction ? atom != formula : position >= atom.arity()) ? Connectives.negate(part) : part;
        }

        @Override
        protected void leave(Term formula) {
            Term atom = Connectives.atom(formula);
            Dependencies reasons = truths.replaces(atom) ? null : analysis.refute(formula);
            if (reasons != null) {
                truths.put(atom, atom == formula ? Terms.FALSE : Terms.TRUE, reasons);
                decided++;
            }
        }
    }
}
