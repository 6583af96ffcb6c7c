package org.whittle.tactics.internal.equations;

import static org.whittle.tactics.TacticParameters.SOLVE_EQS_CONTEXT_SOLVE;
import static org.whittle.tactics.TacticParameters.SOLVE_EQS_MAX_FILL;
import static org.whittle.tactics.TacticParameters.SOLVE_EQS_MAX_ROUNDS;

import java.util.List;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.BuiltInTactics;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/**
 * Eliminates the constants that equations define.
 *
 * <p>A round takes time linear in the goal: {@link Solutions} proposes at most one definition for each constant, {@link
 * DefinitionOrder} drops those that close a cycle or fill the linear equations in, and one substitution applies the
 * rest. The steps keep the definitions as they were found, users first, so a chain costs no more than its length and
 * each step depends on its own equation only. From {@code x = f(y)}, {@code y = z + 1} and {@code p(x)} come the steps
 * {@code x := f(y)} and {@code y := z + 1}, and the goal {@code p(f(z + 1))}.
 */
public final class SolveEqs extends NamedTactic {
    static final String NAME = "solve-eqs";
    static final String ELIMINATED = "solve-eqs.eliminated";

    public SolveEqs() {
        super(
                NAME,
                "eliminates the constants that equations define",
                SOLVE_EQS_MAX_ROUNDS,
                SOLVE_EQS_MAX_FILL,
                SOLVE_EQS_CONTEXT_SOLVE);
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        Goal current = goal.simplified();
        for (int round = values.get(SOLVE_EQS_MAX_ROUNDS); round > 0 && !current.isRefuted(); round--) {
            Goal next = solveAsserted(current, values.get(SOLVE_EQS_MAX_FILL));
            if (next == current && values.get(SOLVE_EQS_CONTEXT_SOLVE)) {
                next = BranchEquations.solve(current);
            }
            if (next == current) {
                break;
            }
            current = next;
        }
        return current;
    }

    private static Goal solveAsserted(Goal goal, int maxFill) {
        Solutions solutions = new Solutions(goal);
        if (solutions.all().isEmpty()) {
            return goal;
        }
        List<Solution> accepted = DefinitionOrder.of(solutions, maxFill, goal);
        if (accepted.isEmpty()) {
            return goal;
        }
        Derivation next = solutions.derivation();
        Replacer replacer = new Substituter(goal);
        boolean[] solved = new boolean[goal.size()];
        for (int i = accepted.size() - 1; i >= 0; i--) {
            Solution solution = accepted.get(i);
            Dependencies dependencies = Dependencies.NONE;
            for (int position : solution.positions()) {
                solved[position] = true;
                dependencies = dependencies.join(goal.assertion(position).dependencies());
            }
            next.record(Step.equal((Symbol) solution.constant().operator(), solution.value(), dependencies));
            replacer.put(solution.constant(), solution.value(), dependencies);
        }
        for (int i = 0; i < solved.length && !next.isRefuted(); i++) {
            if (!solved[i]) {
                next.addSimplified(replacer.replaceIn(goal.assertion(i), NAME));
            }
        }
        goal.count(ELIMINATED, accepted.size());
        return next.build();
    }

    /** Simplifies the values whose theory asks for it, and leaves the others for the end. */
    private static final class Substituter extends Replacer {
        private final Goal goal;

        Substituter(Goal goal) {
            super(goal.budget());
            this.goal = goal;
        }

        @Override
        protected Term finish(Term value) {
            return BuiltInTactics.ofSort(value).simplifiesEachValue() ? goal.simplify(value) : value;
        }
    }
}
