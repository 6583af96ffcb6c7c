package org.whittle.solver.engine.arith.differences;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.BoundAtom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.terms.Rational;

/**
 * How bounds on {@code x}, {@code x - y} and {@code x + y} become edges with {@code long} weights.
 *
 * <p>Without sums, an unknown is one node, measured from the node {@link #ORIGIN}. With them it is two, for {@code x}
 * and {@code -x}, and each edge has a mirror image. Reals are counted in a unit so fine that a strict bound is one
 * unit less, and no simple cycle has enough strict edges to make up the least difference between two constants.
 */
public final class DifferenceEncoding {
    static final int ORIGIN = 0;

    /** No simple path may be heavier, so that sums of a few paths and potentials cannot overflow. */
    static final long HEAVIEST_PATH = 1L << 57;

    final boolean integer;
    final boolean mirrored;

    /** How many units make 1. */
    final Rational units;

    private final Rational commonDenominator;
    private final int mostUnknowns;
    private final Rational heaviestEdge;

    private DifferenceEncoding(boolean integer, boolean mirrored, Rational commonDenominator, int unknowns) {
        int room = 100;
        while (room < 8L * unknowns && room < 1_000_000_000) {
            room *= 10;
        }
        this.integer = integer;
        this.mirrored = mirrored;
        this.commonDenominator = commonDenominator;
        this.mostUnknowns = room / 4 - 1;
        this.units = integer ? Rational.ONE : commonDenominator.multiply(Rational.of(room));
        this.heaviestEdge = Rational.of(HEAVIEST_PATH / room / 4);
    }

    /** An encoding that suits all the atoms, if there is one. */
    public static @Nullable DifferenceEncoding of(List<BoundAtom> atoms, int unknowns) {
        boolean mirrored = false;
        Rational grain = Rational.ONE;
        for (BoundAtom atom : atoms) {
            if (!hasShape(atom.unknown) || !grain.isSmall()) {
                return null;
            }
            mirrored |= isSum(atom.unknown);
            grain = grain.gcd(atom.threshold.real());
        }
        boolean integer = atoms.isEmpty() || atoms.get(0).unknown.integer;
        DifferenceEncoding encoding = new DifferenceEncoding(integer, mirrored, grain.reciprocal(), unknowns);
        for (BoundAtom atom : atoms) {
            if (!encoding.suits(atom)) {
                return null;
            }
        }
        return encoding;
    }

    private static boolean hasShape(SimplexVariable unknown) {
        Sum sum = unknown.sum;
        return sum == null
                || (sum.size() == 2
                        && sum.coefficient(0).isOne()
                        && sum.coefficient(1).abs().isOne()
                        && sum.unknown(0).integer == sum.unknown(1).integer);
    }

    private static boolean isSum(SimplexVariable unknown) {
        return unknown.sum != null && unknown.sum.coefficient(1).isOne();
    }

    boolean suits(BoundAtom atom) {
        SimplexVariable unknown = atom.unknown;
        Rational constant = atom.threshold.real();
        return hasShape(unknown)
                && unknown.integer == integer
                && unknown.id < mostUnknowns
                && (mirrored || !isSum(unknown))
                && constant.multiply(commonDenominator).isInteger()
                && units.compareTo(heaviestEdge) < 0
                && constant.abs().multiply(units).compareTo(heaviestEdge) < 0;
    }

    static int node(SimplexVariable original) {
        return 2 * original.id + 2;
    }

    static int mirror(int node) {
        return node ^ 1;
    }

    /** Writes the bound's edge into it. */
    void encode(VariableBound bound) {
        Sum sum = bound.unknown.sum;
        long weight = bound.value.real().multiply(units).smallNumerator() + bound.value.epsilonSign();
        int plus = node(sum == null ? bound.unknown : sum.unknown(0));
        int minus = ORIGIN;
        if (sum != null) {
            minus = isSum(bound.unknown) ? mirror(node(sum.unknown(1))) : node(sum.unknown(1));
        } else if (mirrored) {
            minus = mirror(plus);
            weight *= 2;
        }
        bound.from = bound.upper ? minus : plus;
        bound.to = bound.upper ? plus : minus;
        bound.weight = bound.upper ? weight : -weight;
    }
}
