package org.whittle.solver.engine.arith.coverings;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.polynomials.Subresultants;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.tactics.internal.arith.samples.SimpleNumbers;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * A system with its variables renumbered into one order. The eliminated ones come last, each with its equation as its
 * only condition. Integers are made whole by branching.
 */
final class OrderedSystem {
    /** Branching on unbounded integers need not end, and lemmas do better there. */
    private static final int MOST_BRANCHES = 64;

    /** Before like terms are collected. */
    private static final int MOST_RESULTANT_TERMS = 20_000;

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
        for (int variable = places.length - 1; variable > 1; variable--) {
            addResultants(variable);
        }
    }

    /** Two equations on one variable give one on those below, which spares the search from guessing their values. */
    private void addResultants(int variable) {
        table.ring.budget().spend(conditions.size() / 4);
        List<SignCondition> equations = conditions.stream()
                .filter(it -> it.isEquation() && it.polynomial().variable == variable)
                .toList();
        SignCondition simplest = equations.stream()
                .reduce((left, right) -> right.polynomial().isSimplerThan(left.polynomial()) ? right : left)
                .orElse(null);
        for (SignCondition other : equations) {
            NestedPolynomial first = Objects.requireNonNull(simplest).polynomial();
            NestedPolynomial second = other.polynomial();
            double terms = Math.pow(first.size, second.degree()) * Math.pow(second.size, first.degree());
            if (!first.equals(second) && terms <= MOST_RESULTANT_TERMS) {
                NestedPolynomial resultant = Subresultants.resultant(table.ring, first, second);
                if (!resultant.isConstant()) {
                    conditions.add(new SignCondition(
                            squareFree(resultant),
                            SignCondition.ZERO,
                            SignCondition.union(simplest.premises(), other.premises())));
                }
            }
        }
    }

    private NestedPolynomial squareFree(NestedPolynomial polynomial) {
        NestedPolynomial product = NestedPolynomial.ONE;
        for (FactorTable.Factor factor : table.factorsOf(polynomial)) {
            product = table.ring.multiply(product, factor.polynomial());
        }
        return product;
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
