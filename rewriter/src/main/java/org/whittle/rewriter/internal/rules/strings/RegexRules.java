package org.whittle.rewriter.internal.rules.strings;

import static org.whittle.rewriter.internal.rules.strings.WordRules.V;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Regexes;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.strings.RegexMeanings;
import org.whittle.terms.internal.strings.RegexOp;
import org.whittle.terms.internal.strings.RegexTerms;
import org.whittle.terms.model.RegexValue;

/**
 * The normal form of regular expressions. Differences and powers go; unions and intersections are flat, sorted and free of
 * repeats, with their single characters as the fewest ranges; neighbouring words are joined. Loops are never unrolled.
 */
final class RegexRules {
    static final Term NONE = Regexes.noString();
    static final Term ALL = Regexes.anyString();
    static final Term ANY_CHAR = Regexes.anyChar();
    private static final Term EPSILON = RegexTerms.EPSILON;

    /** How many subterms are looked at to see whether the empty string is in a language. */
    private static final int MOST_VISITED = 32;

    private RegexRules() {}

    static Declaration forJunctions() {
        return V.code(
                "regex-junction",
                RegexRules::junction,
                "(re.union r s r re.none)",
                "(re.union (re.range k \"b\") (str.to_re l) (re.range \"0\" \"9\") r)",
                "(re.union (re.* r) (str.to_re \"\"))",
                "(re.inter (re.range k \"b\") (re.range \"a\" l) re.all)",
                "(re.inter r (re.comp r) s)");
    }

    static Declaration forConcatenation() {
        return V.code(
                "regex-concat",
                RegexRules::concatenation,
                "(re.++ (str.to_re k) (str.to_re l) r)",
                "(re.++ (re.* (str.to_re k)) (re.* (str.to_re k)) (str.to_re k))",
                "(re.++ (re.opt (str.to_re k)) re.all re.allchar (re.* (str.to_re l)))",
                "(re.++ (str.to_re x) re.none)");
    }

    static Declaration forOthers() {
        return V.code(
                "regex-normal",
                RegexRules::normal,
                "(re.* (re.+ (re.union (str.to_re k) (str.to_re l))))",
                "(re.+ (re.opt (re.range k l)))",
                "(re.* (re.union re.allchar (str.to_re x)))",
                "((_ re.loop ?a ?b) (re.* (str.to_re k)))",
                "((_ re.^ ?a) (str.to_re k))",
                "(re.diff (re.comp (re.comp (str.to_re k))) re.all)");
    }

    static Declaration forEquations() {
        return V.code(
                "regex-equation",
                RegexRules::equation,
                "(= (re.++ (str.to_re k) (re.* (str.to_re l))) (re.+ (str.to_re l)))",
                "(= (str.to_re x) (str.to_re y))");
    }

    private static @Nullable Term equation(Term equation, Budget budget) {
        Term left = equation.argument(0);
        Term right = equation.argument(1);
        if (left.is(RegexOp.OF_STRING) && right.is(RegexOp.OF_STRING)) {
            return Terms.eq(left.argument(0), right.argument(0));
        }
        if (!left.sort().isRegex() || !RegexOp.isGround(left) || !RegexOp.isGround(right)) {
            return null;
        }
        Boolean same = new RegexMeanings(budget).areEquivalent(RegexValue.of(left), RegexValue.of(right));
        return same == null ? null : Terms.bool(same);
    }

    /** Whether the empty string is surely in the language. */
    static boolean isNullable(Term regex) {
        return isNullable(regex, new int[] {MOST_VISITED});
    }

    private static boolean isNullable(Term regex, int[] visitsLeft) {
        if (--visitsLeft[0] < 0 || !(regex.family() instanceof RegexOp op)) {
            return false;
        }
        return switch (op) {
            case ALL, STAR, OPTIONAL -> true;
            case OF_STRING -> regex == EPSILON;
            case LOOP -> regex.index(0) == 0;
            case UNION, CONCAT, INTERSECTION -> {
                boolean decisive = op == RegexOp.UNION;
                for (int i = 0; i < regex.arity(); i++) {
                    if (isNullable(regex.argument(i), visitsLeft) == decisive) {
                        yield decisive;
                    }
                }
                yield !decisive;
            }
            default -> false;
        };
    }

    /** The characters of an expression whose strings are just those characters; null for any other. */
    static @Nullable CharSet charactersOf(Term regex) {
        if (!regex.is(RegexOp.UNION)) {
            return charactersOfLeaf(regex);
        }
        CharSet all = CharSet.EMPTY;
        for (int i = 0; i < regex.arity(); i++) {
            CharSet some = charactersOfLeaf(regex.argument(i));
            if (some == null) {
                return null;
            }
            all = all.union(some);
        }
        return all;
    }

    private static @Nullable CharSet charactersOfLeaf(Term regex) {
        if (!regex.is(RegexOp.OF_STRING) && !regex.is(RegexOp.RANGE)) {
            return regex == ANY_CHAR ? CharSet.ALL : null;
        }
        int first = Pieces.codeOf(regex.argument(0));
        int last = Pieces.codeOf(regex.argument(regex.arity() - 1));
        return first < 0 || last < 0 ? null : CharSet.range(first, last);
    }

    private static Term sorted(RegexOp op, Collection<Term> operands) {
        Term[] terms = operands.toArray(new Term[0]);
        Arrays.sort(terms);
        return terms.length == 0 ? (op == RegexOp.UNION ? NONE : ALL) : terms.length == 1 ? terms[0] : op.apply(terms);
    }

    private static Term junction(Term term, Budget budget) {
        boolean isUnion = term.is(RegexOp.UNION);
        Set<Term> operands = new HashSet<>();
        CharSet characters = null;
        for (Term operand : term.argumentArray()) {
            CharSet own = charactersOf(operand);
            if (own == null) {
                operands.add(operand);
            } else {
                characters = characters == null ? own : isUnion ? characters.union(own) : characters.intersection(own);
                budget.spend(1 + characters.rangeCount() / 16);
            }
        }
        if (characters != null) {
            operands.addAll(
                    isUnion
                            ? RegexTerms.rangesOf(characters)
                            : List.of(sorted(RegexOp.UNION, RegexTerms.rangesOf(characters))));
        }
        operands.remove(isUnion ? NONE : ALL);
        Term absorbing = isUnion ? ALL : NONE;
        boolean hasNullable = false;
        for (Term operand : operands) {
            if (operand == absorbing || (operand.is(RegexOp.COMPLEMENT) && operands.contains(operand.argument(0)))) {
                return absorbing;
            }
            hasNullable |= operand != EPSILON && isNullable(operand);
        }
        if (isUnion && hasNullable) {
            operands.remove(EPSILON);
        }
        return sorted((RegexOp) term.family(), operands);
    }

    /** The expression that the term repeats any number of times; null if it is no star. */
    private static @Nullable Term starred(Term regex) {
        return regex == ALL ? ANY_CHAR : regex.is(RegexOp.STAR) ? regex.argument(0) : null;
    }

    private static Term concatenation(Term term) {
        List<Term> factors = new ArrayList<>();
        List<Term> words = new ArrayList<>();
        for (Term factor : term.argumentArray()) {
            if (factor == NONE) {
                return NONE;
            }
            if (factor.is(RegexOp.OF_STRING)) {
                words.add(factor.argument(0));
            } else {
                append(factors, Regexes.literal(Pieces.join(Sort.string(), words)));
                words.clear();
                append(factors, factor);
            }
        }
        append(factors, Regexes.literal(Pieces.join(Sort.string(), words)));
        return RegexTerms.concat(factors);
    }

    /** A star absorbs its repeat, {@code re.all} any neighbour that may be empty, and it goes after single characters. */
    private static void append(List<Term> factors, Term factor) {
        while (factor == ALL && !factors.isEmpty() && isNullable(factors.get(factors.size() - 1))) {
            factors.remove(factors.size() - 1);
        }
        Term last = factors.isEmpty() ? null : factors.get(factors.size() - 1);
        if (last == ALL && factor == ANY_CHAR) {
            factors.add(factors.size() - 1, factor);
        } else if (factor != EPSILON
                && !(last == ALL ? isNullable(factor) : last == factor && starred(factor) != null)) {
            factors.add(factor);
        }
    }

    private static @Nullable Term normal(Term term) {
        Term body = term.argument(0);
        return switch ((RegexOp) term.family()) {
            case RANGE -> range(term);
            case DIFFERENCE -> Regexes.reIntersection(body, Regexes.reComplement(term.argument(1)));
            case COMPLEMENT ->
                body.is(RegexOp.COMPLEMENT) ? body.argument(0) : body == NONE ? ALL : body == ALL ? NONE : null;
            case OPTIONAL -> Regexes.reUnion(EPSILON, body);
            case PLUS -> body == NONE || body.is(RegexOp.PLUS) ? body : isNullable(body) ? Regexes.star(body) : null;
            case POWER -> Regexes.loop(term.index(0), term.index(0), body);
            case LOOP -> loop(body, term.index(0), term.index(1));
            default -> star(body);
        };
    }

    private static @Nullable Term range(Term range) {
        for (Term end : range.argumentArray()) {
            if (end.isValue() && Pieces.codeOf(end) < 0) {
                return NONE;
            }
        }
        CharSet characters = charactersOfLeaf(range);
        return characters == null ? null : sorted(RegexOp.UNION, RegexTerms.rangesOf(characters));
    }

    private static @Nullable Term loop(Term body, int low, int high) {
        if (low > high || (body == NONE && low > 0)) {
            return NONE;
        }
        if (high == 0 || body == NONE || body == EPSILON) {
            return EPSILON;
        }
        return starred(body) != null ? body : high > 1 ? null : low == 1 ? body : Regexes.optional(body);
    }

    private static Term star(Term body) {
        List<Term> alternatives = new ArrayList<>();
        for (Term alternative : body.is(RegexOp.UNION) ? body.argumentArray() : new Term[] {body}) {
            if (alternative == ANY_CHAR || alternative == ALL) {
                return ALL;
            }
            boolean repeats = alternative.is(RegexOp.STAR)
                    || alternative.is(RegexOp.PLUS)
                    || (alternative.is(RegexOp.LOOP) && alternative.index(0) <= 1 && alternative.index(1) >= 1);
            if (alternative != EPSILON && alternative != NONE) {
                alternatives.add(repeats ? alternative.argument(0) : alternative);
            }
        }
        return alternatives.isEmpty() ? EPSILON : Regexes.star(sorted(RegexOp.UNION, alternatives));
    }
}
