package org.whittle.solver.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.Engine;
import org.whittle.solver.engine.Refutation;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Deduction;

/** An engine of its own for one step, which proves formulas from that step's premises. */
final class ProvingEngine {
    private final Engine engine = new Engine(0);
    private final Map<Assertion, Draft> given = new HashMap<>();
    private final Lemmas lemmas;
    private final Budget budget;
    private @Nullable SearchProof proof;

    /** The engine's own lemmas are proved with these. */
    ProvingEngine(List<Draft> premises, Lemmas lemmas, Budget budget) {
        this.lemmas = lemmas;
        this.budget = budget;
        engine.recordProofs();
        engine.instantiateWith(InstantiationOptions.DEFAULTS.withoutProjection());
        premises.forEach(this::add);
    }

    void add(Draft premise) {
        Assertion assertion = Assertion.input(premise.formula);
        given.put(assertion, premise);
        engine.add(assertion);
    }

    Lemmas.Finding prove(Term formula) {
        Outcome outcome =
                engine.check(formula == Terms.FALSE ? List.of() : List.of(Assertion.input(Terms.not(formula))), budget);
        if (!(outcome instanceof Outcome.Refuted refuted)) {
            return new Lemmas.Finding(null, outcome instanceof Outcome.Satisfied);
        }
        Refutation refutation =
                (Refutation) Objects.requireNonNull(Deduction.latestIn(refuted.dependencies()).evidence);
        if (proof == null || !proof.isOfSearch(refutation)) {
            proof = new SearchProof(refutation, lemmas, assertion -> Objects.requireNonNull(given.get(assertion)));
        }
        return new Lemmas.Finding(proof.of(refutation, formula, List.of()), false);
    }
}
