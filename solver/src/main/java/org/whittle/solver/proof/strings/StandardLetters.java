package org.whittle.solver.proof.strings;

import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.internal.strings.StringOp;

/** The engine reads a letter with {@code seq.nth}, which is no SMT-LIB for a string. */
public final class StandardLetters {
    private StandardLetters() {}

    /** The term as other solvers can read it. That fixes a value outside the string, where the engine's lemmas allow any. */
    public static Term of(Term term) {
        return term.is(StringOp.NTH) && term.argument(0).sort().isString()
                ? Strings.toCode(StringOp.AT.apply(term.argumentArray()))
                : term;
    }
}
