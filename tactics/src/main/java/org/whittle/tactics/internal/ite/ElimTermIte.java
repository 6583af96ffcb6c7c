package org.whittle.tactics.internal.ite;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.terms.Assertion;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Transformer;
import org.whittle.terms.internal.core.CoreOp;

/** Names each {@code ite} that is not Boolean by a fresh constant, which two clauses define. */
public final class ElimTermIte extends NamedTactic {
    private static final String NAME = "elim-term-ite";

    public ElimTermIte() {
        super(NAME, "replaces each ite that is not Boolean by a fresh constant and two clauses");
    }

    @Override
    protected TacticResult run(Goal goal, Parameters values) {
        if (!goal.uses(Feature.TERM_ITE)) {
            return skip(goal, "there is no ite that is not Boolean");
        }
        Derivation next = goal.derive();
        List<Term> clauses = new ArrayList<>();
        Transformer naming = new Transformer(goal.budget()) {
            @Override
            protected @Nullable Term before(Term term) {
                return term.uses(Feature.TERM_ITE) ? null : term;
            }

            @Override
            protected Term after(Term original, Term ite) {
                if (!ite.is(CoreOp.ITE) || ite.sort().isBool() || ite.looseVariables() > 0) {
                    return ite;
                }
                Term name = next.fresh("ite", original);
                clauses.add(Terms.or(Connectives.negate(ite.argument(0)), Terms.eq(name, ite.argument(1))));
                clauses.add(Terms.or(ite.argument(0), Terms.eq(name, ite.argument(2))));
                return name;
            }
        };
        for (int i = 0; i < goal.size(); i++) {
            next.add(goal.assertion(i).derive(NAME, naming.transform(goal.formula(i))));
        }
        for (Term clause : clauses) {
            next.add(Assertion.lemma(NAME, clause));
        }
        goal.count("elim-term-ite.named", clauses.size() / 2);
        return next.build();
    }
}
