package org.whittle.terms.internal.arith;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Typing;

/** Writes the number of formulas that hold as a sum of choices. */
public final class Counts {
    private Counts() {}

    /** The name is that of the operator, for errors. */
    public static Term of(String name, Term[] formulas) {
        return weighted(name, Collections.nCopies(formulas.length, BigInteger.ONE), formulas);
    }

    static Term weighted(String name, List<BigInteger> weights, Term[] formulas) {
        Typing.all(name, formulas, Sort.BOOL);
        Term zero = Terms.integer(0);
        Term[] summands = new Term[formulas.length];
        for (int i = 0; i < summands.length; i++) {
            summands[i] = Terms.ite(formulas[i], Terms.integer(weights.get(i)), zero);
        }
        return summands.length == 0 ? zero : Terms.add(summands);
    }
}
