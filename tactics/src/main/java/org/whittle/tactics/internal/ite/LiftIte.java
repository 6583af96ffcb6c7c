package org.whittle.tactics.internal.ite;

import static org.whittle.tactics.TacticParameters.LIFT_ITE_MAX_STEPS;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Binder;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Moves each {@code ite} out of the operators around it, until it is Boolean: {@code f(ite(c, a, b)) < y} becomes {@code
 * ite(c, f(a) < y, f(b) < y)}. An operator over several of them is copied for each combination of their branches, so the
 * number of copies is bounded.
 */
public final class LiftIte extends NamedTactic {
    private static final String NAME = "lift-ite";

    public LiftIte() {
        super(NAME, "moves ite out of terms and atoms, up to the Boolean structure", LIFT_ITE_MAX_STEPS);
    }

    @Override
    public Seq<String> aliases() {
        return Array.of("blast-term-ite");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (!goal.uses(Feature.TERM_ITE)) {
            return skip(goal, "there is no ite that is not Boolean");
        }
        Lifter lifter = new Lifter(goal.budget(), values.get(LIFT_ITE_MAX_STEPS));
        Goal lifted = goal.map(NAME, lifter::transform).simplified();
        goal.count("lift-ite.steps", values.get(LIFT_ITE_MAX_STEPS) - lifter.stepsLeft);
        return lifter.cutShort ? skip(lifted, "some ite stay where they are, since :max-steps is used up") : lifted;
    }

    private static final class Lifter extends Transformer {
        private int stepsLeft;
        private boolean cutShort;
        // For an application, the ite that it becomes in one step, whose branches are lifted in turn.
        private final TermMap<Term> moved = new TermMap<>();
        private final TermMap<Term> lifted = new TermMap<>();

        private final Traversal cases;

        Lifter(Budget budget, int steps) {
            super(budget);
            this.stepsLeft = steps;
            this.cases = new Traversal(budget) {
                @Override
                protected boolean enter(Term term) {
                    return !lifted.containsKey(term) && move(term);
                }

                @Override
                protected @Nullable Term child(Term term, int position) {
                    return position < 2
                            ? Objects.requireNonNull(moved.get(term)).argument(position + 1)
                            : null;
                }

                @Override
                protected void leave(Term term) {
                    Term ite = Objects.requireNonNull(moved.get(term));
                    lifted.put(term, Terms.ite(ite.argument(0), liftedOr(ite.argument(1)), liftedOr(ite.argument(2))));
                }
            };
        }

        @Override
        protected @Nullable Term before(Term term) {
            return term.uses(Feature.TERM_ITE) ? null : term;
        }

        @Override
        protected Term after(Term original, Term rebuilt) {
            cases.walk(rebuilt);
            return liftedOr(rebuilt);
        }

        private Term liftedOr(Term term) {
            Term result = lifted.get(term);
            return result == null ? term : result;
        }

        private boolean move(Term term) {
            Term ite = term.is(CoreOp.ITE) || term instanceof Binder ? null : firstIte(term);
            if (ite == null || stepsLeft == 0) {
                cutShort |= ite != null;
                return false;
            }
            stepsLeft--;
            Term condition = ite.argument(0);
            moved.put(term, Terms.ite(condition, inBranch(term, condition, 1), inBranch(term, condition, 2)));
            return true;
        }

        private static @Nullable Term firstIte(Term term) {
            for (int i = 0; i < term.arity(); i++) {
                if (term.argument(i).is(CoreOp.ITE) && !term.argument(i).sort().isBool()) {
                    return term.argument(i);
                }
            }
            return null;
        }

        private Term inBranch(Term term, Term condition, int branch) {
            budget().spend(term.arity());
            Term[] arguments = term.argumentArray();
            for (int i = 0; i < arguments.length; i++) {
                if (arguments[i].is(CoreOp.ITE) && arguments[i].argument(0) == condition) {
                    arguments[i] = arguments[i].argument(branch);
                }
            }
            return term.withArguments(arguments);
        }
    }
}
