package org.whittle.testkit.internal.rules;

import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.Settings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.PlainSolver;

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
        PlainSolver.Answer answer = PlainSolver.solve(negation, settings);
        Model model = answer.model();
        boolean refutes = model != null && claim.evidenceIn(model) == Claim.Evidence.REFUTES;
        return new Answer(answer.isUnsatisfiable(), refutes ? model : null);
    }

    /** A model of the formula, if the solver finds one. */
    @Nullable
    Model satisfy(Term formula) {
        return PlainSolver.solve(formula, settings).model();
    }
}
