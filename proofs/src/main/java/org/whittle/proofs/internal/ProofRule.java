package org.whittle.proofs.internal;

import java.util.Locale;

/** A way to come by a step. Each is a constant of an enum, and is spelt in lower case with hyphens. */
public interface ProofRule {
    String name();

    /** A certificate of the wrong shape may also end in an exception. */
    boolean holds(StepClaim claim);

    default String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Says what a rule needs of its certificate. */
    static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("the certificate does not fit the rule");
        }
    }
}
