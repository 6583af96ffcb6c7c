package org.whittle.terms.internal.strings;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Regexes;
import org.whittle.terms.Term;

/**
 * A part of a Java pattern, translated. One that looks ahead has no language of its own, so each is a function from the
 * language of what follows it to that of both: {@code (?=R)} takes {@code S} to {@code S ∩ R·all}.
 *
 * @param plain its language, unless it has an anchor or a lookahead
 */
record JavaFragment(@Nullable Term plain, UnaryOperator<Term> followedBy) {
    static JavaFragment of(Term language) {
        return new JavaFragment(
                language, rest -> rest == RegexTerms.EPSILON ? language : Regexes.reConcat(language, rest));
    }

    /** Matches nothing, where the rest of the string is in this language. */
    static JavaFragment ahead(Term language) {
        return new JavaFragment(null, rest -> Regexes.reIntersection(language, rest));
    }

    static JavaFragment sequence(List<JavaFragment> parts) {
        if (areAllPlain(parts)) {
            return of(RegexTerms.concat(languagesOf(parts, RegexTerms.EPSILON)));
        }
        return new JavaFragment(null, rest -> {
            Term language = rest;
            for (int i = parts.size() - 1; i >= 0; i--) {
                language = parts.get(i).followedBy.apply(language);
            }
            return language;
        });
    }

    static JavaFragment choice(List<JavaFragment> parts) {
        return areAllPlain(parts)
                ? of(RegexTerms.union(languagesOf(parts, RegexTerms.EPSILON)))
                : new JavaFragment(null, rest -> RegexTerms.union(languagesOf(parts, rest)));
    }

    private static boolean areAllPlain(List<JavaFragment> parts) {
        return parts.stream().allMatch(part -> part.plain != null);
    }

    private static List<Term> languagesOf(List<JavaFragment> parts, Term rest) {
        return parts.stream().map(part -> part.followedBy.apply(rest)).toList();
    }
}
