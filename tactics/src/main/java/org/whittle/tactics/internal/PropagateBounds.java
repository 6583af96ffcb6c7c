package org.whittle.tactics.internal;

import static org.whittle.tactics.TacticParameters.PROPAGATE_BOUNDS_MAX_ROUNDS;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.rewriter.internal.LinearForm;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.NamedTactic;
import org.whittle.tactics.Parameters;
import org.whittle.tactics.TacticResult;
import org.whittle.terms.Assertion;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arith.ArithOp;
import org.whittle.terms.internal.core.CoreOp;

/**
 * Propagates the asserted bounds through linear inequalities, and decides the atoms that they settle: with {@code 0 < x
 * < 5}, the clause {@code x > 9 or y < 0} becomes {@code y < 0}.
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
        Intervals intervals = new Intervals(goal.budget());
        List<Range> ranges = new ArrayList<>();
        BitSet isBound = new BitSet();
        IntList positions = new IntList();
        for (int i = 0; i < goal.size(); i++) {
            Range range = Range.of(goal.formula(i), goal.assertion(i).dependencies());
            if (range != null) {
                intervals.tighten(range.term(), true, range.upper());
                intervals.tighten(range.term(), false, range.lower());
                ranges.add(range);
                positions.add(i);
                isBound.set(i);
            }
        }
        if (ranges.isEmpty()) {
            return skip(goal, "no bound is asserted");
        }
        BitSet weaker = new BitSet();
        for (int i = 0; i < ranges.size(); i++) {
            weaker.set(positions.get(i), !isTightest(ranges.get(i), intervals));
        }
        propagate(ranges, intervals, values.get(PROPAGATE_BOUNDS_MAX_ROUNDS));
        Dependencies conflict = intervals.conflict();
        return conflict != null ? TacticResult.unsat(goal, conflict) : rebuild(goal, intervals, isBound, weaker);
    }

    private static boolean isTightest(Range range, Intervals intervals) {
        return (range.upper() != null && range.upper() == intervals.get(range.term(), true))
                || (range.lower() != null && range.lower() == intervals.get(range.term(), false));
    }

    private static void propagate(List<Range> ranges, Intervals intervals, int rounds) {
        List<Range> rows = new ArrayList<>();
        List<LinearForm> sums = new ArrayList<>();
        for (Range range : ranges) {
            if (range.term().is(ArithOp.ADD)) {
                rows.add(range);
                sums.add(LinearForm.of(range.term()));
            }
        }
        boolean tightened = true;
        for (int round = 0; round < rounds && tightened && intervals.conflict() == null; round++) {
            tightened = false;
            for (int i = 0; i < 2 * rows.size(); i++) {
                boolean upper = i % 2 == 0;
                Bound bound = rows.get(i / 2).side(upper);
                tightened |= bound != null && intervals.propagate(sums.get(i / 2), upper, bound);
            }
        }
    }

    private static Goal rebuild(Goal goal, Intervals intervals, BitSet isBound, BitSet weaker) {
        Replacer replacer = new Replacer(goal.budget());
        for (Term term : Subterms.of(goal).bottomUp()) {
            decide(term, intervals, replacer);
        }
        Derivation next = goal.derive();
        for (int i = weaker.nextClearBit(0); i < goal.size(); i = weaker.nextClearBit(i + 1)) {
            next.addSimplified(isBound.get(i) ? goal.assertion(i) : replacer.replaceIn(goal.assertion(i), NAME));
        }
        for (int i = 0; i < intervals.boundedAbove().size(); i++) {
            addIfFixed(intervals.boundedAbove().termAt(i), intervals, next);
        }
        goal.count("propagate-bounds.dropped", weaker.cardinality());
        return next.build();
    }

    private static void decide(Term atom, Intervals intervals, Replacer replacer) {
        Range claim = atom.is(CoreOp.NOT) ? null : Range.of(atom, Dependencies.NONE);
        if (claim == null) {
            return;
        }
        Bound upper = intervals.best(claim.term(), true);
        Bound lower = intervals.best(claim.term(), false);
        if (upper != null && contradict(upper, claim.lower())) {
            replacer.put(atom, Terms.FALSE, upper.dependencies());
        } else if (lower != null && contradict(lower, claim.upper())) {
            replacer.put(atom, Terms.FALSE, lower.dependencies());
        } else {
            Dependencies above = implies(upper, claim.upper());
            Dependencies below = implies(lower, claim.lower());
            if (above != null && below != null) {
                replacer.put(atom, Terms.TRUE, above.join(below));
            }
        }
    }

    private static boolean contradict(Bound known, @Nullable Bound opposite) {
        return opposite != null && known.plus(opposite).excludesZero();
    }

    /** What it takes for the known bound to imply the claimed one; null if it does not. */
    private static @Nullable Dependencies implies(@Nullable Bound known, @Nullable Bound claimed) {
        if (claimed == null) {
            return Dependencies.NONE;
        }
        return known == null || claimed.isTighterThan(known) ? null : known.dependencies();
    }

    private static void addIfFixed(Term term, Intervals intervals, Derivation next) {
        Bound upper = intervals.get(term, true);
        Bound lower = intervals.get(term, false);
        if (upper != null && lower != null && upper.limit().equals(lower.limit().negate())) {
            Term equation = Terms.eq(term, Terms.number(upper.limit(), term.sort()));
            next.addSimplified(Assertion.lemma(NAME, Terms.TRUE)
                    .derive(NAME, equation, upper.dependencies().join(lower.dependencies())));
        }
    }
}
