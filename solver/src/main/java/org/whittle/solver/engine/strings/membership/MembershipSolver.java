package org.whittle.solver.engine.strings.membership;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.cells.CellGraph;
import org.whittle.solver.engine.strings.cells.CellPaths;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.regex.CharSet;
import org.whittle.terms.internal.regex.LanguageProfile;
import org.whittle.terms.internal.regex.LanguageSearch;
import org.whittle.terms.internal.regex.Regex;

/**
 * The memberships of one candidate. It first looks for words of the chosen lengths, and only when that fails asks why: an
 * empty intersection, a length that no word has, pinned characters, or languages that meet in shared cells.
 */
public final class MembershipSolver {
    /** How often the class that failed is moved to the front before filling is given up. */
    private static final int MOST_ORDERS = 4;

    private static final int FEW_DEAD_ENDS = 300;
    private static final int LONGEST_PROBED = 2_000;

    private final WordClasses classes;
    private final WordLemmas lemmas;
    private final Expressions expressions;
    private final LanguageSearch search;
    private final RegularFacts facts;

    /** @param cells null if the words are too long to have cells */
    public MembershipSolver(
            TheoryContext context,
            WordClasses classes,
            @Nullable CellGraph cells,
            WordLemmas lemmas,
            Expressions expressions) {
        this.classes = classes;
        this.lemmas = lemmas;
        this.expressions = expressions;
        this.search = expressions.search();
        this.facts = new RegularFacts(classes, expressions);
        facts.addComparisons(cells == null ? facts.constrained() : cells.connectedTo(facts.constrained()), context);
    }

    /** Adds the lemmas that need no cells. */
    public void checkLanguages() {
        if (!facts.constrained().isEmpty()) {
            new LanguageCheck(classes, facts, lemmas, expressions).run(false);
        }
    }

    /** Reads everything that is said of a string with a literal as a language, and follows all operators. That is dear. */
    public static void checkAllLanguages(
            TheoryContext context, WordClasses classes, WordLemmas lemmas, Expressions expressions) {
        RegularFacts facts = new RegularFacts(classes, expressions);
        facts.addComparisons(classes.all, context);
        new LanguageCheck(classes, facts, lemmas, expressions).run(true);
    }

    /**
     * Suggests the length of some word of a language in which it is hard to tell whether there is a shorter one, as with
     * an intersection that asks for many parts in any order. Returns whether it has.
     */
    public boolean suggestLengths() {
        boolean suggested = false;
        for (WordClass word : facts.constrained()) {
            Regex language = languageOf(word);
            if (word.literal() == null
                    && word.length <= LONGEST_PROBED
                    && search.isHardAt(language, (int) word.length, FEW_DEAD_ENDS)) {
                int[] witness = search.witnessWithin(language, LanguageCheck.FEW_STATES);
                suggested |= witness != null
                        && lemmas.suggest(Terms.eq(WordFormulas.length(word.term), Terms.integer(witness.length)));
            }
        }
        return suggested;
    }

    private Regex languageOf(WordClass word) {
        return RegularFact.intersection(expressions.languages(), facts.of(word));
    }

    /** By group, characters that put every class in its language; null if none were found. */
    public @Nullable CharSet @Nullable [] fill(CellGraph cells) {
        List<WordClass> order = facts.constrained();
        Collections.reverse(order);
        for (int attempt = 0; attempt < MOST_ORDERS; attempt++) {
            CellFilling filling = new CellFilling(cells, search);
            for (WordClass word : attempt == 0 ? List.<WordClass>of() : order) {
                LanguageProfile profile = search.profile(languageOf(word));
                filling.confine(word, profile == null ? CharSet.ALL : profile.alphabet());
            }
            WordClass failed = firstFailure(order, filling);
            if (failed == null) {
                return filling.allowed;
            }
            if (!new CellFilling(cells, search).fit(failed, languageOf(failed))) {
                // Where a word repeats its cells, the search may miss what it finds once shorter words have narrowed
                // them.
                break;
            }
            order.remove(failed);
            order.add(0, failed);
        }
        CellFilling filling = new CellFilling(cells, search);
        return firstFailure(facts.constrained(), filling) == null ? filling.allowed : null;
    }

    private @Nullable WordClass firstFailure(List<WordClass> order, CellFilling filling) {
        for (WordClass word : order) {
            if (!filling.fit(word, languageOf(word))) {
                return word;
            }
        }
        return null;
    }

    /**
     * Adds lemmas against a candidate that could not be filled, though its languages have words of its lengths.
     *
     * @param persistent whether to go for a split even when pinned characters explain the failure at these lengths
     */
    public void refine(CellGraph cells, boolean persistent) {
        long before = lemmas.count();
        boolean tiedToLengths = false;
        for (WordClass word : facts.constrained()) {
            tiedToLengths |= refutePins(word, cells);
        }
        if (lemmas.count() > before && !(tiedToLengths && persistent)) {
            return;
        }
        CellFilling filling = new CellFilling(cells, search);
        WordClass failed = firstFailure(facts.constrained(), filling);
        MembershipSplits splits = new MembershipSplits(classes, cells, lemmas, expressions);
        if (failed != null && !splits.advance(failed, facts.of(failed), filling) && lemmas.count() == before) {
            splits.spellOut(failed, facts.of(failed));
        }
    }

    /** Returns whether it has added a lemma that speaks of positions or of one length. */
    private boolean refutePins(WordClass word, CellGraph cells) {
        Regex language = languageOf(word);
        CharSet[] letters = new CellFilling(cells, search).choices(word);
        if (search.fit(language, letters, null) != null) {
            return false;
        }
        if (search.isEmpty(language)) {
            new LanguageCheck(classes, facts, lemmas, expressions).refuteAsEmpty(facts.of(word));
            return false;
        }
        PinnedLetters pins =
                new PinnedLetters(classes, new CellPaths(cells), lemmas, expressions, word, facts.of(word), letters);
        if (pins.refuteByAlphabet()) {
            return false;
        }
        pins.refuteByPositions();
        return true;
    }
}
