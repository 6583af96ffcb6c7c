package org.whittle.solver.proof.tableau;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.solver.proof.drafts.Draft;
import org.whittle.solver.proof.drafts.Drafting;
import org.whittle.terms.Term;

/** What a theory adds to the search for certificates. One instance serves one proof. */
public interface TheoryProver {
    /** A clause that denies some of the facts, if those contradict each other with no case split. */
    default @Nullable ProvedClause refute(Collection<Term> facts, Drafting drafting) {
        return null;
    }

    /** Offers the axioms that bear on the terms in view. It follows a {@link #refute} that found nothing. */
    void offerCases(Branch branch, Consumer<ProvedClause> cases);

    /** A split that is worth trying when the axioms lead nowhere. */
    default @Nullable ProvedClause lastResort(Branch branch) {
        return null;
    }

    /** The rules that may confirm an equation with this left side in one step, or this {@code distinct}, given the terms not to look into. */
    default List<ProofRule> normalisers(Term left) {
        return List.of();
    }

    /** A step for an equation that the theory has a normal form for, which may need some terms to be distinct. */
    default @Nullable Draft normalised(Term equation, Function<Term, @Nullable Draft> distinctness) {
        return null;
    }

    /** A step for a formula that the theory has its own way to: an atom equal to its encoding, or an implied input. */
    default @Nullable Draft direct(Term formula) {
        return null;
    }
}
