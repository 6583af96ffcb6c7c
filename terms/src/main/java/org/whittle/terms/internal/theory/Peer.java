package org.whittle.terms.internal.theory;

import java.util.Locale;

/** Another solver that is sent terms, as far as it has names of its own for them. */
public enum Peer {
    Z3,
    CVC5,
    SMTINTERPOL,
    /** It gets the standard's names. */
    OTHER;

    /** The solver that gave this reply to {@code (get-info :name)}. */
    public static Peer calling(String itself) {
        String name = itself.toUpperCase(Locale.ROOT).replace("CVC4", "CVC5");
        for (Peer peer : values()) {
            if (name.contains('"' + peer.name())) {
                return peer;
            }
        }
        return OTHER;
    }

    public Spelling spelling() {
        return this == Z3 ? Spelling.Z3 : Spelling.CVC5;
    }
}
