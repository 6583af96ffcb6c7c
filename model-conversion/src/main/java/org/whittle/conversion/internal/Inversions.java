package org.whittle.conversion.internal;

import io.vavr.control.Option;
import java.util.function.UnaryOperator;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Site;
import org.whittle.terms.Term;

/** The shapes of inversion that several theories share. */
public final class Inversions {
    private Inversions() {}

    /** One free argument gives the term any value: the function maps that value to the argument's. */
    public static Option<Inversion> through(Site site, int position, UnaryOperator<Term> inverse) {
        if (position < 0 || !site.isFree(site.term().argument(position))) {
            return Option.none();
        }
        Term result = site.fresh();
        return Option.some(Inversion.to(result).defining(site.term().argument(position), inverse.apply(result)));
    }

    /** All arguments are free: the first carries the result, and the others take a value that leaves it alone. */
    public static Option<Inversion> throughFirst(Site site, UnaryOperator<Term> inverse, Term neutral) {
        if (!site.allFree()) {
            return Option.none();
        }
        Inversion inversion = through(site, 0, inverse).get();
        for (int i = 1; i < site.term().arity(); i++) {
            inversion = inversion.defining(site.term().argument(i), neutral);
        }
        return Option.some(inversion);
    }

    /** The same associative operator over all arguments but one. */
    public static Term without(Term term, int position) {
        Term[] others = new Term[term.arity() - 1];
        for (int i = 0; i < others.length; i++) {
            others[i] = term.argument(i < position ? i : i + 1);
        }
        return term.operator().apply(others);
    }
}
