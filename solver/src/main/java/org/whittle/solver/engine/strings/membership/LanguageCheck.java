package org.whittle.solver.engine.strings.membership;

import java.util.ArrayList;
import java.util.List;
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
import org.whittle.terms.model.StringValue;

/**
 * Refutes facts by their languages alone: those of a class have no word in common, or none of the chosen length. A
 * concatenation is also in the concatenation of its parts' languages.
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

    LanguageCheck(WordClasses classes, RegularFacts facts, WordLemmas lemmas, Expressions expressions) {
        this.classes = classes;
        this.facts = facts;
        this.lemmas = lemmas;
        this.languages = expressions.languages();
        this.search = expressions.search();
    }

    void run() {
        List<List<RegularFact>> known = new ArrayList<>();
        for (WordClass word : classes.all) {
            List<RegularFact> all = new ArrayList<>(facts.of(word));
            known.add(all);
            if (word.literal() != null) {
                refuteLiteral(word, word.literal());
            } else if (all.isEmpty() || !refute(word, all)) {
                inherit(word, known);
            }
        }
    }

    private void refuteLiteral(WordClass word, StringValue literal) {
        for (RegularFact fact : facts.of(word)) {
            if (!languages.matches(fact.language(), literal.codePoints())) {
                lemmas.clause(StringInferences.EMPTY_LANGUAGE, fact.premises());
            }
        }
    }

    private void inherit(WordClass word, List<List<RegularFact>> known) {
        List<RegularFact> all = known.get(word.number);
        boolean informative = !all.isEmpty();
        List<RegularFact> inherited = new ArrayList<>();
        for (int i = 0; i < word.concatenations.size() && word.isString(); i++) {
            int concatenation = word.concatenations.get(i);
            Premises premises = new Premises().equal(word.node, concatenation);
            List<Regex> factors = new ArrayList<>();
            for (int part : classes.nodes.arguments(concatenation)) {
                WordClass inner = classes.of(part);
                List<RegularFact> ofPart = inner.number < word.number ? known.get(inner.number) : facts.of(inner);
                Premises why = RegularFact.premises(ofPart);
                StringValue literal = inner.literal();
                Regex factor = literal != null
                        ? languages.word(literal.codePoints())
                        : why.size() > MOST_INHERITED_PREMISES
                                ? languages.all()
                                : RegularFact.intersection(languages, ofPart);
                if (factor != languages.all()) {
                    premises.equal(part, inner.node).and(literal != null ? new Premises() : why);
                }
                informative |= !ofPart.isEmpty();
                factors.add(factor);
            }
            inherited.add(new RegularFact(languages.concat(factors), premises));
        }
        all.addAll(inherited);
        if (informative && !inherited.isEmpty() && all.size() > 1) {
            refute(word, all);
        }
    }

    /** Returns whether a lemma was added. */
    private boolean refute(WordClass word, List<RegularFact> known) {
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
