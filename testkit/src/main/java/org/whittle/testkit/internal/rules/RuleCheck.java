package org.whittle.testkit.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.Instance;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.rules.Finding.Verdict;

/**
 * Checks one rule by itself. A declarative rule's claim is sampled and then given to the solver at each usual choice
 * of parameters, from the smallest, so that the first counterexample is at the smallest. Then every rule runs in the
 * engine, which also covers the matcher, other arities and wide bit-vectors.
 */
final class RuleCheck {
    private static final int MODELS_PER_CLAIM = 400;
    private static final int LEAST_MODELS_PER_INSTANCE = 4;
    private static final int DECLARATIVE_TERMS = 60;
    private static final int COMPUTED_TERMS = 150;
    private static final int LEAST_TERMS_PER_PATTERN = 30;

    private final Declaration rule;
    private final CheckSettings settings;
    private final Random random;
    private final RuleTrial trial;
    private final Redexes redexes;
    private final Prover prover;
    private final List<Instances> patterns = new ArrayList<>();
    private @Nullable Counterexample refutation;

    RuleCheck(Declaration rule, CheckSettings settings) {
        this.rule = rule;
        this.settings = settings;
        this.random = new Random(settings.seed() * 31 + rule.name().hashCode());
        this.trial = new RuleTrial(rule, random);
        this.redexes = new Redexes(random);
        Rewriter helper = rule.isBuiltIn() ? Rewriter.standard().without(rule.name()) : Rewriter.standard();
        this.prover = new Prover(helper, settings.workLimit());
        rule.schemas().forEach(schema -> patterns.add(new Instances(schema)));
    }

    /** The steps that the rule made in the engine. */
    Set<Claim> steps() {
        return trial.steps();
    }

    Finding run() {
        Coverage coverage = rule.isDeclarative() ? prove(patterns.get(0)) : null;
        if (refutation == null) {
            runInEngine();
            refutation = trial.counterexample();
        }
        if (refutation != null) {
            return finding(Verdict.REFUTED, refutation.shrunk().describe(settings.seed()));
        }
        RewriteLoopException loop = trial.loop();
        if (loop != null) {
            return finding(Verdict.BROKEN, Interplay.loopsWith(loop, rule));
        }
        if (trial.steps().isEmpty()) {
            return finding(Verdict.BROKEN, "never fires");
        }
        if (trial.agreements() == 0 && (coverage == null || coverage.isEmpty())) {
            return finding(Verdict.BROKEN, "unchecked: neither the evaluator nor the solver can tell");
        }
        return coverage == null
                ? finding(Verdict.SAMPLED, "sampled")
                : finding(coverage.isComplete() ? Verdict.PROVED : Verdict.SAMPLED, coverage.toString());
    }

    private Finding finding(Verdict verdict, String text) {
        return new Finding(rule, verdict, text, List.of());
    }

    private Coverage prove(Instances instances) {
        Coverage coverage = new Coverage(instances.schema(), instances.coversAll(settings.widths()));
        List<Instance> usual = instances.usual(settings.widths());
        for (Instance instance : usual) {
            Claim claim = Claim.of(instance);
            trial.sample(
                    claim, instance.parameters(), Math.max(LEAST_MODELS_PER_INSTANCE, MODELS_PER_CLAIM / usual.size()));
            refutation = trial.counterexample();
            if (refutation != null) {
                break;
            }
            Prover.Answer answer = prover.decide(claim);
            Model model = answer.counterexample();
            if (model != null) {
                refutation = new Counterexample(claim, model, instance.parameters());
                break;
            }
            coverage.add(instance.parameters(), answer.isProved());
        }
        return coverage;
    }

    private void runInEngine() {
        int terms = rule.isDeclarative() ? DECLARATIVE_TERMS : COMPUTED_TERMS;
        int each = Math.max(LEAST_TERMS_PER_PATTERN, terms / Math.max(1, patterns.size()));
        for (Instances instances : patterns) {
            for (int i = 0; i < each && trial.loop() == null; i++) {
                Instance instance = instances.draw(random);
                if (rule.isDeclarative()) {
                    trial.sample(Claim.of(instance), instance.parameters(), LEAST_MODELS_PER_INSTANCE);
                }
                trial.run(redexes.draw(instance, i < each / 3), instance);
            }
        }
        if (trial.steps().isEmpty() && rule.isDeclarative()) {
            meetConditionWithTheSolver();
        }
    }

    private void meetConditionWithTheSolver() {
        for (Instance instance : patterns.get(0).usual(settings.widths())) {
            Model model = instance.condition() == Terms.TRUE ? null : prover.satisfy(instance.condition());
            if (model != null && trial.steps().isEmpty()) {
                trial.run(redexes.fill(instance, true, model), instance);
            }
        }
    }
}
