package org.whittle.solver.engine.arith.monomials;

import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.sat.contract.SatLiterals;

/** A sum compared with zero. */
public record Comparison(Sum sum, Kind kind) {
    public enum Kind {
        POSITIVE,
        NOT_NEGATIVE,
        ZERO,
        NOT_ZERO;

        public boolean admits(int sign) {
            return switch (this) {
                case POSITIVE -> sign > 0;
                case NOT_NEGATIVE -> sign >= 0;
                case ZERO -> sign == 0;
                case NOT_ZERO -> sign != 0;
            };
        }
    }

    public static Comparison positive(Sum sum) {
        return new Comparison(sum, Kind.POSITIVE);
    }

    public static Comparison notNegative(Sum sum) {
        return new Comparison(sum, Kind.NOT_NEGATIVE);
    }

    public static Comparison zero(Sum sum) {
        return new Comparison(sum, Kind.ZERO);
    }

    public boolean holdsAt(ArithmeticPoint point) {
        return kind.admits(point.valueOf(sum).signum());
    }

    /** Makes the atom if it is new. */
    public int literal(Constraints constraints) {
        return switch (kind) {
            case POSITIVE -> SatLiterals.negate(constraints.atMostZero(sum));
            case NOT_NEGATIVE -> constraints.atLeastZero(sum);
            case ZERO -> constraints.isZero(sum);
            case NOT_ZERO -> SatLiterals.negate(constraints.isZero(sum));
        };
    }
}
