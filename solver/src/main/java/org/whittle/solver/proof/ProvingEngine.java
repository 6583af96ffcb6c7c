package org.whittle.solver.proof;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

/** An engine of its own for one step, which proves a formula from that step's premises. */
final class ProvingEngine {
    private ProvingEngine() {}

    /** The engine's own lemmas are proved with these. */
    static Lemmas.Finding prove(Term formula, List<Draft> premises, Lemmas lemmas, Budget budget) {
        Engine engine = new Engine(0);
        engine.recordProofs();
        engine.instantiateWith(InstantiationOptions.DEFAULTS.withoutProjection());
        Map<Assertion, Draft> given = new HashMap<>();
        for (Draft premise : premises) {
            Assertion assertion = Assertion.input(premise.formula);
            given.put(assertion, premise);
            engine.add(assertion);
        }
        Outcome outcome =
                engine.check(formula == Terms.FALSE ? List.of() : List.of(Assertion.input(Terms.not(formula))), budget);
        if (!(outcome instanceof Outcome.Refuted refuted)) {
            return new Lemmas.Finding(null, outcome instanceof Outcome.Satisfied);
        }
        Refutation refutation =
                (Refutation) Objects.requireNonNull(Deduction.latestIn(refuted.dependencies()).evidence);
        SearchProof proof =
                new SearchProof(refutation, lemmas, assertion -> Objects.requireNonNull(given.get(assertion)));
        return new Lemmas.Finding(proof.of(refutation, formula, List.of()), false);
    }
}
