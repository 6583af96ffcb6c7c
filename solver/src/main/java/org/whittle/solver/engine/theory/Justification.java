package org.whittle.solver.engine.theory;

import java.util.List;
import org.whittle.terms.Term;

/**
 * Why a clause is valid. An {@link InferenceKind} is one by itself. A theory that has more to tell passes an object that can
 * work it out, which is asked only if somebody listens, and not after the clause has been added.
 */
public interface Justification {
    InferenceKind inference();

    /** What a checker needs beside the clause, such as the coefficients of a sum or the terms of an instance. */
    default List<Term> certificate() {
        return List.of();
    }
}
