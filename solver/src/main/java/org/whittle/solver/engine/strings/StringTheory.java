package org.whittle.solver.engine.strings;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.combination.StructureTheory;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.strings.cells.CellGraph;
import org.whittle.solver.engine.strings.equations.WordEquations;
import org.whittle.solver.engine.strings.membership.MembershipSolver;
import org.whittle.solver.engine.strings.operators.LengthAxioms;
import org.whittle.solver.engine.strings.operators.NumberConversions;
import org.whittle.solver.engine.strings.words.Expressions;
import org.whittle.solver.engine.strings.words.WordClasses;
import org.whittle.solver.engine.strings.words.WordFormulas;
import org.whittle.solver.engine.strings.words.WordGuesses;
import org.whittle.solver.engine.strings.words.WordLemmas;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Reason;
import org.whittle.terms.Strings;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.regex.Regex;
import org.whittle.terms.internal.regex.RegexLimitException;
import org.whittle.terms.internal.strings.StringOp;
import org.whittle.terms.internal.strings.WordTerms;
import org.whittle.terms.internal.theory.Domains;
import org.whittle.terms.model.Value;

/**
 * Strings and sequences. During search, congruence closure has their equalities and arithmetic their lengths. A final
 * check builds words of the chosen lengths, and adds lemmas only against what stands in the way:
 *
 * <ol>
 *   <li>a word that is longer than it need be ({@link ShortModels});
 *   <li>a cell with two contents ({@link CellGraph}), which also sets the {@link WordEquations} going;
 *   <li>a language that has no word for its cells ({@link MembershipSolver});
 *   <li>an application or a disequality that the finished words break ({@link OperatorCheck}).
 * </ol>
 *
 * <p>The last step evaluates every relevant application, so an assignment that it accepts has a model.
 */
public final class StringTheory implements StructureTheory {
    private static final Reason TOO_MANY_STATES = Reason.incomplete("a regular expression has too many states");

    /** The terms of failing assertions may get new lemmas for ever, so those that lemmas brought in have their turn too. */
    private static final int ROUNDS_BETWEEN_FULL_REPAIRS = 5;

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final WordLemmas lemmas;
    private final LengthAxioms lengths;
    private final Expressions expressions;
    private final ShortModels shortModels;
    private final NumberConversions conversions;
    private final InputCheck inputs;
    private final WordGuesses guesses;
    private final WordFinder finder;

    private long rounds;

    public StringTheory(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.guesses = new WordGuesses(context);
        this.lemmas = new WordLemmas(context, candidate.equality(), guesses);
        this.lengths = new LengthAxioms(context);
        this.expressions = new Expressions(context);
        this.inputs = new InputCheck(context);
        this.finder = new WordFinder(context, lemmas, expressions);
        this.shortModels = new ShortModels(context);
        this.conversions = new NumberConversions(context, lemmas);
    }

    @Override
    public @Nullable Term expansion(Term atom) {
        return atom.is(StringOp.IS_DIGIT) ? WordFormulas.between('0', Strings.toCode(atom.argument(0)), '9') : null;
    }

    @Override
    public boolean isCongruent(Term application) {
        return !application.is(StringOp.IS_DIGIT);
    }

    @Override
    public void termAdded(Term term) {
        if (WordTerms.isWord(term.sort())) {
            shortModels.prepare();
        }
        if (term.family() instanceof StringOp || WordTerms.isWord(term.sort())) {
            lengths.define(term);
        }
        if (term.is(StringOp.IN_REGEX)) {
            boundLength(term);
        }
    }

    private void boundLength(Term membership) {
        Regex language;
        try {
            language = expressions.languageOf(membership.argument(1));
        } catch (Expressions.Paused | RegexLimitException unfinished) {
            // The final check finds the bounds too.
            return;
        }
        if (language != null) {
            lengths.bound(membership, language);
        }
    }

    @Override
    public void beginCheck() {
        finder.beginCheck();
        guesses.beginCheck();
        lemmas.forgetWishes();
    }

    @Override
    public int nextDecision() {
        int guard = guesses.nextDecision();
        guard = guard != SatLiterals.NONE ? guard : shortModels.nextDecision();
        return guard != SatLiterals.NONE ? guard : lemmas.nextWish();
    }

    /** The other atoms of this theory guard lemmas, and are false unless they must be true. */
    @Override
    public int choosePhase(int literal) {
        boolean isWanted = shortModels.isGuard(literal) || guesses.isOpen(literal);
        return SatLiterals.negateIf(!isWanted, SatLiterals.positive(SatLiterals.variable(literal)));
    }

    @Override
    public boolean isExtensional() {
        return true;
    }

    @Override
    public boolean prefersSmallNumbers() {
        return true;
    }

    @Override
    public boolean isKey(Term application, int position) {
        return position == 0 && isFunctionOfValues(application);
    }

    /** Only a read outside its word is chosen freely. */
    @Override
    public boolean isFunctionOfValues(Term application) {
        if (!application.is(StringOp.NTH)) {
            return false;
        }
        BigInteger position = WordClasses.integer(candidate, application.argument(1));
        BigInteger length = WordClasses.integer(candidate, WordFormulas.length(application.argument(0)));
        return position.signum() < 0 || position.compareTo(length) >= 0;
    }

    @Override
    public @Nullable Symbol implicitFunction(int application, IntFunction<Value> valueOfNode) {
        Term term = candidate.nodes().term(application);
        return isFunctionOfValues(term) ? StringOp.NTH.implicitFunction(term) : null;
    }

    @Override
    public boolean checkCandidate() {
        rounds++;
        finder.model = null;
        WordClasses classes = new WordClasses(context, candidate);
        if (!guesses.accept() || !shortModels.accept(classes)) {
            return false;
        }
        long before = lemmas.count();
        return settle(finder.find(classes), before);
    }

    @Override
    public boolean finalCheck(CheckEffort effort) {
        long before = lemmas.count();
        try {
            if (effort == CheckEffort.INSTANTIATION && finder.model != null) {
                return settle(
                        finder.model.check(conversions, inputs, rounds % ROUNDS_BETWEEN_FULL_REPAIRS == 0)
                                ? null
                                : WordFinder.STUCK,
                        before);
            }
            return StructureTheory.super.finalCheck(effort);
        } catch (Expressions.Paused paused) {
            return false;
        } catch (RegexLimitException tooLarge) {
            finder.model = null;
            return settle(TOO_MANY_STATES, before);
        }
    }

    /** The verdict of a step. One that has met an obstacle and has no lemma against it gives up. */
    private boolean settle(@Nullable Reason obstacle, long lemmasBefore) {
        if (lemmas.count() > lemmasBefore) {
            return false;
        }
        if (obstacle != null) {
            context.giveUp(obstacle);
        }
        return true;
    }

    @Override
    public void parts(int root, IntList into) {
        if (finder.model != null) {
            finder.model.parts(root, into);
        }
    }

    @Override
    public Value build(int root, IntFunction<Value> valueOfPart) {
        Value value = finder.model == null ? null : finder.model.valueOf(root, valueOfPart);
        Term term = candidate.nodes().term(root);
        return value != null
                ? value
                : term.isValue() ? (Value) term.operator() : Domains.largest().valueAt(term.sort(), 0);
    }

    @Override
    public boolean separate(int left, int right) {
        return finder.model != null
                && finder.model.separate(
                        candidate.nodes().term(left), candidate.nodes().term(right));
    }

    @Override
    public void report(Counters counters) {
        counters.add("strings.rounds", rounds);
    }
}
