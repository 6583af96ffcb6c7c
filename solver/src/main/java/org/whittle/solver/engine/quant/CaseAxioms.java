package org.whittle.solver.engine.quant;

import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.quant.instances.FinalRound;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.terms.Term;
import org.whittle.terms.Variable;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Instantiates the axioms that list the forms of a value, such as {@code ∀u. u = leaf ∨ u = node(left(u), right(u))}, at
 * the input's terms. Their patterns wait for {@code left(t)}, which only the instance itself would bring.
 */
final class CaseAxioms {
    private static final InferenceKind CASES = InferenceKind.named("case-instance");

    /** Each instance is a case split, so a final check adds only so many for one axiom. */
    private static final int MOST_A_ROUND = 16;

    private CaseAxioms() {}

    /** Returns whether there was a new instance. */
    static boolean instantiate(FinalRound round) {
        CandidateModel candidate = round.candidate();
        for (QuantifiedAtom atom : round.open()) {
            if (!listsCases(atom)) {
                continue;
            }
            int added = 0;
            IntList relevant = candidate.relevantNodes();
            for (int i = 0; i < relevant.size() && added < MOST_A_ROUND; i++) {
                Term term = candidate.nodes().term(relevant.get(i));
                if (term.sort() == atom.block().sort(0) && round.generationOf(term) == 0) {
                    added += round.addInstance(atom, new Term[] {term}, CASES) ? 1 : 0;
                }
            }
        }
        return round.hasProgress();
    }

    private static boolean listsCases(QuantifiedAtom atom) {
        return atom.block().size() == 1
                && atom.block().sort(0).isUninterpreted()
                && !atom.block().hasPatterns()
                && atom.body().is(CoreOp.OR)
                && atom.body()
                        .arguments()
                        .forAll(form -> form.is(CoreOp.EQ) && form.arguments().exists(Variable.class::isInstance));
    }
}
