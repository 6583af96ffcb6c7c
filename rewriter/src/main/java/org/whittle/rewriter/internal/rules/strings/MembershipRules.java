package org.whittle.rewriter.internal.rules.strings;

import static org.whittle.rewriter.internal.rules.strings.RegexRules.ALL;
import static org.whittle.rewriter.internal.rules.strings.RegexRules.ANY_CHAR;
import static org.whittle.rewriter.internal.rules.strings.RegexRules.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.rules.strings.facts.Alphabets;
import org.whittle.rewriter.internal.rules.strings.facts.Pieces;
import org.whittle.terms.Budget;
import org.whittle.terms.Regexes;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.regex.LanguageSearch;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.regex.RegexLimitException;
import org.whittle.terms.internal.strings.RegexCompiler;
import org.whittle.terms.internal.strings.RegexOp;
import org.whittle.terms.internal.strings.RegexTerms;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;

/**
 * The operators that match an expression. One over literals is kept whole where it can be, since the engine takes all that
 * is said of a word's language together; one with unknown words is taken apart.
 */
final class MembershipRules extends WordRules {
    /** The engine goes on with a question that needs more work than this. */
    private static final long WORK_ON_LANGUAGES = 20_000;

    private static final long MOST_STATES = 200;

    private final Term term;
    private final Term word;
    private final Term regex;

    private MembershipRules(Term term, Budget budget) {
        super(budget);
        this.term = term;
        this.word = term.argument(0);
        this.regex = term.argument(1);
    }

    static List<Declaration> forMembership() {
        return List.of(
                V.code(
                        "membership-by-shape",
                        (term, budget) -> new MembershipRules(term, budget).byShape(),
                        "(str.in_re x (re.comp (re.union (str.to_re y) (re.range k l))))",
                        "(str.in_re x (re.++ re.all (str.to_re y) re.all))",
                        "(str.in_re x (re.++ (str.to_re y) re.all))",
                        "(str.in_re x (re.++ re.allchar ((_ re.loop ?a ?b) re.allchar)))",
                        "(str.in_re \"\" (re.++ (re.+ (str.to_re x)) ((_ re.loop ?a ?b) (str.to_re y))))",
                        "(str.in_re (str.++ x k y) (re.* (re.range \"a\" \"b\")))",
                        "(str.in_re (ite c k x) (re.* (str.to_re l)))"),
                V.code(
                        "membership-by-pieces",
                        (term, budget) -> new MembershipRules(term, budget).byPieces(),
                        "(str.in_re (str.++ k x) (re.++ (str.to_re l) (re.range \"a\" \"b\") (re.* (str.to_re l))))",
                        "(str.in_re (str.++ x y k) (re.++ (re.* (str.to_re l)) (str.to_re y) re.allchar))",
                        "(str.in_re (str.++ k x l) (re.* (str.to_re \"ab\")))",
                        "(str.in_re (str.++ x (str.from_int i) k) (re.++ re.all (re.range \"0\" \"9\") re.all))"));
    }

    static Declaration forSearches() {
        return V.code(
                "match-as-search",
                (term, budget) -> new MembershipRules(term, budget).asSearch(),
                "(str.replace_re x (str.to_re y) z)",
                "(str.replace_re x (re.* (str.to_re y)) z)",
                "(str.replace_re_all x (re.range k l) z)",
                "(str.indexof_re x (re.opt (str.to_re y)) i)");
    }

    private Term in(Term language) {
        return Strings.matches(word, language);
    }

    private List<Term> inEach() {
        List<Term> atoms = new ArrayList<>();
        for (Term operand : regex.argumentArray()) {
            atoms.add(in(operand));
        }
        return atoms;
    }

    private List<Term> factors() {
        return new ArrayList<>(regex.is(RegexOp.CONCAT) ? Arrays.asList(regex.argumentArray()) : List.of(regex));
    }

    private @Nullable Term byShape() {
        if (regex.is(CoreOp.ITE)) {
            return Terms.ite(regex.argument(0), in(regex.argument(1)), in(regex.argument(2)));
        }
        if (word.is(CoreOp.ITE)
                && (word.argument(1).isValue() || word.argument(2).isValue())) {
            return Terms.ite(word.argument(0), on(word.argument(1), term), on(word.argument(2), term));
        }
        if (!(regex.family() instanceof RegexOp op)) {
            return null;
        }
        Term result = WordTerms.isEmpty(word) ? ofEmptyWord(op) : asLength();
        if (result != null) {
            return result;
        }
        return switch (op) {
            case NONE -> Terms.FALSE;
            case OF_STRING -> Terms.eq(word, regex.argument(0));
            case COMPLEMENT -> Terms.not(in(regex.argument(0)));
            case UNION -> RegexOp.isGround(regex) ? null : Terms.or(inEach());
            case INTERSECTION -> RegexOp.isGround(regex) ? null : Terms.and(inEach());
            case CONCAT -> asOccurrence();
            case STAR, PLUS -> ofRepetition();
            default -> null;
        };
    }

    private @Nullable Term ofEmptyWord(RegexOp op) {
        return switch (op) {
            case ALL, STAR -> Terms.TRUE;
            case ANY_CHAR, RANGE -> Terms.FALSE;
            case CONCAT -> Terms.and(inEach());
            case PLUS -> in(regex.argument(0));
            case LOOP ->
                regex.index(0) > regex.index(1)
                        ? Terms.FALSE
                        : regex.index(0) == 0 ? Terms.TRUE : in(regex.argument(0));
            default -> null;
        };
    }

    /** An expression of wildcards alone speaks of the length. */
    private @Nullable Term asLength() {
        long least = 0;
        long most = 0;
        boolean isBounded = true;
        for (Term factor : factors()) {
            boolean repeatsAny = factor.arity() == 1 && factor.argument(0) == ANY_CHAR;
            if (factor == ALL || (repeatsAny && factor.is(RegexOp.PLUS))) {
                least += factor == ALL ? 0 : 1;
                isBounded = false;
            } else if (factor == ANY_CHAR) {
                least++;
                most++;
            } else if (repeatsAny && factor.is(RegexOp.LOOP) && factor.index(0) <= factor.index(1)) {
                least += factor.index(0);
                most += factor.index(1);
            } else {
                return null;
            }
        }
        Term length = Strings.length(word);
        if (isBounded && least == most) {
            return Terms.eq(length, Terms.integer(least));
        }
        Term longEnough = Terms.le(Terms.integer(least), length);
        return isBounded ? Terms.and(longEnough, Terms.le(length, Terms.integer(most))) : longEnough;
    }

    private @Nullable Term asOccurrence() {
        boolean isOpenBefore = regex.argument(0) == ALL;
        boolean isOpenAfter = regex.argument(regex.arity() - 1) == ALL;
        Term middle = regex.argument(isOpenBefore ? 1 : 0);
        if (regex.arity() != 1 + (isOpenBefore ? 1 : 0) + (isOpenAfter ? 1 : 0)
                || !middle.is(RegexOp.OF_STRING)
                || middle.argument(0).isValue()) {
            return null;
        }
        Term part = middle.argument(0);
        return !isOpenBefore
                ? Strings.isPrefix(part, word)
                : isOpenAfter ? Strings.contains(word, part) : Strings.isSuffix(part, word);
    }

    private @Nullable Term ofRepetition() {
        Term body = regex.argument(0);
        if (body.is(RegexOp.OF_STRING) && body.argument(0) == word) {
            return Terms.TRUE;
        }
        boolean isLetterByLetter = regex.is(RegexOp.STAR) && RegexRules.charactersOf(body) != null;
        return isLetterByLetter && word.is(StringOp.CONCAT) ? Terms.and(onEach(term)) : null;
    }

    private @Nullable Term byPieces() {
        Pieces pieces = pieces(word);
        Term result = consumed(pieces);
        result = result != null ? result : consumed(pieces.mirror());
        return result != null || word.height() == 0 ? result : decided(pieces);
    }

    /** Cancels pieces against the words and single characters with which the expression starts. */
    private @Nullable Term consumed(Pieces pieces) {
        List<Term> factors = factors();
        Pieces rest = pieces;
        while (!rest.isEmpty() && !factors.isEmpty()) {
            int end = pieces.isMirrored() ? factors.size() - 1 : 0;
            Term factor = factors.get(end);
            CharSet characters = RegexRules.charactersOf(factor);
            int code = Pieces.codeOf(rest.get(0));
            if (characters != null && code >= 0) {
                if (!characters.contains(code)) {
                    return Terms.FALSE;
                }
                factors.remove(end);
                rest = rest.from(1);
            } else if (factor.is(RegexOp.OF_STRING)) {
                Pieces expected =
                        pieces.isMirrored() ? pieces(factor.argument(0)).mirror() : pieces(factor.argument(0));
                int common = rest.commonWith(expected);
                if (!containment.mayStartWith(rest, expected)) {
                    return Terms.FALSE;
                }
                rest = rest.from(common);
                if (common < expected.size()) {
                    factors.set(end, Regexes.literal(expected.from(common).toTerm()));
                    break;
                }
                factors.remove(end);
            } else {
                break;
            }
        }
        return rest.size() == pieces.size() ? null : Strings.matches(rest.toTerm(), RegexTerms.concat(factors));
    }

    /** Compares the language with all that the word may be, if each unknown piece is any word over its alphabet. */
    private @Nullable Term decided(Pieces pieces) {
        Budget share = budget.limitedTo(WORK_ON_LANGUAGES);
        try {
            Languages languages = RegexCompiler.languagesChargedTo(share);
            Regex language = new RegexCompiler(languages).compile(regex);
            if (language == null) {
                return null;
            }
            List<Regex> parts = new ArrayList<>();
            for (Term piece : pieces.toList()) {
                Regex letter = languages.chars(Alphabets.of(piece));
                boolean isShort = Pieces.isLetter(piece) || hasAtMostOneLetter(piece);
                long least = Pieces.isLetter(piece) || lengths.isNonEmpty(piece) ? 1 : 0;
                parts.add(languages.loop(letter, least, isShort ? 1 : Regex.UNBOUNDED));
            }
            Regex possible = languages.concat(parts);
            LanguageSearch search = new LanguageSearch(languages);
            if (search.isEmptyWithin(languages.intersection(possible, language), MOST_STATES)) {
                return Terms.FALSE;
            }
            return search.isEmptyWithin(languages.difference(possible, language), MOST_STATES) ? Terms.TRUE : null;
        } catch (RegexLimitException tooLarge) {
            return null;
        } catch (Budget.Exhausted spent) {
            if (spent.budget() != share) {
                throw spent;
            }
            return null;
        }
    }

    private @Nullable Term asSearch() {
        Term third = term.argument(2);
        if (regex == NONE) {
            return term.is(StringOp.INDEX_OF_REGEX) ? NOT_FOUND : word;
        }
        if (term.is(StringOp.REPLACE_REGEX_ALL)) {
            return WordTerms.isEmpty(word)
                    ? word
                    : regex.is(RegexOp.OF_STRING) ? Strings.replaceAll(word, regex.argument(0), third) : null;
        }
        if (!regex.is(RegexOp.OF_STRING) && !RegexRules.isNullable(regex)) {
            return null;
        }
        Term shortest = regex.is(RegexOp.OF_STRING) ? regex.argument(0) : WordTerms.empty(word.sort());
        return (term.is(StringOp.REPLACE_REGEX) ? StringOp.REPLACE : StringOp.INDEX_OF).apply(word, shortest, third);
    }
}
