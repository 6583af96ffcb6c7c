package org.whittle.testkit.internal.rules;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.testkit.internal.proving.Claim;
import org.whittle.testkit.internal.proving.Judgement.Support;
import org.whittle.testkit.internal.proving.Prover;
import org.whittle.testkit.internal.rules.Finding.Verdict;

/** Checks one rule by itself: a declaration with a {@link DeclarationProof}, and then any with a {@link FiringCheck}. */
final class RuleCheck {
    /** Fewer distinct steps of a rule with code suggest that the draws miss what it is for. */
    private static final int LEAST_FIRINGS = 5;

    /** A pattern with few instances, or a check with few samples, cannot give so many. */
    private static final int TERMS_PER_FIRING = 20;

    private final Declaration rule;
    private final CheckSettings settings;
    private final Random random;
    private final Prover prover;
    private final FiringCheck firings;

    RuleCheck(Declaration rule, CheckSettings settings) {
        this.rule = rule;
        this.settings = settings;
        this.random = new Random(settings.seed() * 31 + rule.name().hashCode());
        this.prover = new Prover(rule.isBuiltIn() ? Rewriter.standard().without(rule.name()) : Rewriter.standard());
        this.firings = new FiringCheck(rule, settings, prover, random);
    }

    /** The steps that the rule made in the engine. */
    Set<Claim> steps() {
        return firings.steps();
    }

    Finding run() {
        DeclarationProof proof =
                rule.isDeclarative() ? new DeclarationProof(rule.schemas().get(0), settings, prover, random) : null;
        Counterexample refutation = proof == null ? null : proof.run();
        refutation = refutation == null ? firings.run() : refutation;
        if (refutation != null) {
            return finding(Verdict.REFUTED, refutation.describe(settings.seed()));
        }
        RewriteLoopException loop = firings.loop();
        if (loop != null) {
            return finding(Verdict.BROKEN, Interplay.loopsWith(loop, rule));
        }
        if (steps().isEmpty()) {
            return finding(Verdict.BROKEN, "never fires");
        }
        if (firings.count(Support.NONE) == steps().size()
                && (proof == null || proof.coverage().isEmpty())) {
            return finding(Verdict.BROKEN, "unchecked: neither the evaluator nor the solver can tell");
        }
        return proof == null
                ? findingOfCode()
                : finding(
                        proof.coverage().isComplete() ? Verdict.PROVED : Verdict.SAMPLED,
                        proof.coverage().toString());
    }

    private Finding findingOfCode() {
        int count = steps().size();
        if (count < Math.min(LEAST_FIRINGS, firings.distinctTerms() / TERMS_PER_FIRING)) {
            return finding(
                    Verdict.BROKEN,
                    "too few firings: " + count + " on " + firings.distinctTerms()
                            + " terms; draw more samples, or give it a pattern nearer to what it fires on");
        }
        return finding(Verdict.SAMPLED, "sampled; " + count + " firings, " + firings.count(Support.PROVED) + " proved");
    }

    private Finding finding(Verdict verdict, String text) {
        return new Finding(rule, verdict, text, List.of(), steps().size(), firings.count(Support.PROVED));
    }
}
