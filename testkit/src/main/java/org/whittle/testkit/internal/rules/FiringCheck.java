package org.whittle.testkit.internal.rules;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.RewriteLoopException;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.proving.Claim;
import org.whittle.testkit.internal.proving.Judgement;
import org.whittle.testkit.internal.proving.Prover;

/**
 * Runs a rule on its instances, and compares the two sides of each distinct step: with the evaluator, and for a rule
 * with code, with the solver too. A declarative rule's steps need no proof of their own, but they test the matcher,
 * other arities and other widths.
 */
final class FiringCheck {
    private static final int MODELS_PER_STEP = 6;

    /** Each round of proofs has a share of the work limit for each step, and ends when so many have stayed open. */
    private record Round(int divisor, int mostOpen) {}

    private static final List<Round> ROUNDS =
            List.of(new Round(400, Integer.MAX_VALUE), new Round(20, 5), new Round(1, 1));

    private final Declaration rule;
    private final CheckSettings settings;
    private final Prover prover;
    private final Random random;
    private final RuleRunner runner;
    private final Set<Term> terms = new HashSet<>();
    private final Map<Claim, RuleSample> origins = new LinkedHashMap<>();
    private final Map<Claim, Judgement> judgements = new HashMap<>();
    private @Nullable RewriteLoopException loop;
    private @Nullable Counterexample latest;

    FiringCheck(Declaration rule, CheckSettings settings, Prover prover, Random random) {
        this.rule = rule;
        this.settings = settings;
        this.prover = prover;
        this.random = random;
        this.runner = new RuleRunner(rule);
    }

    /** The smallest failure that was found, if any. */
    @Nullable
    Counterexample run() {
        Arbitrary<RuleSample> instances = RuleSamples.of(rule);
        Iterator<RuleSample> samples = Stream.concat(
                        instances.edgeCases(settings.samples()).suppliers().stream()
                                .map(Supplier::get),
                        instances.generator(settings.samples()).stream(random).limit(settings.samples()))
                .map(Shrinkable::value)
                .iterator();
        while (loop == null && samples.hasNext()) {
            RuleSample sample = samples.next();
            if (isRefutedOn(sample)) {
                return shrunk(sample);
            }
        }
        RuleSample refuted = rule.isDeclarative() ? null : proveSteps();
        return refuted == null ? null : shrunk(refuted);
    }

    private boolean isRefutedOn(RuleSample sample) {
        terms.add(sample.term());
        RuleRunner.Run run = runner.run(sample.term());
        loop = run.loop();
        run.steps().forEach(step -> origins.putIfAbsent(step, sample));
        return run.steps().stream().anyMatch(step -> sampled(step, sample).counterexample() != null);
    }

    private Judgement sampled(Claim step, RuleSample sample) {
        return judgements.computeIfAbsent(
                step,
                unused -> step.isRefutedBy(sample.model())
                        ? Judgement.refutedBy(sample.model())
                        : Prover.sample(step, MODELS_PER_STEP, random));
    }

    /** In rounds of growing effort, so that a hard step does not keep an easy counterexample from being found. */
    private @Nullable RuleSample proveSteps() {
        for (Round round : ROUNDS) {
            int open = 0;
            for (Claim step : origins.keySet()) {
                Judgement judgement = solved(step, settings.workLimit() / round.divisor);
                if (judgement.counterexample() != null) {
                    return origins.get(step);
                }

                if (!judgement.isProved() && ++open == round.mostOpen) {
                    break;
                }
            }
        }
        return null;
    }

    private Judgement solved(Claim step, long work) {
        Judgement known = Objects.requireNonNull(judgements.get(step));
        Judgement judgement = known.isDecided() ? known : prover.decide(step, work);
        judgements.put(step, judgement.isDecided() ? judgement : known);
        return judgement;
    }

    private Counterexample shrunk(RuleSample failing) {
        failsAgain(failing);
        RuleSample.SHRINKER.smallest(failing, this::failsAgain);
        return Objects.requireNonNull(latest);
    }

    /** Notes the failure, if there is one. The values that showed the last one often show the next. */
    private boolean failsAgain(RuleSample sample) {
        for (Claim step : runner.run(sample.term()).steps()) {
            Model model = latest != null && step.isRefutedBy(latest.model())
                    ? latest.model()
                    : counterexampleOf(step, sample);
            if (model != null) {
                latest = new Counterexample(step, model, sample.instance());
                return true;
            }
        }
        return false;
    }

    private @Nullable Model counterexampleOf(Claim step, RuleSample sample) {
        Judgement sampled = sampled(step, sample);
        return (sampled.isDecided() ? sampled : solved(step, settings.workLimit() / ROUNDS.get(0).divisor))
                .counterexample();
    }

    /** The distinct steps that the rule made. */
    Set<Claim> steps() {
        return origins.keySet();
    }

    int distinctTerms() {
        return terms.size();
    }

    int count(Judgement.Support support) {
        return (int) steps().stream()
                .map(judgements::get)
                .filter(judgement -> judgement != null && judgement.support() == support)
                .count();
    }

    @Nullable
    RewriteLoopException loop() {
        return loop;
    }
}
