package org.whittle.solver.pipeline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Step;
import org.whittle.conversion.Trail;
import org.whittle.conversion.internal.LiveSteps;
import org.whittle.conversion.internal.Replay;
import org.whittle.tactics.Goal;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Takes what is switched off for good out of the innermost scope. A client that guards each query by a flag leaves
 * {@code ¬p ∨ F} and {@code ¬p} behind, and the backend would assign the atoms of {@code F} in every later check. The
 * flag is frozen, so the pipeline cannot help. A sweep gives it the step {@code p = false} after all, and rewrites the
 * scope's assertions by it. The backend must then encode the scope again, so sweeps are rare and must remove much.
 */
final class RetiredFlags {
    private static final int FEWEST_FLAGS = 32;

    /** Searches that cost more than this times the square of the flags are hard by themselves, and need what was learned. */
    private static final int WORK_PER_SQUARED_FLAG = 64;

    private final LiveSteps steps;
    private final SimplifiedStack simplified;
    private final LaneResources resources;
    private int flagsWanted = FEWEST_FLAGS;

    // Since the last sweep.
    private long searches;
    private long searchWork;

    RetiredFlags(LiveSteps steps, SimplifiedStack simplified, LaneResources resources) {
        this.steps = steps;
        this.simplified = simplified;
        this.resources = resources;
    }

    /** The Boolean constant to which the formula gives a value, if that is all it says. */
    static @Nullable Symbol flagOf(Term formula) {
        Term atom = formula.is(CoreOp.NOT) ? formula.argument(0) : formula;
        return atom.arity() == 0 && atom.operator() instanceof Symbol symbol ? symbol : null;
    }

    void noteSearch(long work) {
        searches++;
        searchWork += work;
    }

    /** Changes nothing if the budget runs out. */
    void sweepIfDue(Budget budget) {
        int flags = simplified.top().flags - simplified.outside().flags;
        if (flags < flagsWanted
                || searches < FEWEST_FLAGS / 4
                || searchWork / searches > (long) WORK_PER_SQUARED_FLAG * flags * flags
                || !resources.searchesAlone()) {
            return;
        }
        LiveSteps.Mark mark = steps.mark();
        boolean swept = false;
        try {
            swept = sweep(budget);
            flagsWanted = swept ? FEWEST_FLAGS : flags + flags / 2;
            searches = 0;
            searchWork = 0;
        } finally {
            if (!swept) {
                steps.undoTo(mark);
            }
        }
    }

    private boolean sweep(Budget budget) {
        HeldTerms held = simplified.held(budget);
        int heldOutside = simplified.termsIn(simplified.outside().assertions);
        List<Assertion> assertions = simplified.assertionsAbove(simplified.outside().assertions);
        Set<Symbol> flags = new HashSet<>();
        Trail values = Trail.empty();
        for (Assertion assertion : assertions) {
            Symbol flag = flagOf(assertion.formula());
            if (flag != null
                    && !held.isAmongFirst(heldOutside, flag)
                    && !steps.isFrozenForGood(flag)
                    && flags.add(flag)) {
                Term value = assertion.formula().is(CoreOp.NOT) ? Terms.FALSE : Terms.TRUE;
                values = values.append(Step.equal(flag, value, assertion.dependencies()));
            }
        }
        steps.record(values);
        List<Assertion> left = rewrite(assertions, budget);
        HeldTerms heldAfter = new HeldTerms();
        for (Assertion assertion : left) {
            heldAfter.hold(assertion.formula(), budget);
        }
        if (2 * heldAfter.size() > held.size() - heldOutside) {
            return false;
        }
        simplified.replaceInnermostScope(left);
        resources.add("flags.swept", flags.size());
        return true;
    }

    private List<Assertion> rewrite(List<Assertion> assertions, Budget budget) {
        Replay replay = Replay.ofEquations(steps, budget);
        Goal tools = resources.goal(List.of(), budget, symbol -> true, false);
        List<Assertion> left = new ArrayList<>();
        for (Assertion assertion : assertions) {
            Assertion replayed = replay.apply(assertion);
            // The others stay as they are, since rewriting would make a hint true.
            Term formula = replayed.formula() == assertion.formula()
                    ? assertion.formula()
                    : tools.simplify(replayed.formula());
            if (formula != Terms.TRUE) {
                left.add(replayed.derive("simplify", formula));
            }
        }
        return left;
    }
}
