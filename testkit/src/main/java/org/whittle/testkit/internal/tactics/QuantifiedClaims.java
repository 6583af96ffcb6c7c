package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Binder;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.quant.Block;
import org.whittle.terms.internal.theory.Domains;

/** Puts claims about quantified goals in a form that the judge can decide. */
final class QuantifiedClaims {
    private static final int LARGEST_EXPANDED_SORT = 16;
    private static final int MOST_INSTANCES = 2000;

    private QuantifiedClaims() {}

    /** The premise, and what the witnesses in the conclusion stand for, and those in these axioms likewise. */
    static Term withWitnessAxioms(Term premise, Term conclusion) {
        TermSet known = new TermSet();
        known.add(conclusion);
        List<Term> premises = new ArrayList<>(List.of(premise));
        for (int i = 0; i < known.size(); i++) {
            for (Term axiom : known.termAt(i)
                    .freeSymbols()
                    .toList()
                    .flatMap(Symbol::witnessAxiom)
                    .map(Meanings::expand)) {
                if (known.add(axiom)) {
                    premises.add(axiom);
                }
            }
        }
        return Terms.and(premises);
    }

    /** Each quantifier over a small sort as its instances, by their plain meaning and without the rules under test. */
    static Term expanded(Term formula) {
        Domains domains = Domains.largest();
        int[] instances = {0};
        return formula.transform(term -> {
            if (!(term instanceof Binder binder) || !Block.isQuantifier(term)) {
                return term;
            }
            long size = domains.size(binder.variableSort());
            if (size > LARGEST_EXPANDED_SORT || instances[0] > MOST_INSTANCES) {
                return term;
            }
            instances[0] += (int) size;
            Seq<Term> all = Array.range(0, size)
                    .map(ordinal -> binder.instantiate(
                            domains.valueAt(binder.variableSort(), ordinal).term()));
            return term.is(CoreOp.FORALL) ? Terms.and(all) : Terms.or(all);
        });
    }
}
