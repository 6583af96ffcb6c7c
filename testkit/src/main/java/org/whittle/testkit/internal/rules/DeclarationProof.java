package org.whittle.testkit.internal.rules;

import io.vavr.collection.Array;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.patterns.Hole;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermIntMap;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.generation.TheoryGenerator.GeneralVerdict;
import org.whittle.testkit.internal.generation.TheoryGenerators;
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
    private static final int MOST_CASES = 300;
    private static final int LITERALS_TRIED_SINGLY = 2;

    /** Once a wide instance has used up the limit, wider ones get this part of it: enough for an easy refutation. */
    private static final int DIVISOR_AFTER_A_FAILURE = 40;

    private final Instances instances;
    private final CheckSettings settings;
    private final Prover prover;
    private final Random random;
    private final Coverage coverage;
    private @Nullable Counterexample counterexample;

    /** How far one choice got. Of several cases, the last of these counts. */
    private enum Progress {
        NEVER_APPLIES,
        PROVED,
        OPEN
    }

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

    /** The narrow choices are proved even if a proof for all follows, so that two methods must agree. */
    @Nullable
    Counterexample run() {
        List<SchemaInstance> required = instances.required(settings.widths());
        attemptAll(required, true);
        if (counterexample == null && !isDecidedEverywhere()) {
            List<SchemaInstance> wide = instances.wide().stream()
                    .filter(instance -> !required.contains(instance))
                    .toList();
            attemptAll(
                    required.isEmpty() && wide.isEmpty()
                            ? List.of(instances.schema().sample())
                            : wide,
                    false);
        }
        return counterexample;
    }

    private boolean isDecidedEverywhere() {
        List<GeneralVerdict> verdicts = TheoryGenerators.collect(
                theory -> theory.decideEverywhere(instances.schema()).stream().toList());
        for (GeneralVerdict verdict : verdicts) {
            if (verdict instanceof GeneralVerdict.Fails fails) {
                counterexample = new Counterexample(Claim.of(fails.instance()), fails.model(), fails.instance());
            } else if (verdict instanceof GeneralVerdict.Holds holds) {
                coverage.addAll(holds.where());
            }
        }
        return !verdicts.isEmpty();
    }

    private void attemptAll(List<SchemaInstance> choices, boolean areRequired) {
        for (int i = 0; i < choices.size() && counterexample == null; i++) {
            SchemaInstance instance = choices.get(i);
            int models = Math.max(LEAST_MODELS_PER_INSTANCE, MODELS_PER_CLAIM / choices.size());
            long work = settings.workLimit() / (areRequired || !coverage.hasOpenChoice() ? 1 : DIVISOR_AFTER_A_FAILURE);
            Progress progress = instance.hasCases()
                    ? attemptCases(instance, work)
                    : attempt(instance, HashMap.empty(), models, work);
            if (progress != Progress.NEVER_APPLIES) {
                coverage.add(instance.parameters(), progress == Progress.PROVED, areRequired);
            }
        }
    }

    /** Where a matched literal gives an index, each value of that index is a claim of its own. */
    private Progress attemptCases(SchemaInstance instance, long work) {
        TermIntMap visits = new TermIntMap();
        List<Term> remaining = new ArrayList<>(List.of(instance.condition()));
        Progress progress = Progress.NEVER_APPLIES;
        while (visits.size() <= MOST_CASES && counterexample == null) {
            PlainSolver.Answer answer = prover.satisfy(Terms.and(remaining), work);
            Model model = answer.model();
            if (model == null) {
                return answer.isUnsatisfiable() ? progress : Progress.OPEN;
            }
            SchemaInstance.Case found = instance.caseAt(model);
            SchemaInstance own = found.instance();
            // A condition often leaves a case only a literal or two, and the claim at a literal is far easier.
            int earlier = Math.max(0, visits.get(found.guard()));
            visits.put(found.guard(), earlier + 1);
            boolean isWhole = earlier == LITERALS_TRIED_SINGLY || own == null;
            Seq<Term> literals = isWhole
                    ? Array.empty()
                    : Array.ofAll(instance.holes())
                            .filter(hole -> hole.kind() == Hole.Kind.VALUE)
                            .map(Hole::constant);
            Map<Term, Term> values = literals.toMap(
                    literal -> literal,
                    literal -> model.evaluateWithDefaults(literal).get().term());
            if (own != null) {
                long share = progress == Progress.OPEN ? work / DIVISOR_AFTER_A_FAILURE : work;
                Progress next = attempt(own, values, LEAST_MODELS_PER_INSTANCE, share);
                progress = next.compareTo(progress) > 0 ? next : progress;
            }
            remaining.add(Terms.not(Terms.and(
                    values.map(value -> Terms.eq(value._1(), value._2())).prepend(found.guard()))));
        }
        return Progress.OPEN;
    }

    /** The claim with these literals in place of some variables. */
    private Progress attempt(SchemaInstance instance, Map<Term, Term> literals, int models, long work) {
        Claim claim = Claim.of(instance).with(literals);
        Judgement sampled = Prover.sample(claim, models, random);
        Judgement judgement = sampled.isDecided() ? sampled : prover.decide(claim, work);
        Model model = judgement.counterexample();
        if (model != null) {
            Model.Builder whole = model.toBuilder();
            literals.forEach((variable, literal) -> whole.put(
                    (Symbol) variable.operator(), model.evaluate(literal).get()));
            counterexample = new Counterexample(Claim.of(instance), whole.build(), instance);
            return Progress.OPEN;
        }
        if (claim.condition() != Terms.TRUE && sampled.support() == Judgement.Support.NONE) {
            PlainSolver.Answer condition = prover.satisfy(claim.condition(), work);
            if (condition.model() == null) {
                return condition.isUnsatisfiable() ? Progress.NEVER_APPLIES : Progress.OPEN;
            }
        }
        return judgement.isProved() ? Progress.PROVED : Progress.OPEN;
    }
}
