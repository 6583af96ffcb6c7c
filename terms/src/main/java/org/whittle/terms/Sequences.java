package org.whittle.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;

/**
 * Constructors for finite sequences, meant for static import. Concatenation, length, slices, search, replacement and
 * update are those of {@link Strings}. They never simplify, and throw {@link SortException} if the arguments do not fit.
 */
public final class Sequences {
    private Sequences() {}

    public static Term emptySequence(Sort element) {
        return WordTerms.empty(Sort.sequence(element));
    }

    /** The sequence of these elements, which have that sort. */
    public static Term sequence(Sort element, Term... elements) {
        return sequence(element, Arrays.asList(elements));
    }

    public static Term sequence(Sort element, Iterable<Term> elements) {
        List<Term> units = new ArrayList<>();
        for (Term member : elements) {
            units.add(unit(Terms.convert(member, element)));
        }
        return WordTerms.concat(Sort.sequence(element), units);
    }

    /** The sequence of one element. */
    public static Term unit(Term element) {
        return Application.of(StringOp.UNIT, element);
    }

    /** The element at a position, from 0. Outside the sequence a model chooses, alike for equal arguments. */
    public static Term nth(Term sequence, Term position) {
        return Application.of(StringOp.NTH, sequence, position);
    }
}
