package org.whittle.rewriter.internal.rules.strings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.rewriter.internal.rules.strings.facts.Alphabets;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;

/** Concatenations, and the operators that pass through them: length, reversal and change of case. */
final class ConcatRules extends WordRules {
    private ConcatRules(Budget budget) {
        super(budget);
    }

    static Declaration forConcatenation() {
        return V.code(
                "concat-normal",
                (term, budget) -> new ConcatRules(budget).concatenation(term),
                "(str.++ x k l y \"\")",
                "(seq.++ p (as seq.empty (Seq ?T)) q)",
                "(str.++ (str.substr x n m) (str.substr x (+ n m) i))",
                "(str.++ (str.substr x 0 (str.len y)) (str.substr x (str.len y) (str.len x)))");
    }

    static Declaration forLength() {
        return V.code(
                "length-inwards",
                (term, budget) -> new ConcatRules(budget).length(term.argument(0)),
                "(str.len (str.++ x k (str.rev y)))",
                "(seq.len (seq.update (seq.++ p (seq.unit d)) i q))",
                "(str.len (str.replace x k l))",
                "(str.len (str.substr x (+ (str.indexof x k i) 1) (str.len x)))",
                "(str.len (ite c k l))");
    }

    static Declaration forReversal() {
        return V.code(
                "reverse-inwards",
                (term, budget) -> new ConcatRules(budget).reversal(term),
                "(str.rev (str.++ x k (str.rev y)))",
                "(seq.rev (seq.++ p (seq.unit d)))",
                "(str.rev (str.substr x i n))");
    }

    static Declaration forCase() {
        return V.code(
                "case-inwards",
                ConcatRules::changeOfCase,
                "(str.to_lower (str.++ x (str.to_upper y) (str.from_int i)))",
                "(str.to_upper (str.++ (str.to_upper x) (str.substr k i j)))");
    }

    private Term concatenation(Term term) {
        List<Term> parts = new ArrayList<>();
        for (Term part : term.argumentArray()) {
            Term merged = parts.isEmpty() ? null : merged(parts.get(parts.size() - 1), part);
            if (merged == null) {
                parts.add(part);
            } else {
                parts.set(parts.size() - 1, merged);
            }
        }
        return Pieces.join(term.sort(), parts);
    }

    /** Two slices of a word, of which the second starts where the first ends, as one; null for any other terms. */
    private @Nullable Term merged(Term first, Term second) {
        if (!first.is(StringOp.SUBSTRING)
                || !second.is(StringOp.SUBSTRING)
                || first.argument(0) != second.argument(0)) {
            return null;
        }
        LinearForm start = LinearForm.of(first.argument(1));
        LinearForm count = LinearForm.of(first.argument(2));
        LinearForm more = LinearForm.of(second.argument(2));
        boolean meet = lengths.equal(start.plus(count), LinearForm.of(second.argument(1)))
                && lengths.isNatural(start)
                && lengths.isNatural(count)
                && (lengths.isNatural(more) || containment.reachesEnd(second));
        return meet
                ? first.withArguments(
                        first.argument(0), first.argument(1), count.plus(more).toTerm())
                : null;
    }

    private @Nullable Term length(Term word) {
        if (word.is(CoreOp.ITE)) {
            Term then = lengths.lengthOf(word.argument(1)).toTerm();
            Term otherwise = lengths.lengthOf(word.argument(2)).toTerm();
            boolean pays = then == otherwise || (then.isValue() && otherwise.isValue());
            return pays ? Terms.ite(word.argument(0), then, otherwise) : null;
        }
        LinearForm exact = lengths.exactLength(word);
        return (exact != null ? exact : lengths.lengthOf(word)).toTerm();
    }

    private @Nullable Term reversal(Term term) {
        Term word = term.argument(0);
        if (word.is(StringOp.CONCAT)) {
            List<Term> parts = onEach(term);
            Collections.reverse(parts);
            return WordTerms.concat(term.sort(), parts);
        }
        return word.is(StringOp.REVERSE) ? word.argument(0) : hasAtMostOneLetter(word) ? word : null;
    }

    private static @Nullable Term changeOfCase(Term term) {
        Term word = term.argument(0);
        if (word.is(StringOp.CONCAT)) {
            return WordTerms.concat(term.sort(), onEach(term));
        }
        CharSet changed = term.is(StringOp.TO_LOWER) ? Alphabets.CAPITALS : Alphabets.SMALL_LETTERS;
        if (Alphabets.of(word).intersection(changed).isEmpty()) {
            return word;
        }
        return word.is(StringOp.TO_LOWER) || word.is(StringOp.TO_UPPER) ? on(word.argument(0), term) : null;
    }
}
