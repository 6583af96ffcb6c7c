package org.whittle.solver.engine.arith.nonlinear;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.AssertedAtom;
import org.whittle.solver.engine.arith.monomials.Comparison;
import org.whittle.solver.engine.arith.monomials.PowerProduct;
import org.whittle.solver.engine.arith.monomials.SparsePolynomial;
import org.whittle.solver.engine.arith.nonlinear.EquationBasis.Derived;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;
import org.whittle.terms.internal.arith.RationalInterval;

/**
 * What the equations near the broken atoms say together. With {@code x = y + 1}, the monomials {@code xz}, {@code yz} and
 * {@code z} reduce to polynomials that are linearly dependent, which gives simplex the row {@code xz = yz + z}. Reduced
 * atoms are also held against the bounds of their unknowns.
 */
final class EquationLemmas {
    private static final int MOST_EQUATIONS = 300;

    /** A polynomial that has the value of a sum of unknowns. */
    private record Reduced(Derived form, Sum sum) {}

    private final ProductRound round;
    private final Budget share;
    private final EquationBasis basis;
    private final Map<PowerProduct, Reduced> byLead = new HashMap<>();

    EquationLemmas(ProductRound round, Budget share) {
        this.round = round;
        this.share = share;
        this.basis = new EquationBasis(share);
    }

    /** Tells whether there was any. */
    boolean add() {
        AtomGraph graph = round.graph();
        IntList equations =
                graph.nearest(MOST_EQUATIONS, atom -> graph.kind(atom) == Comparison.Kind.ZERO, base -> true);
        Set<SimplexVariable> bases = new HashSet<>();
        for (int i = 0; i < equations.size(); i++) {
            basis.add(atom(equations.get(i)));
            bases.addAll(graph.basesOf(graph.atom(equations.get(i))));
        }
        BitSet conflict = basis.complete(share.limitedTo(share.remaining() / 2));
        if (conflict != null) {
            round.refute(NonlinearInferences.COMBINED_EQUATIONS, conflict);
            return true;
        }
        return !equations.isEmpty() && (addLinearConsequences(bases) || refuteByBounds());
    }

    private Derived atom(int position) {
        BitSet atoms = new BitSet();
        atoms.set(position);
        return new Derived(round.graph().polynomial(position), atoms);
    }

    private boolean addLinearConsequences(Set<SimplexVariable> bases) {
        boolean added = false;
        for (SimplexVariable original : round.constraints.originals) {
            PowerProduct powers = round.monomials.powersOf(original);
            if ((powers.degree() > 1 || bases.contains(original) || round.isInWrongProduct(original))
                    && !share.isExhausted()) {
                Derived form = basis.reduce(new Derived(SparsePolynomial.of(Rational.ONE, powers), new BitSet()));
                added |= form != null && eliminate(new Reduced(form, Sum.of(original)));
            }
        }
        return added;
    }

    /** A step of Gaussian elimination. A form that cancels down to a constant leaves a linear equation. */
    private boolean eliminate(Reduced start) {
        Reduced row = start;
        while (row.form.polynomial().degree() > 0) {
            Reduced pivot = byLead.putIfAbsent(row.form.lead(), row);
            if (pivot == null || share.isExhausted()) {
                return false;
            }
            Rational factor = row.form
                    .polynomial()
                    .coefficient(0)
                    .divide(pivot.form.polynomial().coefficient(0))
                    .negate();
            share.charge((4L
                            + row.sum.size()
                            + pivot.sum.size()
                            + pivot.form.polynomial().size())
                    * (1 + RationalInterval.bitsOf(factor) / 8));
            row = new Reduced(row.form.plus(pivot.form, factor, PowerProduct.ONE), row.sum.plus(pivot.sum, factor));
        }
        Sum difference = row.sum.minus(round.monomials.linearize(row.form.polynomial()));
        return round.derive(NonlinearInferences.COMBINED_EQUATIONS, row.form.atoms(), Comparison.zero(difference));
    }

    private boolean refuteByBounds() {
        IntervalLemmas intervals = round.intervals();
        for (Derived equation : basis.equations) {
            if (intervals.refute(equation.polynomial(), Comparison.Kind.ZERO, equation.atoms())) {
                return true;
            }
        }
        for (AssertedAtom broken : round.broken) {
            Derived form = basis.reduce(atom(round.atoms().indexOf(broken)));
            if (form != null
                    && intervals.refute(form.polynomial(), broken.comparison().kind(), form.atoms())) {
                return true;
            }
        }
        return false;
    }
}
