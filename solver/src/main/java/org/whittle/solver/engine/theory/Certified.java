package org.whittle.solver.engine.theory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.ProofRule;
import org.whittle.terms.Term;

/** A justification with all that a proof needs. A theory makes one only if {@link TheoryContext#isProving}. */
public record Certified(InferenceKind inference, @Nullable ProofRule rule, List<Term> certificate)
        implements Justification {}
