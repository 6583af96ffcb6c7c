package org.whittle.conversion.internal.strings;

import static org.whittle.conversion.internal.Inversions.through;
import static org.whittle.terms.Terms.and;
import static org.whittle.terms.Terms.eq;
import static org.whittle.terms.Terms.integer;
import static org.whittle.terms.Terms.ite;
import static org.whittle.terms.Terms.or;

import io.vavr.collection.List;
import io.vavr.control.Option;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Site;
import org.whittle.conversion.internal.Inversions;
import org.whittle.conversion.internal.TheoryInverters;
import org.whittle.terms.Budget;
import org.whittle.terms.Regexes;
import org.whittle.terms.Sequences;
import org.whittle.terms.Sort;
import org.whittle.terms.Strings;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.terms.internal.regex.LanguageSearch;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.regex.RegexLimitException;
import org.whittle.terms.internal.strings.RegexCompiler;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.model.StringValue;

/** Inverters for strings and sequences. */
public final class StringInverters extends TheoryInverters {
    public static final TheoryInverters INSTANCE = new StringInverters();

    /** A language that takes more work to find a member of is left to the engine. */
    private static final long WORK_FOR_MEMBERS = 20_000;

    private StringInverters() {}

    @Override
    protected List<Inverter> declare() {
        return List.of(
                Inverter.of(
                        "word-concat",
                        site -> Inversions.throughFirst(site, result -> result, emptyLike(site.term())),
                        StringOp.CONCAT),
                Inverter.of("word-reverse", site -> through(site, 0, Strings::reverse), StringOp.REVERSE),
                Inverter.of("word-number", StringInverters::number, StringOp.TO_INT, StringOp.TO_CODE),
                Inverter.of(
                        "word-part",
                        StringInverters::part,
                        StringOp.CONTAINS,
                        StringOp.PREFIX,
                        StringOp.SUFFIX,
                        StringOp.LESS_EQUAL),
                Inverter.of("word-membership", StringInverters::membership, StringOp.IN_REGEX),
                Inverter.of("word-free-ends", StringInverters::freeEnds, CoreOp.EQ),
                Inverter.of("length-least", LengthInverters::least, StringOp.LENGTH),
                Inverter.of("length-compared", LengthInverters::compared, CoreOp.EQ, ArithOp.LE));
    }

    @Override
    public boolean hasOtherValues(Sort sort, int depth) {
        return true;
    }

    @Override
    public Term otherThan(Term term, Site site, int depth) {
        return term.sort().isRegex() ? Regexes.reComplement(term) : longerThan(term, site);
    }

    static Term letter(Sort word, Site site) {
        return word.isString() ? Strings.string("a") : Sequences.unit(site.any(word.element()));
    }

    static Term longerThan(Term word, Site site) {
        return Strings.strConcat(word, letter(word.sort(), site));
    }

    private static Term emptyLike(Term word) {
        return WordTerms.empty(word.sort());
    }

    private static Option<Inversion> number(Site site) {
        if (!site.allFree()) {
            return Option.none();
        }
        Term result = site.fresh();
        Term text = site.term().is(StringOp.TO_INT) ? Strings.intToStr(result) : Strings.fromCode(result);
        Term isNatural = Terms.le(integer(0), result);
        Term inRange = site.term().is(StringOp.TO_INT)
                ? isNatural
                : and(isNatural, Terms.le(result, integer(StringValue.MAX_CODE_POINT)));
        return Option.some(Inversion.to(ite(inRange, result, integer(-1)))
                .defining(site.term().argument(0), text));
    }

    // Each of these holds of a word and itself, and of the empty word and any other, but not of a longer word and its
    // prefix.
    private static Option<Inversion> part(Site site) {
        int position = site.term().is(StringOp.CONTAINS) ? 1 : 0;
        Term part = site.term().argument(position);
        Term whole = site.term().argument(1 - position);
        if (site.isFree(part) || !site.isFree(whole)) {
            return through(site, position, holds -> ite(holds, whole, longerThan(whole, site)));
        }
        Term holds = site.fresh();
        return Option.some(
                Inversion.to(or(holds, eq(part, emptyLike(part)))).defining(whole, ite(holds, part, emptyLike(part))));
    }

    /** {@code x t y = s} can hold just if {@code t} is in {@code s}, and can always fail. Either end may be missing. */
    private static Option<Inversion> freeEnds(Site site) {
        for (int side = 0; side < 2; side++) {
            Term word = site.term().argument(side);
            if (word.is(StringOp.CONCAT) && site.isUnshared(word)) {
                int from = site.isFree(word.argument(0)) ? 1 : 0;
                int to = word.arity() - (site.isFree(word.argument(word.arity() - 1)) ? 1 : 0);
                if (to - from < word.arity()) {
                    return Option.some(around(site, word, from, to, site.term().argument(1 - side)));
                }
            }
        }
        return Option.none();
    }

    private static Inversion around(Site site, Term word, int from, int to, Term whole) {
        Term middle =
                WordTerms.concat(word.sort(), word.arguments().slice(from, to).asJava());
        boolean isOpenAfter = to < word.arity();
        Term fits = from == 0
                ? Strings.isPrefix(middle, whole)
                : isOpenAfter ? Strings.contains(whole, middle) : Strings.isSuffix(middle, whole);
        Term start = isOpenAfter
                ? Strings.indexOf(whole, middle, integer(0))
                : Terms.sub(Strings.length(whole), Strings.length(middle));
        Term holds = site.fresh();
        Term tooLong = longerThan(whole, site);
        Inversion inversion = Inversion.to(and(holds, fits));
        if (from > 0) {
            inversion = inversion.defining(
                    word.argument(0), ite(holds, Strings.substring(whole, integer(0), start), tooLong));
        }
        Term rest = Strings.substring(whole, Terms.add(start, Strings.length(middle)), Strings.length(whole));
        return isOpenAfter ? inversion.defining(word.argument(to), ite(holds, rest, tooLong)) : inversion;
    }

    private static Option<Inversion> membership(Site site) {
        Term word = site.term().argument(0);
        if (!site.isFree(word)) {
            return Option.none();
        }
        try {
            Languages languages =
                    RegexCompiler.languagesChargedTo(Budget.unlimited().limitedTo(WORK_FOR_MEMBERS));
            Regex language = new RegexCompiler(languages).compile(site.term().argument(1));
            if (language == null) {
                return Option.none();
            }
            LanguageSearch search = new LanguageSearch(languages);
            int[] member = search.witness(language);
            int[] stranger = search.witness(languages.complement(language));
            if (member == null || stranger == null) {
                return Option.some(Inversion.to(Terms.bool(member != null)).defining(word, emptyLike(word)));
            }
            return through(
                    site,
                    0,
                    holds -> ite(
                            holds,
                            StringValue.of(member).term(),
                            StringValue.of(stranger).term()));
        } catch (Budget.Exhausted | RegexLimitException tooHard) {
            return Option.none();
        }
    }
}
