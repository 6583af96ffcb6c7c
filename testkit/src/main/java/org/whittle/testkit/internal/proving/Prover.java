package org.whittle.testkit.internal.proving;

import java.util.Random;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.Rewriter;
import org.whittle.solver.Settings;
import org.whittle.tactics.TacticContext;
import org.whittle.tactics.TacticListener;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.generation.RandomValues;

/**
 * Decides claims with a rewriter and the bare engine. No tactic runs, so a rule that the rewriter lacks cannot take
 * part in its own proof.
 */
public final class Prover {
    /** Enough for the engine alone on most claims at small widths. */
    private static final long WORK_WITHOUT_RULES = 20_000;

    private final Rewriter rewriter;
    private final Settings settings;

    public Prover(Rewriter rewriter) {
        this.rewriter = rewriter;
        this.settings = Settings.defaults().withContext(TacticContext.of(rewriter, new TacticListener() {}));
    }

    /** What the evaluator finds in this many random models. */
    public static Judgement sample(Claim claim, int models, Random random) {
        Judgement judgement = Judgement.OPEN;
        for (int i = 0; i < models; i++) {
            Model model = new RandomValues(random).modelOf(claim.terms());
            Claim.Evidence evidence = claim.evidenceIn(model);
            if (evidence == Claim.Evidence.REFUTES) {
                return Judgement.refutedBy(model);
            }
            if (evidence == Claim.Evidence.TOO_DEAR) {
                break;
            }
            judgement = evidence == Claim.Evidence.AGREES ? Judgement.SAMPLED : judgement;
        }
        return judgement;
    }

    /** Samples the claim, and unless that refutes it, asks the solver. */
    public Judgement judge(Claim claim, int models, Random random, long work) {
        Judgement sampled = sample(claim, models, random);
        Judgement solved = sampled.isDecided() ? sampled : decide(claim, work);
        return solved.isDecided() ? solved : sampled;
    }

    /** Tries the engine alone first: rules that share code could otherwise vouch for each other's fault. */
    public Judgement decide(Claim claim, long work) {
        Judgement alone = solve(claim, claim.negation(), Math.min(work, WORK_WITHOUT_RULES));
        return alone.isDecided() ? alone : decideWithRules(claim, work);
    }

    public Judgement decideWithRules(Claim claim, long work) {
        return solve(claim, simplified(claim.negation()), work);
    }

    private Judgement solve(Claim claim, Term negation, long work) {
        PlainSolver.Answer answer = answer(negation, work);
        Model model = answer.model();
        if (model != null && claim.isRefutedBy(model)) {
            return Judgement.refutedBy(model);
        }
        return answer.isUnsatisfiable() ? Judgement.PROVED : Judgement.OPEN;
    }

    public PlainSolver.Answer satisfy(Term formula, long work) {
        return answer(simplified(formula), work);
    }

    private PlainSolver.Answer answer(Term formula, long work) {
        return formula == Terms.FALSE
                ? new PlainSolver.Answer(true, null)
                : PlainSolver.solve(formula, settings.withWorkLimit(work));
    }

    private Term simplified(Term formula) {
        try {
            return rewriter.rewrite(formula);
        } catch (RewriteLoopException withoutOneRule) {
            return formula;
        }
    }
}
