package org.whittle.tactics.internal.bv.conversions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.choices.ChoiceAnalysis;
import org.whittle.tactics.internal.choices.IntegerInterval;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Assertion;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.TermSet;
import org.whittle.terms.internal.Traversal;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.bv.BitVectorOp;
import org.whittle.terms.model.NumberValue;

/**
 * Takes a goal that converts integers to words into one theory, since the engine's bridge between the two is far slower
 * than either.
 *
 * <p>If the converted words are only added, scaled and compared, they become integers: see {@link WordsAsIntegers}.
 * Otherwise their bits matter, and each converted integer with bounds becomes a word as narrow as those allow. With
 * {@code 0 <= k <= 100}, that is {@code k := ubv_to_int(w)} for seven bits {@code w}: see {@link IntegersAsWords}. An
 * integer that cannot be replaced is at least converted at that width, and extended.
 *
 * <p>Bounds come from the asserted literals that have no words, and these stay.
 */
public final class ResolveConversions extends NamedTactic {
    private static final String NAME = "resolve-conversions";

    /** An integer with a wider range is no easier as a word. */
    private static final int WIDEST = 64;

    public ResolveConversions() {
        super(NAME, "moves bounded integers that are converted into bit-vectors, or the conversions into integers");
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        if (!input.uses(Feature.INTEGERS) || !input.uses(Feature.BIT_VECTORS)) {
            return skip(input, "integers and bit-vectors do not meet");
        }
        Goal goal = input.simplified();
        List<Term> conversions = conversionsIn(goal);
        if (conversions.isEmpty()) {
            return skip(goal, "no integer is converted");
        }
        WordsAsIntegers integers = new WordsAsIntegers(goal.budget());
        Derivation next = goal.derive();
        for (int i = 0; i < goal.size(); i++) {
            next.addSimplified(goal.assertion(i).derive(NAME, integers.transform(goal.formula(i))));
        }
        Goal translated = next.build();
        if (conversionsIn(translated).isEmpty()) {
            goal.count(NAME + ".to-integers", conversions.size());
            return withoutWrapping(translated);
        }
        return toWords(goal, conversions);
    }

    private static List<Term> conversionsIn(Goal goal) {
        List<Term> conversions = new ArrayList<>();
        for (Term term : GoalSubterms.using(Feature.BIT_VECTORS, goal).bottomUp()) {
            if (term.is(BitVectorOp.INT_TO_BV) && term.looseVariables() == 0) {
                conversions.add(term);
            }
        }
        return conversions;
    }

    /** Drops each remainder whose dividend the bounds keep within one multiple of the modulus. */
    private static Goal withoutWrapping(Goal goal) {
        List<Term> remainders = new ArrayList<>();
        TermSet holders = new TermSet();
        for (Term term : GoalSubterms.using(Feature.INTEGERS, goal).bottomUp()) {
            boolean holds = term.is(ArithOp.MOD) && term.argument(1).isValue();
            if (holds) {
                remainders.add(term);
            }
            for (int i = 0; i < term.arity(); i++) {
                holds |= holders.contains(term.argument(i));
            }
            if (holds) {
                holders.add(term);
            }
        }
        BitSet premises = new BitSet();
        for (int i = 0; i < goal.size(); i++) {
            premises.set(i, !holders.contains(goal.formula(i)));
        }
        ChoiceAnalysis analysis = new ChoiceAnalysis(goal);
        analysis.assume(premises);
        Replacer replacer = new Replacer(goal.budget());
        for (Term remainder : remainders) {
            IntegerInterval range = analysis.intervalOf(remainder.argument(0));
            Rational modulus = ((NumberValue) remainder.argument(1).operator()).rational();
            Rational turns = range == null || modulus.signum() <= 0 ? null : range.quotient(modulus);
            if (range != null && turns != null) {
                Term offset = Terms.number(turns.multiply(modulus), Sort.INT);
                replacer.put(remainder, Terms.sub(remainder.argument(0), offset), range.reasons());
            }
        }
        Derivation next = goal.derive();
        for (int i = 0; i < goal.size(); i++) {
            next.addSimplified(replacer.replaceIn(goal.assertion(i), NAME));
        }
        return next.build();
    }

    private static Goal toWords(Goal goal, List<Term> conversions) {
        BitSet premises = new BitSet();
        for (int i = 0; i < goal.size(); i++) {
            premises.set(i, !goal.formula(i).uses(Feature.BIT_VECTORS));
        }
        ChoiceAnalysis analysis = new ChoiceAnalysis(goal);
        analysis.assume(premises);
        Derivation next = goal.derive();
        Replacer replacer = new Replacer(goal.budget());
        TermSet stuck = new TermSet();
        for (Term integer : convertedTerms(conversions, goal.budget())) {
            IntegerInterval range = Connectives.isFree(integer, goal) ? analysis.intervalOf(integer) : null;
            if (range != null && range.width() <= WIDEST) {
                BoundedIntegersToWords.replaceByWord(integer, range, next, replacer);
            } else if (!IntegersAsWords.translates(integer) || hasArgumentIn(stuck, integer)) {
                stuck.add(integer);
            }
        }
        for (Term conversion : conversions) {
            Term integer = conversion.argument(0);
            IntegerInterval range = stuck.contains(integer) ? analysis.intervalOf(integer) : null;
            int spare = range == null ? 0 : conversion.sort().width() - range.width();
            if (range != null && spare > 0) {
                Term narrow = BitVectors.intToBitVec(range.width(), integer);
                Term extended =
                        range.isSigned() ? BitVectors.signExtend(spare, narrow) : BitVectors.zeroExtend(spare, narrow);
                replacer.put(conversion, extended, range.reasons());
            }
        }
        if (replacer.isEmpty()) {
            return goal.skipped(NAME, "no converted integer has bounds that narrow it");
        }
        IntegersAsWords words = IntegersAsWords.whereFaster(goal.budget());
        for (int i = 0; i < goal.size(); i++) {
            Assertion replaced = replacer.replaceIn(goal.assertion(i), NAME);
            next.addSimplified(replaced.derive(NAME, words.transform(replaced.formula())));
        }
        goal.count(NAME + ".to-words", conversions.size());
        return next.build();
    }

    /** The integers that are converted, and those that they are computed from, each after its arguments. */
    private static List<Term> convertedTerms(List<Term> conversions, Budget budget) {
        TermSet seen = new TermSet();
        List<Term> found = new ArrayList<>();
        Traversal walker = new Traversal(budget) {
            @Override
            protected boolean enter(Term term) {
                return term.sort() == Sort.INT && seen.add(term);
            }

            @Override
            protected @Nullable Term child(Term term, int position) {
                return IntegersAsWords.translates(term) ? super.child(term, position) : null;
            }

            @Override
            protected void leave(Term term) {
                found.add(term);
            }
        };
        for (Term conversion : conversions) {
            walker.walk(conversion.argument(0));
        }
        return found;
    }

    private static boolean hasArgumentIn(TermSet terms, Term term) {
        for (int i = 0; i < term.arity(); i++) {
            if (terms.contains(term.argument(i))) {
                return true;
            }
        }
        return false;
    }
}
