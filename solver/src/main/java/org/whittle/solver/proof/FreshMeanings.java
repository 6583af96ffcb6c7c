package org.whittle.solver.proof;

import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreAxiom;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/** Replaces each fresh symbol of a tactic by the term that it stands for. */
final class FreshMeanings implements Conversion.Moves {
    private final Drafting drafting;

    FreshMeanings(Drafting drafting) {
        this.drafting = drafting;
    }

    @Override
    public Conversion.@Nullable Move after(Term term) {
        Draft definition =
                term.operator() instanceof Symbol symbol && symbol.standsFor().isDefined()
                        ? drafting.meaningOf(symbol)
                        : null;
        if (definition == null) {
            return null;
        }
        Term meaning =
                CoreAxiom.opened(definition.formula, term.argumentArray()).argument(1);
        return new Conversion.Move(meaning, equation -> {
            Term[] arguments =
                    equation.argument(0).arguments().prepend(definition.formula).toJavaArray(Term[]::new);
            return term.arity() == 0
                    ? definition
                    : Draft.resolved(equation, definition, Draft.axiom(CoreAxiom.INSTANCE, arguments));
        });
    }
}
