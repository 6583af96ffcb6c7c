package org.whittle.solver.engine.arith.nonlinear;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arith.RationalInterval;

/**
 * Splits cases on integer factors, each kept near zero in a domain that widens, with interval propagation after each
 * split. Once all factors have values the rest is linear. If the atoms confine the factors by themselves, and
 * propagation refutes every case, that refutes the atoms.
 */
final class DomainSearch {
    private static final Rational TWO = Rational.of(2);

    private final ProductRound round;
    private final Budget share;
    private final IntList positions;
    private final IntervalNetwork network;
    private final IntList factors = new IntList();
    private final Set<SimplexVariable> factorSet = new HashSet<>();

    /** Whether some case was given up without being refuted. */
    private boolean hasGaps;

    /** The atoms that have refuted some case. Blaming all would have the core try each combination of the others. */
    private final BitSet blamed = new BitSet();

    DomainSearch(ProductRound round, Budget share) {
        this.round = round;
        this.share = share;
        this.positions = round.graph().connected();
        this.network = new IntervalNetwork(round, positions);
        for (SimplexVariable unknown : network.unknowns) {
            if (round.monomials.definitionOf(unknown) != null) {
                factorSet.addAll(round.monomials.powersOf(unknown).unknowns());
            }
        }
        for (int i = 0; i < network.unknowns.size(); i++) {
            if (factorSet.contains(network.unknowns.get(i))) {
                factors.add(i);
            }
        }
    }

    /** A model, or null. In that case it may have added a conflict. */
    @Nullable
    ArithmeticPoint run() {
        if (!factorSet.stream().allMatch(factor -> factor.integer)) {
            return null;
        }
        IntervalBox root = network.rootBox();
        boolean isCut = root.conflict == null;
        for (Rational reach = Rational.ONE; isCut && !share.isExhausted(); reach = reach.multiply(TWO)) {
            IntervalBox box = new IntervalBox(root, false);
            isCut = false;
            hasGaps = false;
            for (int i = 0; i < factors.size(); i++) {
                RationalInterval interval = root.get(factors.get(i));
                Rational centre = nearestZero(interval);
                RationalInterval domain = RationalInterval.closed(centre.subtract(reach), centre.add(reach));
                isCut |= !domain.intersection(interval).equals(interval);
                network.restrict(box, factors.get(i), domain);
            }
            ArithmeticPoint model = search(isCut ? box : new IntervalBox(root, true));
            if (model != null || RationalInterval.bitsOf(reach) > IntervalBox.MOST_BITS / 2) {
                return model;
            }
        }
        if (!isCut && !hasGaps && !share.isExhausted()) {
            round.refute(NonlinearInferences.CASES, root.conflict != null ? root.conflict : blamed);
        }
        return null;
    }

    private static Rational nearestZero(RationalInterval interval) {
        return interval.contains(Rational.ZERO)
                ? Rational.ZERO
                : interval.end(interval.low().value().signum() < 0).value();
    }

    private @Nullable ArithmeticPoint search(IntervalBox whole) {
        Deque<IntervalBox> open = new ArrayDeque<>();
        keepUnlessRefuted(whole, open);
        while (!open.isEmpty() && !share.isExhausted()) {
            IntervalBox box = open.pop();
            int narrowest = narrowestFactor(box);
            if (narrowest < 0) {
                ArithmeticPoint model = solveRest(box);
                if (model != null) {
                    return model;
                }
                hasGaps = true;
            } else if (box.get(narrowest).isBounded()) {
                split(box, narrowest, open);
            } else {
                hasGaps = true;
            }
        }
        return null;
    }

    private int narrowestFactor(IntervalBox box) {
        share.charge(2 + factors.size() / 2 + network.unknowns.size() / 16);
        int best = -1;
        Rational least = Rational.ZERO;
        for (int i = 0; i < factors.size(); i++) {
            RationalInterval interval = box.get(factors.get(i));
            Rational width = interval.high().value().subtract(interval.low().value());
            if (!interval.isPoint() && (best < 0 || width.compareTo(least) < 0)) {
                best = factors.get(i);
                least = width;
            }
        }
        return best;
    }

    private void split(IntervalBox box, int factor, Deque<IntervalBox> open) {
        Rational low = box.get(factor).low().value();
        Rational high = box.get(factor).high().value();
        Rational middle = low.add(high).divide(TWO).floor();
        RationalInterval lower = RationalInterval.closed(low, middle);
        RationalInterval upper = RationalInterval.closed(middle.add(Rational.ONE), high);
        // The half that is nearer to zero goes on top.
        for (RationalInterval half : middle.signum() < 0 ? List.of(lower, upper) : List.of(upper, lower)) {
            IntervalBox part = new IntervalBox(box, true);
            network.restrict(part, factor, half);
            keepUnlessRefuted(part, open);
        }
    }

    private void keepUnlessRefuted(IntervalBox box, Deque<IntervalBox> open) {
        if (network.propagate(box)) {
            open.push(box);
        } else {
            blamed.or(Objects.requireNonNull(box.conflict));
        }
    }

    private @Nullable ArithmeticPoint solveRest(IntervalBox box) {
        ArithmeticPoint start = round.point.copy();
        for (int i = 0; i < factors.size(); i++) {
            start.set(
                    network.unknowns.get(factors.get(i)),
                    box.get(factors.get(i)).low().value());
        }
        return new LinearRemainder(round, share, start, factorSet::contains).solve(positions);
    }
}
