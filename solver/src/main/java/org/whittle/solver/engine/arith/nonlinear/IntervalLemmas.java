package org.whittle.solver.engine.arith.nonlinear;

import java.util.BitSet;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.Comparison;
import org.whittle.solver.engine.arith.monomials.SparsePolynomial;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.RationalInterval;

/** The bounds that interval propagation finds near the broken atoms, as lemmas where the point is outside them. */
final class IntervalLemmas {
    private static final int MOST_ATOMS = 1000;

    private final ProductRound round;
    private final IntervalNetwork network;
    private final IntervalBox box;

    IntervalLemmas(ProductRound round) {
        this.round = round;
        this.network = new IntervalNetwork(round, round.graph().nearest(MOST_ATOMS, atom -> true, base -> true));
        this.box = network.rootBox();
    }

    /** Tells whether there was any. */
    boolean add() {
        if (box.conflict != null) {
            round.refute(NonlinearInferences.INTERVAL, box.conflict);
            return true;
        }
        boolean added = false;
        for (int i = 0; i < network.unknowns.size(); i++) {
            SimplexVariable unknown = network.unknowns.get(i);
            // A bound on any other unknown comes from one on a monomial or a factor, and simplex finds it again.
            if (round.isInWrongProduct(unknown) && !box.get(i).contains(round.point.valueOf(unknown))) {
                added |= addBound(i, false) || addBound(i, true);
            }
        }
        return added;
    }

    private boolean addBound(int number, boolean upper) {
        RationalInterval.End end = box.get(number).end(upper);
        Sum excess = Sum.of(network.unknowns.get(number)).plus(end.value().negate());
        Comparison bound = new Comparison(
                upper ? excess.negate() : excess,
                end.isOpen() ? Comparison.Kind.POSITIVE : Comparison.Kind.NOT_NEGATIVE);
        return !end.isInfinite() && round.derive(NonlinearInferences.INTERVAL, box.reasonsOf(number, upper), bound);
    }

    /** Adds a conflict if the bounds rule out what these atoms say of a polynomial, and tells whether they do. */
    boolean refute(SparsePolynomial polynomial, Comparison.Kind kind, BitSet premises) {
        if (box.conflict != null) {
            return false;
        }
        BitSet reasons = (BitSet) premises.clone();
        RationalInterval values = network.evaluate(polynomial, box, reasons);
        RationalInterval.End zero = RationalInterval.End.of(Rational.ZERO, kind == Comparison.Kind.POSITIVE);
        boolean refuted =
                switch (kind) {
                    case POSITIVE, NOT_NEGATIVE ->
                        values.intersection(RationalInterval.ALL.withEnd(false, zero))
                                .isEmpty();
                    case ZERO -> !values.contains(Rational.ZERO);
                    case NOT_ZERO -> values.equals(RationalInterval.of(Rational.ZERO));
                };
        if (refuted) {
            round.refute(NonlinearInferences.COMBINED_EQUATIONS, reasons);
        }
        return refuted;
    }
}
