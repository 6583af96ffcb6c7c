package org.whittle.solver.engine.arith.nonlinear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.monomials.AssertedAtom;
import org.whittle.solver.engine.arith.monomials.Comparison;
import org.whittle.solver.engine.arith.monomials.SparsePolynomial;
import org.whittle.terms.internal.IntList;

/** The asserted atoms as polynomials, joined by the base unknowns that they share. Atoms are known by position. */
final class AtomGraph {
    private final ProductRound round;
    private final List<AssertedAtom> atoms;
    private final Map<SimplexVariable, IntList> occurrences = new HashMap<>();
    private final @Nullable SparsePolynomial[] polynomials;

    AtomGraph(ProductRound round) {
        this.round = round;
        this.atoms = round.atoms();
        this.polynomials = new SparsePolynomial[atoms.size()];
        for (int i = 0; i < atoms.size(); i++) {
            for (SimplexVariable base : basesOf(atoms.get(i))) {
                IntList positions = occurrences.computeIfAbsent(base, unknown -> new IntList(2));
                if (positions.isEmpty() || positions.last() != i) {
                    positions.add(i);
                }
            }
        }
    }

    AssertedAtom atom(int position) {
        return atoms.get(position);
    }

    Comparison.Kind kind(int position) {
        return atoms.get(position).comparison().kind();
    }

    SparsePolynomial polynomial(int position) {
        SparsePolynomial known = polynomials[position];
        if (known == null) {
            known = round.monomials.expand(atoms.get(position).sum());
            round.budget.charge(known.size());
            polynomials[position] = known;
        }
        return known;
    }

    /** With repeats. */
    List<SimplexVariable> basesOf(AssertedAtom atom) {
        List<SimplexVariable> bases = new ArrayList<>();
        for (int i = 0; i < atom.sum().size(); i++) {
            bases.addAll(round.monomials.powersOf(atom.sum().unknown(i)).unknowns());
        }
        round.budget.charge(bases.size());
        return bases;
    }

    IntList atomsWith(SimplexVariable base) {
        return occurrences.getOrDefault(base, new IntList(0));
    }

    /** All atoms that are connected to a broken one. */
    IntList connected() {
        return nearest(Integer.MAX_VALUE, position -> true, base -> true);
    }

    /** At most so many of the wanted atoms, nearest to the broken ones first, by paths through them and open unknowns. */
    IntList nearest(int most, IntPredicate wanted, Predicate<SimplexVariable> open) {
        Set<SimplexVariable> seen = new HashSet<>();
        BitSet taken = new BitSet();
        IntList found = new IntList();
        for (int next = -round.broken.size(); next < found.size() && found.size() < most; next++) {
            for (SimplexVariable base : basesOf(next < 0 ? round.broken.get(-next - 1) : atoms.get(found.get(next)))) {
                IntList positions = seen.add(base) && open.test(base) ? atomsWith(base) : new IntList(0);
                for (int i = 0; i < positions.size() && found.size() < most; i++) {
                    if (!taken.get(positions.get(i)) && wanted.test(positions.get(i))) {
                        taken.set(positions.get(i));
                        found.add(positions.get(i));
                    }
                }
            }
        }
        return found;
    }
}
