package org.whittle.solver.tactics;

import static org.whittle.solver.SolverTactics.CTX_SOLVER_SIMPLIFY_CHECK_WORK;
import static org.whittle.solver.SolverTactics.CTX_SOLVER_SIMPLIFY_MAX_CHECKS;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Backend;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.Engine;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Asks the engine, for each subformula, whether its context decides it.
 *
 * <p>The context is the other assertions and, on the way down, what must be so for the subformula to matter: its
 * siblings hold under {@code and} and fail under {@code or}. In {@code x < 0 or x < 1} the first part matters only
 * when the second fails, and is then false. Siblings count as they are now, simplified or not yet, since two parts must
 * not each be dropped on the strength of the other. So each replacement keeps the goal equivalent.
 */
public final class ContextSolverSimplify extends NamedTactic {
    private static final String NAME = "ctx-solver-simplify";

    public ContextSolverSimplify() {
        super(
                NAME,
                "replaces subformulas that the engine can decide in their context",
                CTX_SOLVER_SIMPLIFY_MAX_CHECKS,
                CTX_SOLVER_SIMPLIFY_CHECK_WORK);
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        Walk walk =
                new Walk(goal, values.get(CTX_SOLVER_SIMPLIFY_MAX_CHECKS), values.get(CTX_SOLVER_SIMPLIFY_CHECK_WORK));
        List<Assertion> assertions = new ArrayList<>(goal.assertions().asJava());
        for (int i = 0; i < assertions.size() && walk.checksLeft > 0; i++) {
            assertions.set(i, walk.simplify(assertions, i));
        }
        if (walk.checksLeft <= 0) {
            skip(goal, "the rest of the goal needs more than " + CTX_SOLVER_SIMPLIFY_MAX_CHECKS + " allows");
        }
        Derivation next = goal.derive();
        assertions.forEach(next::addSimplified);
        return next.build();
    }

    /** A connective that is being worked on, with its arguments as they are by now. */
    private static final class Frame {
        final Term[] arguments;
        final int contextSize;

        Frame(Term connective, int contextSize) {
            this.arguments = connective.argumentArray();
            this.contextSize = contextSize;
        }
    }

    /** Walks a formula as a tree, since a shared part has a context for each occurrence. */
    private static final class Walk extends Traversal {
        private final Backend engine = new Engine(0);
        private final List<Assertion> context = new ArrayList<>();
        private final List<Frame> frames = new ArrayList<>();
        private final int checkWork;
        private int checksLeft;
        private Dependencies used = Dependencies.NONE;
        private Term result = Terms.TRUE;

        Walk(Goal goal, int checks, int checkWork) {
            super(goal.budget());
            this.checksLeft = checks;
            this.checkWork = checkWork;
        }

        Assertion simplify(List<Assertion> assertions, int position) {
            context.clear();
            context.addAll(assertions);
            Assertion assertion = context.remove(position);
            used = Dependencies.NONE;
            walk(assertion.formula());
            return assertion.derive(NAME, result, used);
        }

        @Override
        protected boolean enter(Term formula) {
            result = formula;
            if (formula.isValue() || checksLeft <= 0) {
                return false;
            }
            if (!formula.is(CoreOp.NOT)) {
                result = isRefuted(Terms.not(formula)) ? Terms.TRUE : isRefuted(formula) ? Terms.FALSE : formula;
            }
            if (result != formula || !isConnective(formula)) {
                return false;
            }
            frames.add(new Frame(formula, context.size()));
            return true;
        }

        private static boolean isConnective(Term formula) {
            if (!(formula.family() instanceof CoreOp head)) {
                return false;
            }
            return switch (head) {
                case NOT, AND, OR, IMPLIES, XOR, ITE -> true;
                case EQ -> formula.argument(0).sort().isBool();
                default -> false;
            };
        }

        @Override
        protected @Nullable Term child(Term connective, int position) {
            Frame frame = frames.get(frames.size() - 1);
            if (position > 0) {
                frame.arguments[position - 1] = result;
            }
            context.subList(frame.contextSize, context.size()).clear();
            if (position == connective.arity() || checksLeft <= 0) {
                return null;
            }
            for (int sibling = 0; sibling < connective.arity(); sibling++) {
                Term condition = conditionToMatter(connective, frame.arguments, position, sibling);
                if (condition != null) {
                    context.add(Assertion.input(condition));
                }
            }
            budget().spend(connective.arity());
            return frame.arguments[position];
        }

        /** What a sibling must be like for an argument to affect the connective; null if it may be anything. */
        private static @Nullable Term conditionToMatter(Term connective, Term[] arguments, int position, int sibling) {
            if (sibling == position || (connective.is(CoreOp.ITE) && sibling != 0)) {
                return null;
            }
            return switch ((CoreOp) connective.family()) {
                case AND -> arguments[sibling];
                case OR -> Terms.not(arguments[sibling]);
                case IMPLIES, ITE -> position == 1 ? arguments[sibling] : Terms.not(arguments[sibling]);
                default -> null;
            };
        }

        @Override
        protected void leave(Term connective) {
            result = connective.withArguments(frames.remove(frames.size() - 1).arguments);
        }

        private boolean isRefuted(Term formula) {
            checksLeft--;
            List<Assertion> assumptions = new ArrayList<>(context);
            assumptions.add(Assertion.input(formula));
            Budget part = budget().limitedTo(checkWork);
            Outcome outcome = engine.check(assumptions, part);
            budget().spend(assumptions.size());
            if (outcome instanceof Outcome.Refuted refuted) {
                used = used.join(refuted.dependencies());
            }
            return outcome instanceof Outcome.Refuted;
        }
    }
}
