package org.whittle.solver.engine.strings.words;

import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** Words that differ do so in their lengths, or at some position. */
public final class Differences {
    private Differences() {}

    /** Returns whether the lemma is news. */
    public static boolean separate(Term one, Term another, WordLemmas lemmas) {
        Term left = one.compareTo(another) <= 0 ? one : another;
        Term right = left == one ? another : one;
        Term position = lemmas.witness("differ", Terms.eq(left, right), Sort.INT);
        Term sameLength = Terms.eq(WordFormulas.length(left), WordFormulas.length(right));
        Term differThere = Terms.and(
                WordFormulas.isInside(position, left),
                Terms.not(Terms.eq(WordFormulas.read(left, position), WordFormulas.read(right, position))));
        return lemmas.unlessEqual(StringInferences.DIFFERENCE, left, right, Terms.implies(sameLength, differThere));
    }
}
