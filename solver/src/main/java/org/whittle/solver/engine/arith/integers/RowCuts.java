package org.whittle.solver.engine.arith.integers;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.Row;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;

/** What one row of the tableau shows about whole solutions, when its basic integer has a fractional value. */
final class RowCuts {
    private RowCuts() {}

    /**
     * The gcd test. The unknowns with the least coefficient count as an interval if they are bounded, and the rest of
     * the row must be able to reach it: {@code 6x + 9y + z = 0} fails for {@code 1 <= z <= 2}.
     *
     * @return whether the row has no whole solution; the reasons are then in the list
     */
    static boolean failsGcdTest(Row row, IntList reasons) {
        Rational least = Rational.ZERO;
        for (int slot = 0; slot < row.size(); slot++) {
            SimplexVariable unknown = row.unknown(slot);
            if (!unknown.isFixed()) {
                if (!unknown.integer) {
                    return false;
                }
                Rational magnitude = row.coefficient(slot).abs();
                least = least.isZero() || magnitude.compareTo(least) < 0 ? magnitude : least;
            }
        }
        return missesInterval(row, Rational.ZERO, reasons) || missesInterval(row, least, reasons);
    }

    private static boolean missesInterval(Row row, Rational inInterval, IntList reasons) {
        DeltaRational low = new DeltaRational();
        DeltaRational high = new DeltaRational();
        Rational step = Rational.ZERO;
        reasons.clear();
        for (int slot = 0; slot < row.size(); slot++) {
            SimplexVariable unknown = row.unknown(slot);
            Rational coefficient = row.coefficient(slot);
            VariableBound lowest = unknown.bound(!row.isPositive(slot));
            VariableBound highest = unknown.bound(row.isPositive(slot));
            if (lowest != null
                    && highest != null
                    && (unknown.isFixed() || coefficient.abs().equals(inInterval))) {
                low.addMultiple(lowest.value, coefficient);
                high.addMultiple(highest.value, coefficient);
                Lattice.explainFixed(unknown, reasons);
            } else {
                step = step.gcd(coefficient);
                if (step.isOne()) {
                    return false;
                }
            }
        }
        return !step.isZero()
                && low.real().divide(step).ceiling().compareTo(high.real().divide(step)) > 0;
    }

    /**
     * Gomory's mixed-integer cut: a sum of originals that is at least zero wherever the reasons hold and the integers
     * are whole, and is negative now. There is none if an unknown that matters is not at a bound.
     */
    static @Nullable Sum gomory(Row row, IntList reasons) {
        Rational fraction = fractionOf(row.basic().value.real());
        Sum.Builder cut = new Sum.Builder().add(Rational.MINUS_ONE);
        reasons.clear();
        for (int slot = 1; slot < row.size(); slot++) {
            SimplexVariable unknown = row.unknown(slot);
            Rational rate = row.rate(slot);
            if (unknown.integer && rate.isInteger() && unknown.value.isInteger()) {
                continue;
            }
            VariableBound bound = unknown.canMove(false) ? unknown.upper : unknown.lower;
            if (bound == null || unknown.canMove(bound.upper) || bound.value.epsilonSign() != 0 || fraction.isZero()) {
                return null;
            }
            if (unknown.isFixed()) {
                Lattice.explainFixed(unknown, reasons);
                continue;
            }
            reasons.add(bound.literal);
            Rational weight = weight(bound.upper ? rate : rate.negate(), fraction, unknown.integer);
            Rational signed = bound.upper ? weight.negate() : weight;
            cut.add(unknown.expanded(), signed)
                    .add(bound.value.real().multiply(signed).negate());
        }
        return cut.build();
    }

    /** The cut's coefficient of the distance from a bound, given how fast the basic unknown falls with it. */
    /** A whole sum such that a row's {@link #gomory} cut follows both where the sum is at most zero and where it is not. */
    static Sum splitOf(Row row) {
        Rational fraction = fractionOf(row.basic().value.real());
        Sum.Builder split = new Sum.Builder()
                .add(row.basic().expanded(), Rational.ONE)
                .add(row.basic().value.floor().negate());
        for (int slot = 1; slot < row.size(); slot++) {
            SimplexVariable unknown = row.unknown(slot);
            if (unknown.integer && (!unknown.isFixed() || row.rate(slot).isInteger())) {
                Rational rate = row.rate(slot);
                Rational whole = unknown.canMove(false)
                        ? rate.subtract(remainder(rate, fraction))
                        : rate.add(remainder(rate.negate(), fraction));
                split.add(unknown.expanded(), whole.negate())
                        .add(unknown.value.real().multiply(whole));
            }
        }
        return split.build();
    }

    /** What is left of a rate beside the whole number that the cut rounds it to. */
    private static Rational remainder(Rational fall, Rational fraction) {
        Rational part = fractionOf(fall);
        return part.compareTo(fraction) <= 0 ? part : part.subtract(Rational.ONE);
    }

    private static Rational weight(Rational fall, Rational fraction, boolean integer) {
        Rational nearest = integer ? remainder(fall, fraction) : fall;
        return nearest.divide(nearest.signum() > 0 ? fraction : fraction.subtract(Rational.ONE));
    }

    private static Rational fractionOf(Rational number) {
        return number.subtract(number.floor());
    }
}
