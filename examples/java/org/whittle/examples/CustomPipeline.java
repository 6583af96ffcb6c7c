package org.whittle.examples;

import static org.whittle.tactics.Tactics.simplify;
import static org.whittle.tactics.Tactics.standard;
import static org.whittle.tactics.Tactics.when;

import java.util.LinkedHashSet;
import java.util.Set;
import org.whittle.solver.Result;
import org.whittle.solver.Solver;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.Probes;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * A pipeline with a tactic of its own. The engine does not reason about the remainders of products, so it cannot refute {@code x * x + y * y = 4 * z + 3}. Told that a square leaves 0 or 1 when divided by 4, it can.
 */
public final class CustomPipeline {
    public static final Tactic PIPELINE =
            simplify().then(when(Probes.uses(Feature.INTEGERS), new BoundSquares()), standard());

    private CustomPipeline() {}

    /** Adds lemmas that hold by themselves, so it needs no step and no core mentions them. */
    public static final class BoundSquares extends NamedTactic {
        public BoundSquares() {
            super("bound-squares", "says of each square that it leaves 0 or 1 when divided by 4");
        }

        @Override
        protected TacticResult run(Goal goal, Parameters values) {
            Set<Term> squared = new LinkedHashSet<>();
            goal.toTerm().transform(term -> {
                goal.budget().spend(1);
                if (isMultipleOfSquare(term)) {
                    squared.add(term.argument(term.arity() - 1));
                }
                return term;
            });
            if (squared.isEmpty()) {
                return skip(goal, "there is no square");
            }
            Derivation next = goal.derive();
            goal.assertions().forEach(next::add);
            for (Term factor : squared) {
                Term remainder = Terms.mod(Terms.mul(factor, factor), Terms.integer(4));
                next.add(Assertion.lemma(name(), Terms.le(remainder, Terms.integer(1))));
            }
            return next.build();
        }

        /** The simplifier writes {@code (* x x)}, or {@code (* c x x)} with a coefficient. */
        private static boolean isMultipleOfSquare(Term term) {
            return term.is(Operators.MUL)
                    && term.sort() == Sort.INT
                    && term.looseVariables() == 0
                    && term.argument(term.arity() - 1) == term.argument(term.arity() - 2);
        }
    }

    /** Asks whether two integers have squares whose sum leaves 3 when divided by 4. */
    public static Result sumOfSquares(Tactic pipeline) {
        Term x = Terms.constant("x", Sort.INT);
        Term y = Terms.constant("y", Sort.INT);
        Term z = Terms.constant("z", Sort.INT);
        Solver solver = Solver.with(pipeline);
        solver.configure(solver.settings().withWorkLimit(200_000));
        solver.add("ordered", Terms.lt(y, x));
        Term sum = Terms.add(Terms.mul(x, x), Terms.mul(y, y));
        solver.add("leaves-3", Terms.eq(sum, Terms.add(Terms.mul(Terms.integer(4), z), Terms.integer(3))));
        return solver.check();
    }

    public static void main(String[] arguments) {
        System.out.println(PIPELINE);
        System.out.println(sumOfSquares(PIPELINE));
    }
}
