package org.whittle.conversion.internal.strings;

import io.vavr.collection.List;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.Inversions;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.terms.Sequences;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;

/** Inverters for strings and sequences. */
public final class StringInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new StringInverters();

    private StringInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(Inverter.of(
                "str-concat",
                site -> Inversions.throughFirst(
                        site, result -> result, WordTerms.empty(site.term().sort())),
                StringOp.CONCAT));
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        return WordTerms.isWord(sort);
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        return Strings.strConcat(term, letter(term.sort(), site));
    }

    private static Term letter(Sort word, Site site) {
        return word.isString() ? Strings.string("a") : Sequences.unit(site.any(word.element()));
    }
}
