package org.whittle.solver.engine.strings.words;

import java.util.ArrayList;
import java.util.List;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.model.StringValue;

/** Short names for the terms that lemmas are made of. Lemmas are not rewritten, so these fold what is plain. */
public final class WordFormulas {
    public static final Term ZERO = Terms.integer(0);
    public static final Term ONE = Terms.integer(1);

    private WordFormulas() {}

    public static Term length(Term word) {
        return word.operator() instanceof StringValue literal
                ? Terms.integer(literal.length())
                : word.is(StringOp.EMPTY) ? ZERO : word.is(StringOp.UNIT) ? ONE : StringOp.LENGTH.apply(word);
    }

    public static Term isEmpty(Term word) {
        return Terms.le(length(word), ZERO);
    }

    /** Of one or more words. */
    public static Term join(Term... words) {
        return join(words[0].sort(), List.of(words));
    }

    public static Term join(Sort sort, List<Term> words) {
        List<Term> parts = new ArrayList<>();
        for (Term word : words) {
            if (!WordTerms.isEmpty(word)) {
                parts.add(word);
            }
        }
        return WordTerms.concat(sort, parts);
    }

    /** {@code low ≤ number ≤ high}. */
    public static Term between(Term low, Term number, Term high) {
        return Terms.and(Terms.le(low, number), Terms.le(number, high));
    }

    public static Term between(long low, Term number, long high) {
        return between(Terms.integer(low), number, Terms.integer(high));
    }

    public static Term isInside(Term position, Term word) {
        return Terms.and(Terms.le(ZERO, position), Terms.lt(position, length(word)));
    }

    /** The element, or the code of the character. */
    public static Term read(Term word, Term position) {
        return StringOp.NTH.apply(word, position);
    }
}
