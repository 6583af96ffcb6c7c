package org.whittle.conversion.internal.strings;

import static org.whittle.terms.Terms.ite;

import io.vavr.control.Option;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Polarity;
import org.whittle.conversion.Site;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.model.NumberValue;

/**
 * Inverters for the length of a free word. A length is never replaced by a free number: that might get a value for which no
 * word fits in memory, and {@code sat} comes only with a model.
 */
final class LengthInverters {
    private static final int LONGEST_WRITTEN = 1024;

    private LengthInverters() {}

    static Option<Inversion> least(Site site) {
        Term word = site.term().argument(0);
        return site.polarity() == Polarity.NEGATIVE && site.isFree(word)
                ? Option.some(Inversion.to(Terms.integer(0)).defining(word, WordTerms.empty(word.sort())))
                : Option.none();
    }

    /** A length is at most, or just, a small number or the length of another word. */
    static Option<Inversion> compared(Site site) {
        Term atom = site.term();
        for (int side = 0; side < (atom.is(CoreOp.EQ) ? 2 : 1); side++) {
            Term length = atom.argument(side);
            if (length.is(StringOp.LENGTH) && site.isUnshared(length) && site.isFree(length.argument(0))) {
                Term word = length.argument(0);
                Term fitting = wordOfLength(atom.argument(1 - side), word.sort(), site);
                if (fitting != null) {
                    Term holds = site.fresh();
                    return Option.some(Inversion.to(holds)
                            .defining(word, ite(holds, fitting, StringInverters.longerThan(fitting, site))));
                }
            }
        }
        return Option.none();
    }

    private static @Nullable Term wordOfLength(Term length, Sort sort, Site site) {
        if (length.is(StringOp.LENGTH)) {
            return length.argument(0).sort() == sort ? length.argument(0) : null;
        }
        if (!(length.operator() instanceof NumberValue number)
                || number.rational().signum() < 0
                || number.rational().compareTo(Rational.of(LONGEST_WRITTEN)) > 0) {
            return null;
        }
        int count = number.integer().intValue();
        return sort.isString()
                ? Strings.string("a".repeat(count))
                : WordTerms.concat(sort, Collections.nCopies(count, StringInverters.letter(sort, site)));
    }
}
