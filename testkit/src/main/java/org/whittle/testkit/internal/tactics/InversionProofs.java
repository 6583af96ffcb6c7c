package org.whittle.testkit.internal.tactics;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Polarity;
import org.whittle.rewriter.Rewriter;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.generation.TheoryGenerators;
import org.whittle.testkit.internal.proving.Claim;
import org.whittle.testkit.internal.proving.Judgement;
import org.whittle.testkit.internal.proving.Prover;

/** Proves inversions against the two conditions of {@link Inverter}, each distinct claim once. */
final class InversionProofs {
    private static final int MODELS_PER_CLAIM = 8;
    private static final long WORK_PER_CLAIM = 300_000;

    private final Prover prover = new Prover(Rewriter.standard());
    private final Map<Claim, Judgement> judgements = new HashMap<>();
    private final Random random;

    InversionProofs(Random random) {
        this.random = random;
    }

    /** What is wrong with the inversion, as the rest of a sentence that begins with the inverter; null if nothing. */
    @Nullable
    String fault(Term term, Polarity polarity, Inversion inversion) {
        Term replacement = Terms.convert(inversion.replacement(), term.sort());
        String what = "inverts " + term + " to " + inversion;
        Model unreached = counterexample(new Claim(defined(term, inversion), replacement));
        if (unreached != null) {
            return what + ", but the definitions do not give the term that value in " + unreached;
        }
        Term read = Meanings.expand(replacement, term.freeSymbols());
        TheoryGenerator theory = TheoryGenerators.of(term.sort());
        Model lost = counterexample(
                switch (polarity) {
                    case MIXED -> new Claim(term, read);
                    case POSITIVE -> new Claim(theory.atMost(term, read), Terms.TRUE);
                    case NEGATIVE -> new Claim(theory.atMost(read, term), Terms.TRUE);
                });
        return lost == null ? null : what + ", but the replacement loses the term's value in " + lost;
    }

    /** Lifting runs the definitions from last to first, so an earlier one may use a later one's symbol. */
    private static Term defined(Term term, Inversion inversion) {
        return inversion
                .definitions()
                .foldLeft(
                        term,
                        (sofar, definition) -> sofar.transform(part -> part.is(definition.symbol())
                                ? definition.otherwise().get()
                                : part));
    }

    private @Nullable Model counterexample(Claim claim) {
        Model model = judgements
                .computeIfAbsent(
                        claim,
                        unused -> claim.left() == claim.right()
                                ? Judgement.PROVED
                                : prover.judge(claim, MODELS_PER_CLAIM, random, WORK_PER_CLAIM))
                .counterexample();
        return model == null ? null : claim.simplest(model);
    }
}
