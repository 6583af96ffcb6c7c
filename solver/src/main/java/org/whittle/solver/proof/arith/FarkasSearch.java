package org.whittle.solver.proof.arith;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.whittle.proofs.internal.arith.MonomialSum;
import org.whittle.proofs.internal.arith.SumRelation;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;

/**
 * Decides a few comparisons over the reals. Gaussian elimination removes the unknowns, which are free, and leaves rows that
 * relate the comparisons' own sums. A lemma that has no spare literal leaves one row, which is its certificate; otherwise
 * simplex runs on those rows.
 */
final class FarkasSearch {
    /** A combination of unknowns and of the relations' sums that equals a number. */
    private static final class Identity {
        final Map<List<Term>, Rational> unknowns;
        final Map<Integer, Rational> sums = new TreeMap<>();
        Rational total = Rational.ZERO;

        Identity(Map<List<Term>, Rational> unknowns) {
            this.unknowns = unknowns;
        }

        void add(Identity other, Rational factor) {
            addTo(unknowns, other.unknowns, factor);
            addTo(sums, other.sums, factor);
            total = total.add(other.total.multiply(factor));
        }
    }

    private final List<SumRelation> relations;
    private final List<List<Term>> eliminated = new ArrayList<>();
    private final Map<List<Term>, Integer> positions = new HashMap<>();
    private final List<Identity> definitions = new ArrayList<>();

    /** By its basic sum. Every other sum stands at its bound. */
    private final SortedMap<Integer, Identity> rows = new TreeMap<>();

    private final Map<List<Term>, DeltaRational> values = new LinkedHashMap<>();

    FarkasSearch(List<SumRelation> relations) {
        this.relations = relations;
    }

    static <K> void addTo(Map<K, Rational> target, Map<K, Rational> source, Rational factor) {
        source.forEach((key, coefficient) -> target.merge(
                key, coefficient.multiply(factor), (old, more) -> old.add(more).isZero() ? null : old.add(more)));
    }

    /** The weights of a contradiction, by the position of the relation; null if there is a solution. */
    @Nullable
    Map<Integer, Rational> refute() {
        for (int i = 0; i < relations.size(); i++) {
            take(i);
        }
        while (true) {
            Integer basic = rows.keySet().stream()
                    .filter(sum -> violation(sum) != 0)
                    .findFirst()
                    .orElse(null);
            if (basic == null) {
                return null;
            }
            Identity row = Objects.requireNonNull(rows.get(basic));
            int sign = violation(basic)
                    * Objects.requireNonNull(row.sums.get(basic)).signum();
            Integer entering = row.sums.entrySet().stream()
                    .filter(entry -> sign * entry.getValue().signum() < 0
                            && relations.get(entry.getKey()).sign() != SumRelation.Sign.EQUAL)
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(null);
            if (entering == null) {
                row.sums.replaceAll((sum, weight) -> sign > 0 ? weight : weight.negate());
                return row.sums;
            }
            pivot(basic, entering);
        }
    }

    private void take(int number) {
        MonomialSum sum = relations.get(number).sum();
        Identity row = new Identity(sum.unknowns());
        row.sums.put(number, Rational.MINUS_ONE);
        row.total = sum.constant().negate();
        for (Integer position = firstEliminated(row); position != null; position = firstEliminated(row)) {
            List<Term> unknown = eliminated.get(position);
            Identity definition = definitions.get(position);
            row.add(
                    definition,
                    Objects.requireNonNull(row.unknowns.get(unknown))
                            .divide(Objects.requireNonNull(definition.unknowns.get(unknown)))
                            .negate());
        }
        if (row.unknowns.isEmpty()) {
            rows.put(number, row);
        } else {
            eliminated.add(row.unknowns.keySet().iterator().next());
            positions.put(eliminated.get(definitions.size()), definitions.size());
            definitions.add(row);
        }
    }

    private @Nullable Integer firstEliminated(Identity row) {
        Integer first = null;
        for (List<Term> unknown : row.unknowns.keySet()) {
            Integer position = positions.get(unknown);
            first = first == null || (position != null && position < first) ? position : first;
        }
        return first;
    }

    private void pivot(int basic, int entering) {
        Identity row = Objects.requireNonNull(rows.remove(basic));
        Rational own = Objects.requireNonNull(row.sums.get(entering));
        for (Identity other : rows.values()) {
            Rational coefficient = other.sums.get(entering);
            if (coefficient != null) {
                other.add(row, coefficient.divide(own).negate());
            }
        }
        rows.put(entering, row);
    }

    private DeltaRational bound(int sum) {
        return new DeltaRational(Rational.ZERO, relations.get(sum).sign() == SumRelation.Sign.BELOW ? -1 : 0);
    }

    /** 1 if a basic sum is above its bound, and -1 if it is below zero and must not be. */
    private int violation(int basic) {
        int order = Integer.signum(valueOf(basic).compare(bound(basic)));
        return order > 0 || relations.get(basic).sign() == SumRelation.Sign.EQUAL ? order : 0;
    }

    /** The value of the relation's sum. */
    DeltaRational valueOf(int sum) {
        Identity row = rows.get(sum);
        if (row == null) {
            return bound(sum);
        }
        Rational own = Objects.requireNonNull(row.sums.get(sum));
        DeltaRational value = new DeltaRational(row.total.divide(own), 0);
        row.sums.forEach((other, coefficient) -> {
            if (other != sum) {
                value.addMultiple(bound(other), coefficient.divide(own).negate());
            }
        });
        return value;
    }

    /** A solution, once there is one. An unknown that it lacks is zero. */
    Map<List<Term>, DeltaRational> solution() {
        for (int i = definitions.size() - 1 - values.size(); i >= 0; i--) {
            Identity row = definitions.get(i);
            Rational own = Objects.requireNonNull(row.unknowns.get(eliminated.get(i)));
            DeltaRational value = new DeltaRational(row.total.divide(own), 0);
            row.sums.forEach((sum, coefficient) ->
                    value.addMultiple(valueOf(sum), coefficient.divide(own).negate()));
            row.unknowns.forEach((unknown, coefficient) -> value.addMultiple(
                    values.getOrDefault(unknown, new DeltaRational()),
                    coefficient.divide(own).negate()));
            values.put(eliminated.get(i), value);
        }
        return values;
    }
}
