package org.whittle.rewriter.internal.rules.strings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.arith.LinearForm;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Hashing;
import org.whittle.terms.internal.strings.StringOp;

/** Equations between words, and their lexicographic order. Every result is over shorter lists of pieces, or over parts. */
final class WordEquationRules extends WordRules {
    private final Pieces left;
    private final Pieces right;

    private WordEquationRules(Term atom, Budget budget) {
        super(budget);
        this.left = pieces(atom.argument(0));
        this.right = pieces(atom.argument(1));
    }

    static Declaration forEquations() {
        return V.code(
                "word-equation",
                (atom, budget) ->
                        atom.argument(0).sort().isRegex() ? null : new WordEquationRules(atom, budget).equation(),
                "(= (str.++ x k y z) (str.++ x l w z))",
                "(= (str.++ x k y) (str.++ y l x))",
                "(= (str.++ x y k z) (str.++ y x l w))",
                "(= (str.++ x y z) (str.++ z x))",
                "(= (str.++ x k x) (str.++ l k l))",
                "(= (str.++ x k y \"b\" z) l)",
                "(= (str.++ (str.from_int i) x) (str.++ k y))",
                "(= (seq.++ (seq.unit d) p) (seq.++ (seq.unit e) q))");
    }

    static List<Declaration> forOrder() {
        return List.of(V.code(
                "word-order",
                (atom, budget) -> new WordEquationRules(atom, budget).order(),
                "(str.<= (str.++ x k y) (str.++ x l z))",
                "(str.<= (str.++ k x) l)"));
    }

    /** How many leading pieces are the same or are letters on both sides. What makes those equal is added to the facts. */
    static int pairLeading(Pieces one, Pieces another, List<Term> facts) {
        int count = 0;
        for (; count < one.size() && count < another.size(); count++) {
            Term piece = one.get(count);
            Term other = another.get(count);
            if (Pieces.clash(piece, other)) {
                facts.add(Terms.FALSE);
                return count + 1;
            }
            if (piece != other) {
                if (!piece.is(StringOp.UNIT) || !other.is(StringOp.UNIT)) {
                    break;
                }
                facts.add(Terms.eq(piece.argument(0), other.argument(0)));
            }
        }
        return count;
    }

    private static Term equal(Pieces one, Pieces another) {
        return Terms.eq(one.toTerm(), another.toTerm());
    }

    private @Nullable Term equation() {
        Term result = cancelled(left, right);
        result = result != null ? result : cancelled(left.mirror(), right.mirror());
        if (result != null) {
            return result;
        }
        if (differ(left, right) || differ(right, left) || lengthsNeverMeet()) {
            return Terms.FALSE;
        }
        result = withoutSurplus(left, right);
        result = result != null ? result : withoutSurplus(right, left);
        result = result != null ? result : solved(left, right);
        result = result != null ? result : solved(right, left);
        result = result != null ? result : split(left, right);
        return result != null ? result : split(left.mirror(), right.mirror());
    }

    private static @Nullable Term cancelled(Pieces one, Pieces another) {
        List<Term> facts = new ArrayList<>();
        int paired = pairLeading(one, another, facts);
        if (paired == 0) {
            return null;
        }
        facts.add(equal(one.from(paired), another.from(paired)));
        return Terms.and(facts);
    }

    private boolean differ(Pieces one, Pieces another) {
        return !containment.mayStartWith(one, another)
                || !containment.mayStartWith(one.mirror(), another.mirror())
                || containment.lacks(one, another);
    }

    /** As when one side has an even length and the other an odd one. */
    private boolean lengthsNeverMeet() {
        LinearForm difference = lengths.lengthOf(left).minus(lengths.lengthOf(right));
        return difference.size() > 0
                && !difference.constant().divide(difference.content()).isInteger();
    }

    /** Pieces are empty if their side is long enough without them. */
    private @Nullable Term withoutSurplus(Pieces longer, Pieces shorter) {
        LinearForm slack = lengths.lengthOf(longer).minus(lengths.lengthOf(shorter));
        if (longer.size() < 2 || !lengths.isNatural(slack)) {
            return null;
        }
        List<Term> facts = new ArrayList<>();
        List<Term> kept = new ArrayList<>();
        for (Term piece : longer.toList()) {
            LinearForm rest =
                    shorter.isEmpty() || Pieces.isLetter(piece) ? slack : slack.minus(lengths.lengthOf(piece));
            if (shorter.isEmpty() || (!Pieces.isLetter(piece) && lengths.isNatural(rest))) {
                facts.add(isEmpty(piece));
                slack = rest;
            } else {
                kept.add(piece);
            }
        }
        Term other = shorter.toTerm();
        facts.add(Terms.eq(Pieces.join(other.sort(), kept), other));
        return facts.size() == 1 ? null : Terms.and(facts);
    }

    /** A side with one unknown piece, however often it stands there, is solved for it if the other is all letters. */
    private static @Nullable Term solved(Pieces open, Pieces letters) {
        int first = open.endOfLetters(0);
        if (open.size() < 2 || first == open.size() || !letters.isAllLetters()) {
            return null;
        }
        Term unknown = open.get(first);
        int times = 0;
        for (Term piece : open.toList()) {
            if (piece != unknown && !Pieces.isLetter(piece)) {
                return null;
            }
            times += piece == unknown ? 1 : 0;
        }
        int spare = letters.size() - (open.size() - times);
        if (spare < 0 || spare % times != 0) {
            return Terms.FALSE;
        }
        Term value = letters.slice(first, first + spare / times).toTerm();
        List<Term> filled = new ArrayList<>(open.toList());
        Collections.replaceAll(filled, unknown, value);
        return Terms.and(Terms.eq(unknown, value), Terms.eq(Pieces.join(value.sort(), filled), letters.toTerm()));
    }

    /** Cuts both sides wherever they have come the same length. Sums are compared by a linear hash first. */
    private @Nullable Term split(Pieces one, Pieces another) {
        Map<Long, Integer> cuts = new HashMap<>();
        long hash = 0;
        for (int i = 1; i < one.size() && another.size() > 1; i++) {
            hash += hashOfLength(one.get(i - 1));
            cuts.put(hash, i);
        }
        hash = 0;
        for (int j = 1; j < another.size() && !cuts.isEmpty(); j++) {
            hash += hashOfLength(another.get(j - 1));
            Integer i = cuts.get(hash);
            if (i != null && lengths.equal(lengths.lengthOf(one.before(i)), lengths.lengthOf(another.before(j)))) {
                return Terms.and(equal(one.before(i), another.before(j)), equal(one.from(i), another.from(j)));
            }
        }
        return null;
    }

    private long hashOfLength(Term piece) {
        if (Pieces.isLetter(piece)) {
            return 1;
        }
        LinearForm length = lengths.lengthOf(piece);
        long hash = length.constant().smallNumerator();
        for (int i = 0; i < length.size(); i++) {
            hash += length.coefficient(i).smallNumerator()
                    * Hashing.combine(0, length.atom(i).hashCode());
        }
        return hash;
    }

    private @Nullable Term order() {
        int common = left.commonWith(right);
        if (common == left.size()) {
            return Terms.TRUE;
        }
        if (common == right.size()) {
            return isEmpty(left.from(common).toTerm());
        }
        if (Pieces.clash(left.get(common), right.get(common))) {
            return Terms.bool(Pieces.codeOf(left.get(common)) < Pieces.codeOf(right.get(common)));
        }
        return common == 0
                ? null
                : Strings.strLe(left.from(common).toTerm(), right.from(common).toTerm());
    }
}
