package org.whittle.solver.proof.tableau;

import java.util.Collection;
import java.util.List;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.proofs.internal.core.CoreRule;
import org.whittle.solver.proof.drafts.Clauses;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** A step whose formula is read as these literals, each with one negation at most. */
public record ProvedClause(List<Term> literals, Draft step) {
    public static ProvedClause of(Draft step) {
        return new ProvedClause(
                Clauses.disjunctsOf(step.formula).stream()
                        .map(literal -> Clauses.signed(literal, true))
                        .distinct()
                        .toList(),
                step);
    }

    public static ProvedClause by(ProofRule rule, Collection<Term> literals, List<Draft> premises, Term... arguments) {
        return new ProvedClause(List.copyOf(literals), Draft.by(rule, Terms.or(literals), premises, arguments));
    }

    /** The two cases of an atom. */
    public static ProvedClause eitherWay(Term atom) {
        return by(CoreRule.RESOLUTION, List.of(atom, Clauses.negated(atom)), List.of());
    }
}
