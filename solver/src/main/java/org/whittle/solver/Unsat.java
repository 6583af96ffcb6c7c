package org.whittle.solver;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.Proof;

/** The assertions and assumptions contradict each other. */
public final class Unsat implements Result {
    private final Core core;

    private final @Nullable Supplier<Proof> proof;

    Unsat(Core core) {
        this(core, null);
    }

    Unsat(Core core, @Nullable Supplier<Proof> proof) {
        this.core = core;
        this.proof = proof;
    }

    /** Whether the check ran {@linkplain Settings#withProofs with proofs}. */
    public boolean hasProof() {
        return proof != null;
    }

    /**
     * The refutation of the assertions and assumptions. It is built on the first call, within the limits of a check.
     *
     * @throws IllegalStateException if there is {@linkplain #hasProof none}
     */
    public Proof proof() {
        if (proof == null) {
            throw new IllegalStateException("there is no proof: the check ran without Settings.withProofs");
        }
        return proof.get();
    }

    public Core core() {
        return core;
    }

    @Override
    public String toString() {
        return "unsat";
    }
}
