package org.whittle.solver;

import org.whittle.solver.tactics.ContextSolverSimplify;
import org.whittle.solver.tactics.EliminateQuantifiers;
import org.whittle.solver.tactics.Smt;
import org.whittle.solver.tactics.SolveInSlices;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameter;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.TacticListener;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Budget;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Term;

/**
 * The tactics that call the engine, their parameters, and the checks by which your own tactic can do so. {@link
 * org.whittle.tactics.Tactics} has the other tactics.
 */
public final class SolverTactics {
    public static final Parameter<Integer> SMT_SEED = Parameter.natural("seed", 0, "the seed of the random choices");

    public static final Parameter<Integer> CTX_SOLVER_SIMPLIFY_MAX_CHECKS =
            Parameter.natural("max-checks", 2000, "the most questions to ask of the engine");

    public static final Parameter<Integer> CTX_SOLVER_SIMPLIFY_CHECK_WORK =
            Parameter.natural("check-work", 100_000, "the most work to spend on one question");

    private SolverTactics() {}

    /** Decides a whole goal by search. It fails, with the reason, if the engine cannot. */
    public static NamedTactic smt() {
        return new Smt();
    }

    /** Replaces each subformula that its context decides by true or false, as the engine shows. It keeps equivalence. */
    public static NamedTactic ctxSolverSimplify() {
        return new ContextSolverSimplify();
    }

    /** {@link Tactics#slice} with the standard pipeline and {@link #smt} for each part. */
    public static NamedTactic slice() {
        return new SolveInSlices();
    }

    /**
     * Decides formulas from inside a tactic, under the goal's budget. The goal's own assertions take no part.
     *
     * @throws Budget.Exhausted if that budget runs out; the tactic lets it pass
     */
    public static Result check(Goal goal, Term... formulas) {
        Solver solver = solverWithin(goal);
        for (Term formula : formulas) {
            solver.add(formula);
        }
        Result result = solver.check();
        // A new part looks at the clock at once, where the budget itself would wait for its next turn.
        goal.budget().limitedTo(Long.MAX_VALUE).spend(0);
        return result;
    }

    /**
     * An empty solver with the goal's rules, whose checks spend the goal's budget and give {@link Unknown} once that has run
     * out. Change its {@link Solver#settings} to limit each check further. It belongs to the tactic's thread.
     */
    public static Solver solverWithin(Goal goal) {
        TacticContext silent = TacticContext.of(goal.context().rewriter(), new TacticListener() {});
        return Solver.create().configure(Settings.defaults().withContext(silent).within(goal.budget()));
    }

    /** Removes quantifiers over Booleans, linear arithmetic and bit-vectors. It keeps equivalence. */
    public static NamedTactic qe() {
        return new EliminateQuantifiers();
    }

    /**
     * What a formula says of its other symbols, once these constants may have any values: {@link #qe} of their {@code exists}. A quantifier stays in the result only where {@code qe} leaves one.
     */
    public static Term eliminate(Iterable<Term> constants, Term formula) {
        return qe().apply(Goal.of(Quantifier.exists(constants, formula).toTerm()))
                .subgoals()
                .single()
                .toTerm();
    }
}
