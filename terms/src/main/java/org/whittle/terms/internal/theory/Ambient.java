package org.whittle.terms.internal.theory;

import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/**
 * The constants that a theory supplies, one for each of its sorts. They are never declared, are written {@code (as name
 * sort)}, and get their meaning from facts that the solver adds, so no tactic may define one.
 */
public final class Ambient {
    private Ambient() {}

    public static boolean is(Symbol symbol) {
        return Hidden.PARTS.isAmbient(symbol);
    }

    public static boolean is(Term term) {
        return term.operator() instanceof Symbol symbol && is(symbol);
    }
}
