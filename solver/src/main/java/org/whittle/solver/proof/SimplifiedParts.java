package org.whittle.solver.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.proofs.internal.core.TruthValues;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermMap;

/** The conjuncts of what a formula simplifies to. Each comes, if it can, from one conjunct of the formula alone. */
final class SimplifiedParts {
    private final Draft whole;
    private final Conversion conversion;
    private final TermMap<Conjuncts> byPart = new TermMap<>();
    private boolean hasWhole;

    SimplifiedParts(Draft whole, RuleFirings firings, Term asWritten) {
        this.whole = whole;
        this.conversion = firings.of(asWritten);
        Conjuncts parts = new Conjuncts(whole);
        for (Term leaf : parts.leaves()) {
            take(conversion.forwards(Objects.requireNonNull(parts.stepFor(leaf)).as(leaf)));
        }
    }

    private void take(Draft simplified) {
        Conjuncts parts = new Conjuncts(simplified);
        parts.leaves().forEach(part -> byPart.put(part, parts));
    }

    /** Null unless each conjunct of the formula is among them. */
    @Nullable
    Draft stepFor(Term formula) {
        Draft step = find(formula);
        if (step == null && !hasWhole) {
            hasWhole = true;
            take(conversion.forwards(whole));
            step = find(formula);
        }
        return step;
    }

    private @Nullable Draft find(Term formula) {
        List<Draft> premises = new ArrayList<>();
        for (Term leaf : byPart.containsKey(Terms.FALSE)
                ? List.of(Terms.FALSE)
                : new Conjuncts(Draft.resolved(formula)).leaves()) {
            Conjuncts parts = byPart.get(leaf);
            if (parts == null) {
                return null;
            }
            premises.add(Objects.requireNonNull(parts.stepFor(leaf)));
        }
        if (premises.size() == 1
                && (premises.get(0).formula == Terms.FALSE
                        || TruthValues.atomOf(premises.get(0).formula) == TruthValues.atomOf(formula))) {
            return premises.get(0).as(formula);
        }
        return Draft.by(
                CoreRule.PROPAGATION,
                formula,
                premises,
                premises.stream()
                        .map(premise -> TruthValues.atomOf(premise.formula))
                        .toArray(Term[]::new));
    }
}
