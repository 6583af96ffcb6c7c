package org.whittle.solver.proof.arith;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.arith.MonomialSum;
import org.whittle.proofs.internal.arith.SumRelation;
import org.whittle.terms.Rational;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/**
 * Solves equations over the integers, by changing the unknowns as Euclid's algorithm does. If they have no solution, some
 * whole form of the unknowns is a fraction wherever they hold, and a split on it leaves none of those points.
 */
final class LatticeSplit {
    /** The key under which a row has its constant. */
    private static final List<Term> CONSTANT = List.of();

    private final List<Map<List<Term>, Rational>> rows = new ArrayList<>();

    /** What each changed unknown now stands for. */
    private final Map<List<Term>, Map<List<Term>, Rational>> forms = new HashMap<>();

    private LatticeSplit() {}

    /** The atom that a whole form is at most some integer; null if the sums can all be zero. */
    static @Nullable Term of(List<MonomialSum> zeros) {
        LatticeSplit lattice = new LatticeSplit();
        for (MonomialSum sum : zeros) {
            Map<List<Term>, Rational> row = sum.unknowns();
            if (!sum.constant().isZero()) {
                row.put(CONSTANT, sum.constant());
            }
            lattice.rows.add(row);
        }
        while (!lattice.rows.isEmpty()) {
            Term split = lattice.solveFirst();
            if (split != null) {
                return split;
            }
        }
        return null;
    }

    private @Nullable Term solveFirst() {
        Map<List<Term>, Rational> row = rows.get(0);
        List<Term> pivot = row.keySet().stream()
                .filter(unknown -> !SumRelation.isInteger(unknown))
                .findFirst()
                .orElse(null);
        if (pivot == null) {
            pivot = reduceToOne(row);
            Rational value = pivot == null
                    ? Rational.ZERO
                    : row.getOrDefault(CONSTANT, Rational.ZERO)
                            .divide(coefficient(row, pivot))
                            .negate();
            if (pivot != null && !value.isInteger()) {
                return atMost(formOf(pivot), value.floor());
            }
        }
        rows.remove(0);
        for (Map<List<Term>, Rational> other : rows) {
            if (pivot != null && other.containsKey(pivot)) {
                FarkasSearch.addTo(
                        other,
                        row,
                        coefficient(other, pivot)
                                .divide(coefficient(row, pivot))
                                .negate());
            }
        }
        return null;
    }

    /** Changes the unknowns until the row has only one, which is returned; null if it has none. */
    private @Nullable List<Term> reduceToOne(Map<List<Term>, Rational> row) {
        while (true) {
            List<List<Term>> unknowns = row.keySet().stream()
                    .filter(unknown -> !unknown.isEmpty())
                    .sorted(Comparator.comparing(
                            unknown -> coefficient(row, unknown).abs()))
                    .toList();
            if (unknowns.size() <= 1) {
                return unknowns.isEmpty() ? null : unknowns.get(0);
            }
            List<Term> least = unknowns.get(0);
            for (List<Term> other : unknowns.subList(1, unknowns.size())) {
                Rational quotient = coefficient(row, other)
                        .divide(coefficient(row, least))
                        .add(Rational.of(1, 2))
                        .floor();
                FarkasSearch.addTo(formOf(least), formOf(other), quotient);
                for (Map<List<Term>, Rational> each : rows) {
                    if (each.containsKey(least)) {
                        FarkasSearch.addTo(each, Map.of(other, coefficient(each, least)), quotient.negate());
                    }
                }
            }
        }
    }

    private static Rational coefficient(Map<List<Term>, Rational> row, List<Term> unknown) {
        return row.getOrDefault(unknown, Rational.ZERO);
    }

    private Map<List<Term>, Rational> formOf(List<Term> unknown) {
        return forms.computeIfAbsent(unknown, own -> new LinkedHashMap<>(Map.of(own, Rational.ONE)));
    }

    static Term atMost(Map<List<Term>, Rational> form, Rational limit) {
        List<Term> summands = new ArrayList<>();
        form.forEach((monomial, coefficient) ->
                summands.add(Terms.mul(Stream.concat(Stream.of(Terms.number(coefficient, Sort.INT)), monomial.stream())
                        .toArray(Term[]::new))));
        return Terms.le(Terms.add(summands), Terms.number(limit, Sort.INT));
    }
}
