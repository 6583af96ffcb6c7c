package org.whittle.rewriter.internal.rules.strings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;

/** Replacements, from which the pieces come out that stay as they are. */
final class ReplacementRules extends WordRules {
    private final Term term;
    private final Term word;
    private final Term pattern;
    private final Term added;
    private final Pieces whole;
    private final Pieces part;

    private ReplacementRules(Term term, Budget budget) {
        super(budget);
        this.term = term;
        this.word = term.argument(0);
        this.pattern = term.argument(1);
        this.added = term.argument(2);
        this.whole = pieces(word);
        this.part = pieces(pattern);
    }

    static Declaration forFirst() {
        return V.code(
                "replace-by-pieces",
                (term, budget) -> new ReplacementRules(term, budget).first(),
                "(str.replace (str.++ x y z) y w)",
                "(str.replace (str.++ k x l) \"ab\" y)",
                "(str.replace x (str.++ x y) z)",
                "(str.replace k x y)",
                "(str.replace (str.replace x y x) y x)",
                "(seq.replace (seq.++ (seq.unit f) (seq.rev (seq.unit i))) (seq.unit g) (seq.unit j))");
    }

    static Declaration forAll() {
        return V.code(
                "replace-all-by-pieces",
                (term, budget) -> new ReplacementRules(term, budget).all(),
                "(str.replace_all (str.++ k x l) \"ab\" y)",
                "(str.replace_all (str.++ x k y) l z)",
                "(str.replace_all x (str.++ x y) z)",
                "(seq.replace_all (seq.++ p (seq.unit d)) (seq.unit e) q)");
    }

    private @Nullable Term first() {
        if (pattern == added || containment.lacks(whole, part)) {
            return word;
        }
        if (whole.startsWith(part)) {
            return join(added, whole.from(part.size()).toTerm());
        }
        if (isNoLonger(word, pattern)) {
            return Terms.ite(Terms.eq(word, pattern), added, word);
        }
        if (hasAtMostOneLetter(word)) {
            return Terms.ite(isEmpty(pattern), join(added, word), Terms.ite(Terms.eq(word, pattern), added, word));
        }
        int end = containment.endOfOccurrence(whole, part, 0);
        return end >= 0 && end < whole.size() ? within(0, end) : withinPossibleMatches();
    }

    private @Nullable Term all() {
        if (pattern == added || part.isEmpty() || containment.lacks(whole, part)) {
            return word;
        }
        if (isNoLonger(word, pattern) || hasAtMostOneLetter(word)) {
            return Terms.ite(Terms.and(Terms.eq(word, pattern), Terms.not(isEmpty(pattern))), added, word);
        }
        if (word.is(StringOp.CONCAT) && hasAtMostOneLetter(pattern)) {
            return WordTerms.concat(term.sort(), onEach(term));
        }
        Term done = lengths.isNonEmpty(pattern) ? afterLeadingMatches() : null;
        return done != null ? done : withinPossibleMatches();
    }

    private @Nullable Term afterLeadingMatches() {
        List<Term> result = new ArrayList<>();
        Pieces rest = whole;
        while (true) {
            int skipped = containment.piecesBeforeMatch(rest, part);
            if (!rest.from(skipped).startsWith(part)) {
                break;
            }
            result.addAll(rest.before(skipped).toList());
            result.add(added);
            rest = rest.from(skipped + part.size());
        }
        result.add(on(rest.toTerm(), term));
        return result.size() == 1 ? null : Pieces.join(term.sort(), result);
    }

    private @Nullable Term withinPossibleMatches() {
        int start = containment.piecesBeforeMatch(whole, part);
        int end = whole.size() - containment.piecesBeforeMatch(whole.from(start).mirror(), part.mirror());
        return end - start < whole.size() ? within(start, end) : null;
    }

    private Term within(int start, int end) {
        return join(
                whole.before(start).toTerm(),
                on(whole.slice(start, end).toTerm(), term),
                whole.from(end).toTerm());
    }
}
