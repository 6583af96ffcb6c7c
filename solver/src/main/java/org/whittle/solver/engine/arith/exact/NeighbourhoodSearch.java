package org.whittle.solver.engine.arith.exact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.coverings.CoveringSolver;
import org.whittle.solver.engine.arith.coverings.RealAnswer;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * Looks at a large group through a window. The few unknowns nearest to a failing atom may change, and the others keep their
 * values. A solution mends that atom and breaks none, and the window moves on to the next. A refutation counts if it does
 * not rest on the values that were kept.
 */
final class NeighbourhoodSearch {
    private final AtomGroup group;
    private final FactorTable table;
    private final ArithmeticPoint point;
    private final Map<SimplexVariable, List<Integer>> uses = new HashMap<>();
    private final Map<SimplexVariable, RealAlgebraic> irrational = new HashMap<>();
    private final BitSet failing;

    NeighbourhoodSearch(AtomGroup group, ArithmeticPoint start, FactorTable table) {
        this.group = group;
        this.table = table;
        this.point = start.copy();
        this.failing = (BitSet) group.failing.clone();
        for (int position = 0; position < group.atoms.size(); position++) {
            for (SimplexVariable unknown : group.unknownsOf(position)) {
                table.ring.budget().spend(2);
                uses.computeIfAbsent(unknown, first -> new ArrayList<>()).add(position);
            }
        }
    }

    /** An answer for the whole group, with so many unknowns in the window; null if that does not give one. */
    @Nullable
    RealAnswer run(int size) {
        while (!failing.isEmpty()) {
            int target = failing.nextSetBit(0);
            List<SimplexVariable> open = nearest(target, size);
            BitSet inside = atomsOn(open, Set.copyOf(open)::containsAll);
            BitSet members = atomsOn(open, unknowns -> true);
            members.andNot(failing);
            members.or(inside);
            members.set(target);
            RealAnswer answer = keepsIrrational(members, open) ? null : solve(members, open);
            if (!(answer instanceof RealAnswer.Solution solution)) {
                boolean holds = answer instanceof RealAnswer.Refutation refutation
                        && !refutation.premises().get(group.fixing());
                return holds
                        ? answer
                        : solve(inside, open) instanceof RealAnswer.Refutation refutation ? refutation : null;
            }
            adopt(open, solution);
            failing.andNot(members);
        }
        List<RealAlgebraic> values = new ArrayList<>(List.of(RealAlgebraic.of(Rational.ZERO)));
        group.unknowns.forEach(
                unknown -> values.add(irrational.getOrDefault(unknown, RealAlgebraic.of(point.valueOf(unknown)))));
        return new RealAnswer.Solution(values);
    }

    private RealAnswer solve(BitSet members, List<SimplexVariable> open) {
        return new CoveringSolver(table, group.system(members, open, point, table.ring)).solve();
    }

    private void adopt(List<SimplexVariable> open, RealAnswer.Solution solution) {
        for (int i = 0; i < open.size(); i++) {
            RealAlgebraic value = solution.values().get(i + 1);
            if (value.isRational()) {
                point.set(open.get(i), value.rational());
                irrational.remove(open.get(i));
            } else {
                irrational.put(open.get(i), value);
            }
        }
    }

    /** Breadth first. */
    private List<SimplexVariable> nearest(int atom, int size) {
        List<SimplexVariable> found = new ArrayList<>(group.unknownsOf(atom));
        Set<SimplexVariable> seen = new HashSet<>(found);
        for (int next = 0; next < found.size() && found.size() < size; next++) {
            for (int other : usesOf(found.get(next))) {
                group.unknownsOf(other).stream().filter(seen::add).forEach(found::add);
            }
        }
        return found.subList(0, Math.min(size, found.size()));
    }

    private BitSet atomsOn(List<SimplexVariable> unknowns, Predicate<List<SimplexVariable>> test) {
        BitSet atoms = new BitSet();
        for (SimplexVariable unknown : unknowns) {
            usesOf(unknown).forEach(atom -> atoms.set(atom, test.test(group.unknownsOf(atom))));
        }
        return atoms;
    }

    private List<Integer> usesOf(SimplexVariable unknown) {
        List<Integer> atoms = Objects.requireNonNull(uses.get(unknown));
        table.ring.budget().spend(8L * atoms.size());
        return atoms;
    }

    /** Only fractions can be put into a condition. */
    private boolean keepsIrrational(BitSet members, List<SimplexVariable> open) {
        return members.stream().anyMatch(atom -> group.unknownsOf(atom).stream()
                .anyMatch(unknown -> irrational.containsKey(unknown) && !open.contains(unknown)));
    }
}
