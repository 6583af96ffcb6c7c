package org.whittle.rewriter.internal.rules.strings;

import static org.whittle.rewriter.internal.rules.strings.facts.LengthProver.ONE;
import static org.whittle.rewriter.internal.rules.strings.facts.LengthProver.ZERO;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Sequences;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;

/** The operators that take a position: they lose the pieces of their word that lie before or after it. */
final class PositionRules extends WordRules {
    private final Term term;
    private final Term word;
    private final LinearForm start;

    private PositionRules(Term term, Budget budget) {
        super(budget);
        this.term = term;
        this.word = term.argument(0);
        this.start = LinearForm.of(term.argument(1));
    }

    static Declaration forCharacter() {
        return V.code(
                "at-as-substring",
                term -> Strings.substring(term.argument(0), term.argument(1), Terms.integer(1)),
                "(str.at x i)",
                "(seq.at p i)");
    }

    static List<Declaration> forSubstring() {
        return List.of(
                V.code(
                        "substring-by-bounds",
                        (term, budget) -> new PositionRules(term, budget).byBounds(),
                        "(str.substr x (+ (str.len x) n) i)",
                        "(str.substr (str.substr x i n) j (- m j))",
                        "(str.substr (str.replace x y k) 0 (+ (str.len x) n))",
                        "(seq.extract p i (seq.len p))",
                        "(str.substr x (+ (str.indexof x y i) n) (- m (str.len x)))"),
                V.code(
                        "substring-of-concat",
                        (term, budget) -> new PositionRules(term, budget).ofConcatenation(),
                        "(str.substr (str.++ k x l) n m)",
                        "(str.substr (str.++ x k y) (+ (str.len x) n) i)",
                        "(str.substr (str.++ x k y) 0 (+ (str.len x) n))",
                        "(seq.extract (seq.++ p (seq.unit d) q) (str.len p) n)"),
                V.code(
                        "substring-of-substring",
                        (term, budget) -> new PositionRules(term, budget).ofSubstring(),
                        "(str.substr (str.substr x n i) m (+ i f))",
                        "(str.substr (str.substr x (str.len y) (str.len x)) n i)",
                        "(str.substr (str.substr x n i) m (str.len x))"));
    }

    static Declaration forUpdate() {
        return V.code(
                "update-by-bounds",
                (term, budget) -> new PositionRules(term, budget).update(),
                "(str.update (str.++ k x l) n y)",
                "(str.update (str.++ x k y) (+ (str.len x) n) l)",
                "(seq.update (seq.update p i (seq.unit d)) i (seq.unit e))",
                "(str.update x i (str.substr x i j))",
                "(str.update x 0 (str.++ y x))");
    }

    static Declaration forElement() {
        return V.code(
                "nth-by-bounds",
                (term, budget) -> new PositionRules(term, budget).element(),
                "(seq.nth (seq.++ (seq.unit d) p (seq.unit e) q) n)",
                "(seq.nth (str.++ x k y) (+ (str.len x) n))",
                "(seq.nth (seq.update (seq.++ p (seq.unit d) q) n (seq.unit e)) 0)");
    }

    private Term slice(Term whole, LinearForm offset, LinearForm count) {
        return Strings.substring(whole, offset.toTerm(), count.toTerm());
    }

    private boolean isAtOrigin() {
        return term.argument(1) == ORIGIN;
    }

    private @Nullable Term byBounds() {
        LinearForm length = lengths.lengthOf(word);
        LinearForm count = LinearForm.of(term.argument(2));
        LinearForm room = length.minus(start);
        if (lengths.excludeEachOther(start, count.minus(ONE), room.minus(ONE))) {
            return WordTerms.empty(term.sort());
        }
        if (isAtOrigin()) {
            return lengths.atMost(length, count) ? word : null;
        }
        // Of the ways to say "to the end", the one is kept whose count is the length of the result.
        LinearForm excess = count.minus(length);
        boolean isPlainlyToEnd =
                length.size() > 0 && excess.size() == 0 && excess.constant().signum() >= 0;
        return isPlainlyToEnd ? slice(word, start, room) : null;
    }

    private @Nullable Term ofConcatenation() {
        Pieces pieces = pieces(word);
        if (pieces.size() < 2) {
            return null;
        }
        LinearForm count = LinearForm.of(term.argument(2));
        int needed = lengths.fewestCovering(pieces, start.plus(count));
        if (needed < pieces.size()) {
            return on(pieces.before(needed).toTerm(), term);
        }
        int skipped = lengths.mostWithin(pieces, start);
        if (skipped > 0) {
            return slice(pieces.from(skipped).toTerm(), start.minus(lengths.lengthOf(pieces.before(skipped))), count);
        }
        Pieces taken = pieces.before(isAtOrigin() ? lengths.mostWithin(pieces, count) : 0);
        return taken.isEmpty()
                ? null
                : join(
                        taken.toTerm(),
                        slice(pieces.from(taken.size()).toTerm(), ZERO, count.minus(lengths.lengthOf(taken))));
    }

    private @Nullable Term ofSubstring() {
        if (!word.is(StringOp.SUBSTRING)) {
            return null;
        }
        LinearForm innerStart = LinearForm.of(word.argument(1));
        if (!lengths.isNatural(start) || !lengths.isNatural(innerStart)) {
            return null;
        }
        LinearForm count = LinearForm.of(term.argument(2));
        LinearForm left = LinearForm.of(word.argument(2)).minus(start);
        if (containment.reachesEnd(word) || lengths.atMost(count, left)) {
            return slice(word.argument(0), innerStart.plus(start), count);
        }
        return containment.reachesEnd(term) || lengths.atMost(left, count)
                ? slice(word.argument(0), innerStart.plus(start), left)
                : null;
    }

    private @Nullable Term update() {
        Term written = term.argument(2);
        LinearForm length = lengths.lengthOf(word);
        LinearForm count = lengths.lengthOf(written);
        boolean writesBack = written.is(StringOp.SUBSTRING)
                && written.argument(0) == word
                && written.argument(1) == term.argument(1);
        if (writesBack
                || lengths.excludeEachOther(
                        start, count.minus(ONE), length.minus(start).minus(ONE))) {
            return word;
        }
        if (isAtOrigin() && lengths.atMost(length, count)) {
            return slice(written, ZERO, length);
        }
        if (word.is(StringOp.UPDATE) && word.argument(1) == term.argument(1) && isNoLonger(word.argument(2), written)) {
            return on(word.argument(0), term);
        }
        Pieces pieces = pieces(word);
        int needed = lengths.fewestCovering(pieces, start.plus(count));
        if (needed < pieces.size()) {
            return join(
                    on(pieces.before(needed).toTerm(), term),
                    pieces.from(needed).toTerm());
        }
        Pieces skipped = pieces.before(lengths.mostWithin(pieces, start));
        if (skipped.isEmpty()) {
            return null;
        }
        Term position = start.minus(lengths.lengthOf(skipped)).toTerm();
        return join(skipped.toTerm(), Strings.update(pieces.from(skipped.size()).toTerm(), position, written));
    }

    /** Outside its word the value depends on the whole of it, so nothing changes unless the position is surely inside. */
    private @Nullable Term element() {
        if (!lengths.isNatural(start) || !lengths.below(start, lengths.lengthOf(word))) {
            return null;
        }
        if (word.is(StringOp.UNIT)) {
            return word.argument(0);
        }
        if (word.is(StringOp.UPDATE)) {
            return elementOfUpdate();
        }
        Pieces all = pieces(word);
        Pieces pieces = all.before(lengths.fewestCovering(all, start.plus(ONE)));
        Pieces skipped = pieces.before(lengths.mostWithin(pieces, start));
        Pieces kept = pieces.from(skipped.size());
        return kept.size() == all.size()
                ? null
                : Sequences.nth(
                        kept.toTerm(), start.minus(lengths.lengthOf(skipped)).toTerm());
    }

    private @Nullable Term elementOfUpdate() {
        LinearForm first = LinearForm.of(word.argument(1));
        LinearForm end = first.plus(lengths.lengthOf(word.argument(2)));
        if (lengths.below(start, first) || lengths.atMost(end, start)) {
            return on(word.argument(0), term);
        }
        return lengths.isNatural(first) && lengths.atMost(first, start) && lengths.below(start, end)
                ? Sequences.nth(word.argument(2), start.minus(first).toTerm())
                : null;
    }
}
