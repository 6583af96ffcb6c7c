package org.whittle.tactics.internal.arith;

import static org.whittle.tactics.TacticParameters.PROPAGATE_BOUNDS_MAX_ROUNDS;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.tactics.internal.arith.bounds.KnownBounds;
import org.whittle.tactics.internal.arith.bounds.TermRange;
import org.whittle.tactics.internal.choices.ChoiceAnalysis;
import org.whittle.tactics.internal.goals.GoalSubterms;
import org.whittle.tactics.internal.goals.Replacer;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Propagates the asserted bounds through sums and products, and decides the atoms that they settle: with {@code 0 < x
 * < 5}, the clause {@code x > 9 or y < 0} becomes {@code y < 0}. Bounds go through {@code ite} by a {@link ChoiceAnalysis}.
 *
 * <p>The goal stays equivalent because nothing that a bound was derived from changes: the tightest asserted bounds are
 * kept as they are. Only a weaker bound on the same term goes.
 */
public final class PropagateBounds extends NamedTactic {
    private static final String NAME = "propagate-bounds";

    public PropagateBounds() {
        super(
                NAME,
                "propagates arithmetic bounds, and decides the atoms that they settle",
                PROPAGATE_BOUNDS_MAX_ROUNDS);
    }

    @Override
    public Seq<String> aliases() {
        return Array.of("propagate-ineqs");
    }

    @Override
    protected TacticResult run(Goal input, Parameters values) {
        if (!input.uses(Feature.INTEGERS) && !input.uses(Feature.REALS)) {
            return skip(input, "there is no arithmetic");
        }
        Goal goal = input.simplified();
        KnownBounds known = new KnownBounds(goal.budget());
        List<TermRange> ranges = new ArrayList<>();
        BitSet isBound = new BitSet();
        IntList positions = new IntList();
        for (int i = 0; i < goal.size(); i++) {
            TermRange range = TermRange.of(goal.formula(i), goal.assertion(i).dependencies());
            if (range != null) {
                known.assume(range);
                ranges.add(range);
                positions.add(i);
                isBound.set(i);
            }
        }
        List<Term> subterms = GoalSubterms.of(goal).bottomUp();
        subterms.forEach(known::consider);
        if (ranges.isEmpty() && !known.hasProducts() && !goal.uses(Feature.TERM_ITE)) {
            return skip(goal, "no bound is asserted");
        }
        BitSet weaker = new BitSet();
        for (int i = 0; i < ranges.size(); i++) {
            weaker.set(positions.get(i), !known.isTightest(ranges.get(i)));
        }
        known.propagate(values.get(PROPAGATE_BOUNDS_MAX_ROUNDS));
        Dependencies conflict = known.conflict();
        return conflict != null ? TacticResult.unsat(goal, conflict) : rebuild(goal, subterms, known, isBound, weaker);
    }

    private static Goal rebuild(Goal goal, List<Term> subterms, KnownBounds known, BitSet isBound, BitSet weaker) {
        ChoiceAnalysis choices = new ChoiceAnalysis(goal);
        choices.assume(isBound);
        Replacer replacer = new Replacer(goal.budget());
        for (Term term : subterms) {
            KnownBounds.Fixed truth = term.is(CoreOp.NOT) ? null : known.decide(term);
            if (truth != null) {
                replacer.put(term, truth.value(), truth.dependencies());
            } else if (term.sort().isBool() && term.uses(Feature.TERM_ITE) && !term.is(CoreOp.NOT)) {
                decideOverChoices(term, choices, replacer);
            }
        }
        Derivation next = goal.derive();
        for (int i = weaker.nextClearBit(0); i < goal.size(); i = weaker.nextClearBit(i + 1)) {
            Assertion assertion = goal.assertion(i);
            Dependencies refuted =
                    isBound.get(i) && goal.formula(i).uses(Feature.TERM_ITE) ? choices.refute(goal.formula(i)) : null;
            if (refuted != null) {
                next.add(assertion.derive(NAME, Terms.FALSE, refuted));
            }
            next.addSimplified(isBound.get(i) ? assertion : replacer.replaceIn(assertion, NAME));
        }
        for (KnownBounds.Fixed fixed : known.fixedTerms()) {
            next.addSimplified(Assertion.lemma(NAME, Terms.TRUE)
                    .derive(NAME, Terms.eq(fixed.term(), fixed.value()), fixed.dependencies()));
        }
        goal.count("propagate-bounds.dropped", weaker.cardinality());
        return next.build();
    }

    private static void decideOverChoices(Term atom, ChoiceAnalysis choices, Replacer replacer) {
        for (Term literal : List.of(atom, Terms.not(atom))) {
            Dependencies reasons = choices.refute(literal);
            if (reasons != null) {
                replacer.put(atom, Terms.bool(literal != atom), reasons);
                return;
            }
        }
    }
}
