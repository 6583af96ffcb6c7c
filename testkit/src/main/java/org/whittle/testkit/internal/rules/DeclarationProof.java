package org.whittle.testkit.internal.rules;

import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.Instance;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.proving.Claim;
import org.whittle.testkit.internal.proving.Judgement;
import org.whittle.testkit.internal.proving.PlainSolver;
import org.whittle.testkit.internal.proving.Prover;

/**
 * Proves a declarative rule's claim at each choice of parameters, from the smallest, so that the first counterexample
 * is at the smallest. A choice counts only if the condition can hold there.
 */
final class DeclarationProof {
    private static final int MODELS_PER_CLAIM = 400;
    private static final int LEAST_MODELS_PER_INSTANCE = 4;

    /** Once a wide instance has used up the limit, wider ones get this part of it: enough for an easy refutation. */
    private static final int DIVISOR_AFTER_A_FAILURE = 40;

    private final Instances instances;
    private final CheckSettings settings;
    private final Prover prover;
    private final Random random;
    private final Coverage coverage;

    DeclarationProof(Schema schema, CheckSettings settings, Prover prover, Random random) {
        this.instances = new Instances(schema, true);
        this.settings = settings;
        this.prover = prover;
        this.random = random;
        this.coverage = new Coverage(schema);
    }

    Coverage coverage() {
        return coverage;
    }

    @Nullable
    Counterexample run() {
        Set<Instance> required = new LinkedHashSet<>(instances.required(settings.widths()));
        Set<Instance> all = new LinkedHashSet<>(required);
        all.addAll(instances.wide());
        if (all.isEmpty()) {
            all.add(instances.schema().sample());
        }
        int models = Math.max(LEAST_MODELS_PER_INSTANCE, MODELS_PER_CLAIM / all.size());
        for (Instance instance : all) {
            boolean isRequired = required.contains(instance);
            long work = settings.workLimit() / (isRequired || !coverage.hasOpenChoice() ? 1 : DIVISOR_AFTER_A_FAILURE);
            Counterexample counterexample = attempt(instance, isRequired, models, work);
            if (counterexample != null) {
                return counterexample;
            }
        }
        return null;
    }

    private @Nullable Counterexample attempt(Instance instance, boolean isRequired, int models, long work) {
        Claim claim = Claim.of(instance);
        Judgement sampled = Prover.sample(claim, models, random);
        Judgement judgement = sampled.isDecided() ? sampled : prover.decide(claim, work);
        Model model = judgement.counterexample();
        if (model != null) {
            return new Counterexample(claim, model, instance);
        }
        boolean applies = claim.condition() == Terms.TRUE || sampled.support() == Judgement.Support.SAMPLED;
        PlainSolver.Answer condition = applies ? null : prover.satisfy(claim.condition(), work);
        if (condition == null || !condition.isUnsatisfiable()) {
            boolean isProved = judgement.isProved() && (condition == null || condition.model() != null);
            coverage.add(instance.parameters(), isProved, isRequired);
        }
        return null;
    }
}
