package org.whittle.solver.engine.strings;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.strings.cells.CellGraph;
import org.whittle.solver.engine.strings.cells.CellPaths;
import org.whittle.solver.engine.strings.cells.QuantifiedReads;
import org.whittle.solver.engine.strings.equations.WordEquations;
import org.whittle.solver.engine.strings.membership.MembershipSolver;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.WordClass;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Reason;
import org.whittle.terms.internal.regex.CharSet;

/**
 * Looks for words of the lengths that arithmetic has chosen, and adds lemmas against what stands in the way. The longer a
 * check has gone on, the dearer the means that it uses.
 */
final class WordFinder {
    private static final long MOST_CELLS = 8 * ShortModels.LONGEST_WORD;

    /** Lemmas about cells make no new words and settle most problems. Normal forms join in after this many rounds. */
    private static final int ROUNDS_BEFORE_NORMAL_FORMS = 12;

    /** Splits make new words, and with them every round is dearer. Begun sooner, they lost 2 in 40 random equations. */
    private static final int ROUNDS_BEFORE_SPLITS = 60;

    private static final int ROUNDS_BETWEEN_SPLITS = 4;

    /** The check of all languages waits this many times as long as it last took. */
    private static final int PAUSE_OF_LANGUAGES = 6;

    private static final Reason TOO_LONG =
            Reason.incomplete("a model would need a string or sequence longer than " + ShortModels.LONGEST_WORD);
    static final Reason STUCK = Reason.incomplete("no values were found for the strings and sequences");

    private final TheoryContext context;
    private final WordLemmas lemmas;
    private final Expressions expressions;

    /** Null unless the last call has found words. */
    @Nullable
    WordModel model;

    private long rounds;
    private long nextLanguageCheck;

    WordFinder(TheoryContext context, WordLemmas lemmas, Expressions expressions) {
        this.context = context;
        this.lemmas = lemmas;
        this.expressions = expressions;
    }

    void beginCheck() {
        rounds = 0;
        nextLanguageCheck = 0;
    }

    /** Sets the model, or adds lemmas and says what it means if there were none. */
    @Nullable
    Reason find(WordClasses classes) {
        long before = lemmas.count();
        boolean persistent = rounds++ >= ROUNDS_BEFORE_NORMAL_FORMS;
        if (persistent) {
            checkAllLanguages(classes);
        }
        CellGraph cells = fitsInMemory(classes) ? new CellGraph(classes) : null;
        MembershipSolver memberships = new MembershipSolver(context, classes, cells, lemmas, expressions);
        if (lemmas.count() > before || memberships.suggestLengths()) {
            return STUCK;
        }
        if (cells != null && !cells.hasClash()) {
            @Nullable CharSet[] allowed = memberships.fill(cells);
            if (allowed != null) {
                new QuantifiedReads(cells, lemmas).add();
                model = new WordModel(context, classes, cells, allowed, lemmas, expressions);
                return null;
            }
        }
        WordEquations equations = new WordEquations(classes, lemmas);
        memberships.checkLanguages();
        if (persistent || cells == null) {
            equations.examine(expressions);
        }
        if (cells == null) {
            return TOO_LONG;
        }
        if (cells.hasClash()) {
            new CellPaths(cells).refuteClashes(lemmas);
            if (persistent) {
                boolean maySplit = rounds >= ROUNDS_BEFORE_SPLITS && rounds % ROUNDS_BETWEEN_SPLITS == 0;
                equations.align(cells.connectedTo(cells.clashingClasses()), maySplit);
            }
        } else if (lemmas.count() == before) {
            memberships.refine(cells, persistent);
        }
        return STUCK;
    }

    private void checkAllLanguages(WordClasses classes) {
        long start = context.budget().spent();
        if (start >= nextLanguageCheck) {
            MembershipSolver.checkAllLanguages(context, classes, lemmas, expressions);
            long end = context.budget().spent();
            nextLanguageCheck = end + PAUSE_OF_LANGUAGES * (end - start + classes.all.size());
        }
    }

    private static boolean fitsInMemory(WordClasses classes) {
        long total = 0;
        for (WordClass word : classes.all) {
            total += word.length;
            if (total > MOST_CELLS || (word.length > ShortModels.LONGEST_WORD && word.literal() == null)) {
                return false;
            }
        }
        return true;
    }
}
