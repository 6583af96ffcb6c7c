package org.whittle.solver.engine.arith.coverings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.polynomials.FactorTable;
import org.whittle.solver.engine.arith.polynomials.NestedPolynomial;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * A system with its variables renumbered into one order. The eliminated ones come last, each with its equation as its
 * only condition. Integers are made whole by branching.
 */
final class OrderedSystem {
    /** Branching on unbounded integers need not end, and lemmas do better there. */
    private static final int MOST_BRANCHES = 64;

    private final FactorTable table;

    /** The place of each variable in the order. */
    private final int[] places;

    private final BitSet whole = new BitSet();
    private final List<SignCondition> conditions = new ArrayList<>();
    private int branches;

    /** The order lists the variables of the reduced system from the last to the first. */
    OrderedSystem(FactorTable table, ReducedSystem system, List<Integer> order, BitSet whole) {
        this.table = table;
        this.places = new int[1 + order.size() + system.definitions.size()];
        List<SignCondition> all = system.conditions();
        int place = places.length;
        for (ReducedSystem.Definition definition : system.definitions) {
            places[definition.variable()] = --place;
            all.add(definition.equation());
        }
        for (int variable : order) {
            places[variable] = --place;
        }
        for (int variable = 1; variable < places.length; variable++) {
            this.whole.set(places[variable], whole.get(variable));
        }
        for (SignCondition condition : all) {
            conditions.add(condition.on(table.ring.rename(condition.polynomial(), places)));
        }
    }

    /** The wishes are by the system's own numbers. */
    RealAnswer solve(@Nullable Rational[] wishes) {
        return solve(conditions, wishes);
    }

    /** Solves the conditions that follow from some of the premises. */
    RealAnswer solveOnly(BitSet premises) {
        List<SignCondition> kept = new ArrayList<>(conditions);
        kept.removeIf(condition ->
                !SignCondition.union(premises, condition.premises()).equals(premises));
        return solve(kept, new Rational[places.length]);
    }

    private RealAnswer solve(List<SignCondition> given, @Nullable Rational[] wishes) {
        @Nullable Rational[] placed = new Rational[places.length];
        for (int variable = 1; variable < places.length; variable++) {
            placed[places[variable]] = wishes[variable];
        }
        branches = 0;
        return search(given, placed);
    }

    private RealAnswer search(List<SignCondition> given, @Nullable Rational[] wishes) {
        CoveringSearch search = new CoveringSearch(table, given, wishes, whole);
        Obstruction obstruction = search.run();
        if (obstruction != null) {
            return new RealAnswer.Refutation(obstruction.premises);
        }
        for (int place = 1; place < places.length; place++) {
            if (whole.get(place) && !SimpleNumbers.isInteger(search.valueOf(place))) {
                return branch(given, wishes, place, search.valueOf(place).floor(0, table.ring.budget()));
            }
        }
        List<RealAlgebraic> values = new ArrayList<>();
        for (int place : places) {
            values.add(search.valueOf(place));
        }
        return new RealAnswer.Solution(values);
    }

    private RealAnswer branch(List<SignCondition> given, @Nullable Rational[] wishes, int place, BigInteger floor) {
        BitSet premises = new BitSet();
        boolean refuted = true;
        // The side of zero comes first.
        for (boolean above : new boolean[] {floor.signum() < 0, floor.signum() >= 0}) {
            if (++branches > MOST_BRANCHES) {
                return new RealAnswer.OnlyFractions();
            }
            NestedPolynomial bound = NestedPolynomial.of((above ? floor.add(BigInteger.ONE) : floor).negate());
            List<SignCondition> narrowed = new ArrayList<>(given);
            narrowed.add(new SignCondition(
                    NestedPolynomial.of(place, bound, NestedPolynomial.ONE),
                    SignCondition.ZERO | (above ? SignCondition.POSITIVE : SignCondition.NEGATIVE),
                    new BitSet()));
            RealAnswer answer = search(narrowed, wishes);
            if (answer instanceof RealAnswer.Refutation refutation) {
                premises.or(refutation.premises());
            } else if (answer instanceof RealAnswer.Solution) {
                return answer;
            } else {
                refuted = false;
            }
        }
        return refuted ? new RealAnswer.Refutation(premises) : new RealAnswer.OnlyFractions();
    }
}
