package org.whittle.solver.engine.arith.nonlinear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.solver.engine.arith.monomials.AssertedAtom;
import org.whittle.solver.engine.arith.monomials.PowerProduct;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/**
 * Repairs the values by fixing all factors of each monomial but one, which leaves a linear problem. The free factors are
 * drawn at random, so that each attempt is a new one.
 */
final class FactorFixing {
    private FactorFixing() {}

    /** A model of the atoms, or null. */
    static @Nullable ArithmeticPoint attempt(ProductRound round, Budget share) {
        Set<SimplexVariable> fixed = chooseFixed(round);
        AtomGraph graph = round.graph();
        for (AssertedAtom atom : round.broken) {
            if (fixed.containsAll(graph.basesOf(atom))) {
                return null;
            }
        }
        IntList movable = graph.nearest(Integer.MAX_VALUE, atom -> true, base -> !fixed.contains(base));
        return new LinearRemainder(round, share, round.point, fixed::contains).solve(movable);
    }

    private static Set<SimplexVariable> chooseFixed(ProductRound round) {
        Set<SimplexVariable> fixed = new HashSet<>();
        Map<SimplexVariable, List<PowerProduct>> uses = new LinkedHashMap<>();
        for (AssertedAtom atom : round.atoms()) {
            for (int i = 0; i < atom.sum().size(); i++) {
                PowerProduct powers = round.monomials.powersOf(atom.sum().unknown(i));
                for (SimplexVariable base : powers.degree() == 1 ? List.<SimplexVariable>of() : powers.unknowns()) {
                    uses.computeIfAbsent(base, key -> new ArrayList<>()).add(powers);
                    if (powers.exponentOf(base) > 1) {
                        fixed.add(base);
                    }
                }
            }
        }
        round.budget.charge(round.atoms().size() + 4L * uses.size());
        List<SimplexVariable> order = new ArrayList<>(uses.keySet());
        for (int i = order.size() - 1; i > 0; i--) {
            Collections.swap(order, i, round.random.below(i + 1));
        }
        // A factor that is zero must be the free one, or else the product cannot move.
        boolean zerosFirst = round.random.below(4) > 0;
        order.sort(Comparator.comparingInt(base -> base.isFixed()
                ? 3
                : !round.isInWrongProduct(base)
                        ? 2
                        : zerosFirst && round.point.valueOf(base).isZero() ? 0 : 1));
        for (SimplexVariable free : order) {
            if (!fixed.contains(free)) {
                for (PowerProduct powers : Objects.requireNonNull(uses.get(free))) {
                    fixed.addAll(powers.without(PowerProduct.of(free)).unknowns());
                }
            }
        }
        return fixed;
    }
}
