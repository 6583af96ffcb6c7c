package org.whittle.fuzz;

import java.nio.charset.StandardCharsets;
import org.whittle.proofs.Proof;
import org.whittle.terms.smtlib.SmtLibException;

/** Reads and checks a proof of a script that has a model, so none may be complete. */
public final class ProofTarget {
    private static final String SCRIPT = """
            (declare-const p Bool) (declare-const x Int) (declare-const y Int) (declare-const v (_ BitVec 2))
            (declare-const m (Array Int Int)) (declare-datatype L ((nil) (cons (head Int) (tail L)))) (declare-const l L)
            (assert (or p (< x y))) (assert (not p)) (assert (forall ((i Int)) (< (select m i) x)))
            """;

    private ProofTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            if (Proof.parse(SCRIPT, new String(input, StandardCharsets.UTF_8))
                    .check()
                    .isComplete()) {
                throw new AssertionError("a satisfiable script is refuted");
            }
        } catch (SmtLibException refused) {
            Errors.requirePlace(refused.getMessage());
        }
    }
}
