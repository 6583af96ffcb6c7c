package org.whittle.tactics.internal.bv.conversions;

import static org.whittle.tactics.TacticParameters.NIA2BV_MAX_BITS;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.List;
import org.whittle.conversion.Step;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.arith.bounds.KnownBounds;
import org.whittle.tactics.internal.choices.IntegerInterval;
import org.whittle.tactics.internal.goals.Connectives;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Assertion;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;

/**
 * Replaces each integer constant that the assertions confine by a word: {@code 0 <= x <= 9} gives
 * {@code x := ubv_to_int(w)} for four bits {@code w}. What is computed from such constants alone becomes a circuit: see
 * {@link IntegersAsWords}. No bound is guessed, so no solution is lost.
 */
public final class BoundedIntegersToWords extends NamedTactic {
    private static final String NAME = "nia2bv";
    private static final int PROPAGATION_ROUNDS = 4;

    public BoundedIntegersToWords() {
        super(NAME, "replaces integers with known bounds, and their arithmetic, by bit-vectors", NIA2BV_MAX_BITS);
    }

    @Override
    public Seq<String> aliases() {
        return Array.of("nla2bv");
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        if (!input.uses(Feature.INTEGERS)) {
            return skip(input, "there are no integers");
        }
        Goal goal = input.simplified();
        List<Term> subterms = GoalSubterms.using(Feature.INTEGERS, goal).bottomUp();
        KnownBounds known = new KnownBounds(goal.budget());
        for (int i = 0; i < goal.size(); i++) {
            known.assume(goal.formula(i), goal.assertion(i).dependencies());
        }
        subterms.forEach(known::consider);
        known.propagate(PROPAGATION_ROUNDS);
        Dependencies conflict = known.conflict();
        if (conflict != null) {
            return TacticResult.unsat(goal, conflict);
        }
        Derivation next = goal.derive();
        Replacer replacer = new Replacer(goal.budget());
        for (Term term : subterms) {
            IntegerInterval range =
                    term.sort() == Sort.INT && Connectives.isFree(term, goal) ? known.intervalOf(term) : null;
            if (range != null && range.width() <= values.get(NIA2BV_MAX_BITS)) {
                replaceByWord(term, range, next, replacer);
                goal.count(NAME + ".replaced", 1);
            }
        }
        if (replacer.isEmpty()) {
            return skip(goal, "no integer has bounds on both sides");
        }
        IntegersAsWords words = IntegersAsWords.wherePossible(goal.budget());
        for (int i = 0; i < goal.size(); i++) {
            Assertion replaced = replacer.replaceIn(goal.assertion(i), NAME);
            next.addSimplified(replaced.derive(NAME, words.transform(replaced.formula())));
        }
        return next.build();
    }

    static void replaceByWord(Term constant, IntegerInterval range, Derivation next, Replacer replacer) {
        Term word = next.fresh("word", BitVectors.intToBitVec(range.width(), constant));
        Term value = range.isSigned() ? BitVectors.signedToInt(word) : BitVectors.unsignedToInt(word);
        next.record(Step.equal((Symbol) constant.operator(), value, range.reasons()));
        replacer.put(constant, value, range.reasons());
    }
}
