package org.whittle.rewriter.internal.rules.strings;

import static org.whittle.rewriter.internal.rules.strings.facts.LengthProver.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.strings.StringOp;

/** The operators that look for a part in a word. They are decided, or lose the pieces that no match can use. */
final class SearchRules extends WordRules {
    private final Term word;
    private final Term sought;
    private final Pieces whole;
    private final Pieces part;

    private SearchRules(Term word, Term sought, Budget budget) {
        super(budget);
        this.word = word;
        this.sought = sought;
        this.whole = pieces(word);
        this.part = pieces(sought);
    }

    private static SearchRules of(Term search, Budget budget) {
        return new SearchRules(search.argument(0), search.argument(1), budget);
    }

    static List<Declaration> forContainment() {
        return List.of(
                V.code(
                        "contains-by-pieces",
                        (term, budget) -> of(term, budget).contains(),
                        "(str.contains (str.++ x k y) (str.++ (str.substr x i (str.len x)) l))",
                        "(str.contains (str.++ k x l (str.from_int i) y) \"ab\")",
                        "(str.contains (str.++ x k y) (str.++ y l x))",
                        "(str.contains k (str.++ x l y \"a\"))",
                        "(str.contains (str.substr x n i) (str.substr x m (+ i f)))",
                        "(seq.contains (seq.++ p (seq.unit d) q) (seq.unit e))"),
                V.code(
                        "contains-of-replacement",
                        (term, budget) -> of(term, budget).containsInReplacement(),
                        "(str.contains (str.replace x k y) \"a\")",
                        "(str.contains (str.replace x y z) z)",
                        "(str.contains (str.replace x y x) y)",
                        "(str.contains (str.replace_all x \"a\" y) \"a\")",
                        "(str.contains x (str.replace y x y))",
                        "(str.contains (str.rev x) k)"));
    }

    static Declaration forEnds() {
        return V.code(
                "affix-by-pieces",
                (term, budget) -> new SearchRules(term.argument(1), term.argument(0), budget).affix(term),
                "(str.prefixof (str.++ x k y) (str.++ x l z))",
                "(str.suffixof k (str.++ x l (str.from_int i)))",
                "(str.prefixof (str.substr x n i) (str.++ x y))",
                "(str.suffixof (str.substr x i (str.len x)) (str.++ y x))",
                "(str.suffixof x k)",
                "(seq.prefixof (seq.++ (seq.unit d) p) (seq.++ (seq.unit e) q))");
    }

    static Declaration forIndex() {
        return V.code(
                "index-by-pieces",
                (term, budget) -> of(term, budget).index(term),
                "(str.indexof (str.++ k x y z) y n)",
                "(str.indexof (str.++ k x \"ab\" y l) \"b\" n)",
                "(str.indexof (str.++ x k) l (+ (str.len x) n))",
                "(str.indexof (str.substr x i j) x n)",
                "(seq.indexof (seq.++ p (seq.unit d) q) (seq.unit d) n)");
    }

    static Declaration forLastIndex() {
        return V.code(
                "last-index-by-pieces",
                (term, budget) -> of(term, budget).lastIndex(),
                "(seq.last_indexof (str.++ x y) y)",
                "(seq.last_indexof (str.++ x k) l)",
                "(seq.last_indexof x (str.++ x y))");
    }

    private @Nullable Term contains() {
        if (containment.holds(whole, part)) {
            return Terms.TRUE;
        }
        if (containment.lacks(whole, part)) {
            return Terms.FALSE;
        }
        if (isNoLonger(word, sought)) {
            return Terms.eq(word, sought);
        }
        if (hasAtMostOneLetter(word)) {
            return Terms.or(isEmpty(sought), Terms.eq(word, sought));
        }
        Pieces rest = whole.from(containment.piecesBeforeMatch(whole, part)).mirror();
        rest = rest.from(containment.piecesBeforeMatch(rest, part.mirror()));
        if (rest.size() < whole.size()) {
            return Strings.contains(rest.toTerm(), sought);
        }
        if (!word.is(StringOp.CONCAT)) {
            return null;
        }
        return hasAtMostOneLetter(sought)
                ? Terms.or(onEach(Strings.contains(word, sought)))
                : part.isAllLetters() ? containsInSegments() : null;
    }

    /** Cuts the word at the letters that no match can use. */
    private @Nullable Term containsInSegments() {
        List<Term> cases = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < whole.size(); i++) {
            if (Pieces.isLetter(whole.get(i)) && containment.isOutsideMatches(whole, i, part)) {
                cases.add(Strings.contains(whole.slice(start, i).toTerm(), sought));
                start = i + 1;
            }
        }
        cases.add(Strings.contains(whole.from(start).toTerm(), sought));
        return cases.size() == 1 ? null : Terms.or(cases);
    }

    private @Nullable Term containsInReplacement() {
        if (sought.is(StringOp.REPLACE) && sought.argument(1) == word && sought.argument(0) == sought.argument(2)) {
            return Strings.contains(word, sought.argument(0));
        }
        if (word.is(StringOp.REVERSE) && (sought.is(StringOp.REVERSE) || part.isAllLetters())) {
            return Strings.contains(word.argument(0), Strings.reverse(sought));
        }
        if (!word.is(StringOp.REPLACE) && !word.is(StringOp.REPLACE_ALL)) {
            return null;
        }
        Term source = word.argument(0);
        Term pattern = word.argument(1);
        Term added = word.argument(2);
        Term before = Strings.contains(source, sought);
        Term happens = Strings.contains(source, pattern);
        if (word.is(StringOp.REPLACE_ALL)) {
            happens = Terms.and(happens, Terms.not(isEmpty(pattern)));
        }
        if (added == source && sought == pattern) {
            return before;
        }
        if (containment.holds(pieces(added), part)) {
            return Terms.or(before, happens);
        }
        if (!hasAtMostOneLetter(sought)) {
            return null;
        }
        Term brought = Terms.and(happens, Strings.contains(added, sought));
        if (word.is(StringOp.REPLACE_ALL) && sought == pattern && part.isAllLetters()) {
            return brought;
        }
        return containment.lacks(pieces(pattern), part) ? Terms.or(before, brought) : added == source ? before : null;
    }

    private @Nullable Term affix(Term atom) {
        boolean front = atom.is(StringOp.PREFIX);
        Pieces outer = front ? whole : whole.mirror();
        Pieces inner = front ? part : part.mirror();
        List<Term> facts = new ArrayList<>();
        int paired = WordEquationRules.pairLeading(inner, outer, facts);
        if (paired > 0) {
            facts.add(atom.withArguments(
                    inner.from(paired).toTerm(), outer.from(paired).toTerm()));
            return Terms.and(facts);
        }
        if (inner.isEmpty()
                || containment.isAtEnd(sought, word, front)
                || (!outer.isEmpty() && containment.isAtEnd(sought, outer.get(0), front))) {
            return Terms.TRUE;
        }
        if (!containment.mayStartWith(outer, inner) || containment.lacks(whole, part)) {
            return Terms.FALSE;
        }
        if (isNoLonger(word, sought) || hasAtMostOneLetter(word)) {
            return Strings.contains(word, sought);
        }
        int needed = lengths.fewestCovering(outer, lengths.lengthOf(part));
        return needed < outer.size()
                ? atom.withArguments(sought, outer.before(needed).toTerm())
                : null;
    }

    private @Nullable Term index(Term search) {
        Term from = search.argument(2);
        LinearForm start = LinearForm.of(from);
        LinearForm latest = lengths.lengthOf(whole).minus(lengths.lengthOf(part));
        if (lengths.excludeEachOther(start, latest.minus(start)) || containment.lacks(whole, part)) {
            return NOT_FOUND;
        }
        if (part.isEmpty()) {
            return Terms.ite(Terms.and(Terms.le(ORIGIN, from), Terms.le(from, Strings.length(word))), from, NOT_FOUND);
        }
        if (lengths.atMost(latest, ZERO)) {
            return Terms.ite(Terms.and(Terms.eq(from, ORIGIN), Terms.eq(word, sought)), ORIGIN, NOT_FOUND);
        }
        if (from == ORIGIN && (whole.startsWith(part) || containment.isAtEnd(sought, whole.get(0), true))) {
            return ORIGIN;
        }
        // Only where a match is sure may pieces go from the front, since -1 does not move with them.
        int end = containment.endOfOccurrence(whole, part, lengths.fewestCovering(whole, start));
        int needed = end >= 0 ? end : whole.size() - containment.piecesBeforeMatch(whole.mirror(), part.mirror());
        if (needed < whole.size()) {
            return on(whole.before(needed).toTerm(), search);
        }
        return end >= 0 ? indexAfterSkipping(search, start) : null;
    }

    private @Nullable Term indexAfterSkipping(Term search, LinearForm start) {
        boolean atOrigin = search.argument(2) == ORIGIN;
        Pieces skipped =
                whole.before(atOrigin ? containment.piecesBeforeMatch(whole, part) : lengths.mostWithin(whole, start));
        if (skipped.isEmpty()) {
            return null;
        }
        LinearForm distance = lengths.lengthOf(skipped);
        Term from = atOrigin ? ORIGIN : start.minus(distance).toTerm();
        return Terms.add(
                distance.toTerm(), Strings.indexOf(whole.from(skipped.size()).toTerm(), sought, from));
    }

    private @Nullable Term lastIndex() {
        if (containment.lacks(whole, part)) {
            return NOT_FOUND;
        }
        if (whole.mirror().startsWith(part.mirror())) {
            return lengths.lengthOf(whole).minus(lengths.lengthOf(part)).toTerm();
        }
        if (isNoLonger(word, sought)) {
            return Terms.ite(Terms.eq(word, sought), ORIGIN, NOT_FOUND);
        }
        int unused = containment.piecesBeforeMatch(whole.mirror(), part.mirror());
        return unused == 0
                ? null
                : Strings.lastIndexOf(whole.before(whole.size() - unused).toTerm(), sought);
    }
}
