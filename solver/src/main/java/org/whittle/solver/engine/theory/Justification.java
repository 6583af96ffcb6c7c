package org.whittle.solver.engine.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.terms.Term;

/**
 * Why a clause is valid. An {@link InferenceKind} is one by itself. A theory that has more to tell passes an object that can
 * work it out. It is asked only for a proof, and that may be long after.
 */
public interface Justification {
    InferenceKind inference();

    /**
     * The checker's rule from which the lemma follows, if the theory knows one. Without one, the proof of the lemma is
     * searched for, and the certificate's terms are atoms to split on.
     */
    default @Nullable ProofRule rule() {
        return null;
    }

    /** The arguments of the rule, and then the constants that it introduces. */
    default List<Term> certificate() {
        return List.of();
    }
}
