package org.whittle.testkit.internal.rules;

import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.Result;
import org.whittle.solver.Sat;
import org.whittle.solver.Settings;
import org.whittle.solver.Solver;
import org.whittle.solver.Unsat;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;

/**
 * Decides claims with the given rewriter and the bare engine. No tactic runs, so a rule that the rewriter lacks cannot
 * take part in its own proof.
 */
public final class Prover {
    private final Rewriter rewriter;
    private final Settings settings;

    /** Proved, refuted by a model that the evaluator has confirmed, or neither. */
    public record Answer(boolean isProved, @Nullable Model counterexample) {}

    public Prover(Rewriter rewriter, long workLimit) {
        this.rewriter = rewriter;
        this.settings = Settings.defaults().withWorkLimit(workLimit);
    }

    public Answer decide(Claim claim) {
        Term negation = rewriter.rewrite(claim.negation());
        if (negation == Terms.FALSE) {
            return new Answer(true, null);
        }
        Result result = solve(negation);
        boolean refutes = result instanceof Sat sat && claim.evidenceIn(sat.model()) == Claim.Evidence.REFUTES;
        return new Answer(result instanceof Unsat, refutes ? ((Sat) result).model() : null);
    }

    /** A model of the formula, if the solver finds one. */
    @Nullable
    Model satisfy(Term formula) {
        return solve(formula) instanceof Sat sat ? sat.model() : null;
    }

    private Result solve(Term formula) {
        Solver solver = Solver.with(Tactics.skip()).configure(settings);
        solver.add(formula);
        return solver.check();
    }
}
