package org.whittle.solver.engine.strings.membership;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.Premises;
import org.whittle.solver.engine.strings.words.StringInferences;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.regex.LanguageProfile;
import org.whittle.terms.internal.regex.LanguageSearch;
import org.whittle.terms.internal.regex.Languages;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.model.StringValue;

/**
 * Refutes facts by their languages alone: those of a class have no word in common, or none of the chosen length. The
 * result of an operator is also in a language that follows from those of its arguments.
 */
final class LanguageCheck {
    /** For a search that is only a short cut. */
    static final int FEW_STATES = 3_000;

    /** What a class passes on to its concatenations is left out if it rests on more. */
    private static final int MOST_INHERITED_PREMISES = 200;

    private final WordClasses classes;
    private final RegularFacts facts;
    private final WordLemmas lemmas;
    private final Languages languages;
    private final LanguageSearch search;
    private final ResultLanguages results;

    LanguageCheck(WordClasses classes, RegularFacts facts, WordLemmas lemmas, Expressions expressions) {
        this.classes = classes;
        this.facts = facts;
        this.lemmas = lemmas;
        this.languages = expressions.languages();
        this.search = expressions.search();
        this.results = new ResultLanguages(expressions);
    }

    /** @param thorough whether to work out languages for the results of all operators, and not only of concatenations */
    void run(boolean thorough) {
        Map<WordClass, List<RegularFact>> known = new HashMap<>();
        for (WordClass word : argumentsFirst(thorough)) {
            List<RegularFact> all = new ArrayList<>(facts.of(word));
            boolean isRefuted = !all.isEmpty() && refute(word, all);
            int own = all.size();
            boolean informative = own > 0;
            for (int i = 0; i < word.members.size() && !isRefuted; i++) {
                int member = word.members.get(i);
                if (isFollowed(member, thorough)) {
                    informative |=
                            inherit(member, known, all) || !classes.term(member).is(StringOp.CONCAT);
                }
            }
            known.put(word, all);
            if (informative && all.size() > own && (all.size() > 1 || thorough)) {
                refute(word, all);
            }
        }
    }

    private boolean isFollowed(int member, boolean thorough) {
        Term term = classes.term(member);
        // What rests on the pieces of one unfolding would have to be refuted again after the next.
        return ResultLanguages.covers(term) && (thorough ? !lemmas.hasWitnessArgument(term) : term.is(StringOp.CONCAT));
    }

    /** The classes, each after those that its members are made of, as far as no cycle forbids that. */
    private Set<WordClass> argumentsFirst(boolean thorough) {
        Set<WordClass> opened = new HashSet<>();
        Set<WordClass> order = new LinkedHashSet<>();
        List<WordClass> pending = new ArrayList<>(classes.all);
        while (!pending.isEmpty()) {
            WordClass word = pending.get(pending.size() - 1);
            if (!opened.add(word)) {
                order.add(pending.remove(pending.size() - 1));
                continue;
            }
            for (int i = 0; i < word.members.size(); i++) {
                int member = word.members.get(i);
                for (int argument : isFollowed(member, thorough) ? classes.nodes.arguments(member) : new int[0]) {
                    WordClass inner = classes.find(argument);
                    if (inner != null && !opened.contains(inner)) {
                        pending.add(inner);
                    }
                }
            }
        }
        return order;
    }

    /** Adds the fact that a member has from its arguments. Returns whether anything is known of one that is no literal. */
    private boolean inherit(int member, Map<WordClass, List<RegularFact>> known, List<RegularFact> into) {
        Premises premises = new Premises().equal(classes.of(member).node, member);
        List<RegularFact> used = new ArrayList<>();
        Regex language = results.of(classes.term(member), position -> {
            int argument = classes.argument(member, position);
            WordClass inner = classes.of(argument);
            StringValue literal = inner.literal();
            List<RegularFact> ofInner = literal != null
                    ? List.of(new RegularFact(languages.word(literal.codePoints()), new Premises()))
                    : known.getOrDefault(inner, facts.of(inner));
            Premises why = RegularFact.premises(ofInner);
            if (ofInner.isEmpty()
                    || why.size() > MOST_INHERITED_PREMISES
                    || (literal != null && literal.length() > FEW_STATES)) {
                return languages.all();
            }
            used.addAll(literal != null ? List.of() : ofInner);
            premises.equal(argument, inner.node).and(why);
            return RegularFact.intersection(languages, ofInner);
        });
        if (language != languages.all()) {
            into.add(new RegularFact(language, premises));
        }
        return !used.isEmpty();
    }

    private boolean refuteLiteral(StringValue literal, List<RegularFact> known) {
        boolean refuted = false;
        for (RegularFact fact : known) {
            if (!languages.matches(fact.language(), literal.codePoints())) {
                refuted |= lemmas.clause(StringInferences.EMPTY_LANGUAGE, fact.premises());
            }
        }
        return refuted;
    }

    /** Returns whether a lemma was added. */
    private boolean refute(WordClass word, List<RegularFact> known) {
        StringValue literal = word.literal();
        if (literal != null) {
            return refuteLiteral(literal, known);
        }
        Regex language = RegularFact.intersection(languages, known);
        return search.isEmptyWithin(language, FEW_STATES) ? refuteAsEmpty(known) : refuteLength(word, known, language);
    }

    boolean refuteAsEmpty(List<RegularFact> known) {
        Premises premises = RegularFact.needed(languages, known, fewer -> search.isEmptyWithin(fewer, FEW_STATES));
        return lemmas.clause(StringInferences.EMPTY_LANGUAGE, premises);
    }

    private boolean refuteLength(WordClass word, List<RegularFact> known, Regex language) {
        Term length = WordFormulas.length(word.term);
        if (word.length == WordClasses.VAST) {
            return false;
        }
        LanguageProfile profile = search.profile(language);
        if (profile == null) {
            return !language.mayHaveLength(word.length)
                    && lemmas.implies(
                            StringInferences.LANGUAGE_LENGTH, RegularFact.premises(known), bounds(length, language));
        }
        if (profile.hasLength(word.length)) {
            return false;
        }
        Premises premises = RegularFact.needed(languages, known, fewer -> hasSameGap(fewer, profile, word.length));
        long below = profile.lengthBelow(word.length);
        long above = profile.lengthAbove(word.length);
        if (word.length >= profile.threshold() && above >= 0) {
            lemmas.implies(StringInferences.LANGUAGE_LENGTH, RegularFact.premises(known), residues(length, profile));
        }
        return lemmas.clause(
                StringInferences.LANGUAGE_LENGTH,
                premises,
                Terms.le(length, Terms.integer(below)),
                above < 0 ? Terms.FALSE : Terms.ge(length, Terms.integer(above)));
    }

    private boolean hasSameGap(Regex language, LanguageProfile profile, long length) {
        LanguageProfile other = search.profile(language);
        return other != null
                && !other.hasLength(length)
                && other.lengthBelow(length) == profile.lengthBelow(length)
                && other.lengthAbove(length) == profile.lengthAbove(length);
    }

    private static Term bounds(Term length, Regex language) {
        Term least = Terms.integer(language.minLength());
        long stride = Math.max(1, language.lengthStride());
        return Terms.and(
                Terms.ge(length, least),
                language.maxLength() == Regex.UNBOUNDED
                        ? Terms.TRUE
                        : Terms.le(length, Terms.integer(language.maxLength())),
                Terms.eq(Terms.mod(length, Terms.integer(stride)), Terms.integer(language.minLength() % stride)));
    }

    /** Past the threshold, the remainder is in one of the runs of remainders that occur. */
    private static Term residues(Term length, LanguageProfile profile) {
        int period = profile.period();
        long base = (profile.threshold() / period + 1L) * period;
        Term remainder = Terms.mod(length, Terms.integer(period));
        List<Term> cases = new ArrayList<>(List.of(Terms.lt(length, Terms.integer(profile.threshold()))));
        int first = 0;
        for (int next = 0; next <= period; next++) {
            if (next == period || !profile.hasLength(base + next)) {
                if (first < next) {
                    cases.add(WordFormulas.between(first, remainder, next - 1));
                }
                first = next + 1;
            }
        }
        return Terms.or(cases);
    }
}
