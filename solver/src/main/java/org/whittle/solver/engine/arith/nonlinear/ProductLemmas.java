package org.whittle.solver.engine.arith.nonlinear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.AssertedAtom;
import org.whittle.solver.engine.arith.monomials.Comparison;
import org.whittle.solver.engine.arith.monomials.NonlinearTerms;
import org.whittle.solver.engine.arith.monomials.Product;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.terms.Rational;

/** The lemmas on one product whose value is wrong. All but the tangent planes come from a small, finite stock. */
final class ProductLemmas {
    private static final Rational TWO = Rational.of(2);

    private final ProductRound round;

    ProductLemmas(ProductRound round) {
        this.round = round;
    }

    /** Zero and signs. */
    boolean sign(ValuedProduct wrong) {
        Product product = wrong.product();
        if (product.isSquare() && wrong.result().signum() < 0) {
            return round.offer(NonlinearInferences.SIGN, NonlinearLemma.notNegativeFactors(product));
        }
        if (wrong.left().isZero() || wrong.right().isZero()) {
            Product zeroFirst = wrong.left().isZero() ? product : product.swapped();
            return round.offer(NonlinearInferences.SIGN, NonlinearLemma.fixedFactor(zeroFirst, Rational.ZERO));
        }
        return wrong.result().signum() != wrong.left().signum() * wrong.right().signum()
                && round.offer(
                        NonlinearInferences.SIGN,
                        NonlinearLemma.positiveFactors(wrong.upright().product()));
    }

    /** A factor that its bounds fix makes the product linear. */
    boolean fixedFactor(ValuedProduct wrong) {
        ValuedProduct fixedFirst = isFixed(wrong.product().left()) ? wrong : wrong.swapped();
        return isFixed(fixedFirst.product().left())
                && round.offer(
                        NonlinearInferences.FIXED_FACTOR,
                        NonlinearLemma.fixedFactor(fixedFirst.product(), fixedFirst.left()));
    }

    boolean isFixed(Sum factor) {
        SimplexVariable unknown = factor.isConstant() ? null : round.constraints.findUnknown(factor);
        return unknown != null && unknown.isFixed();
    }

    /** A factor beyond 1 makes the other larger, and one within 1 makes it smaller. */
    boolean magnitude(ValuedProduct wrong) {
        Rational a = Rational.of(wrong.left().signum());
        Rational b = Rational.of(wrong.right().signum());
        InferenceKind kind = NonlinearInferences.MAGNITUDE;
        if (NonlinearTerms.isWhole(wrong.product().left())
                && NonlinearTerms.isWhole(wrong.product().right())) {
            return plane(kind, wrong, a, b);
        }
        return plane(kind, wrong, a, Rational.ZERO) || plane(kind, wrong, Rational.ZERO, b);
    }

    /** McCormick's envelope of the factors' bounds, which needs no new case split. */
    boolean envelope(ValuedProduct wrong) {
        for (Rational a : boundsOf(wrong.product().left(), wrong.left())) {
            for (Rational b : boundsOf(wrong.product().right(), wrong.right())) {
                if (plane(NonlinearInferences.ENVELOPE, wrong, a, b)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Those of the input only: the bounds that lemmas bring would never run out. */
    private List<Rational> boundsOf(Sum factor, Rational value) {
        List<Rational> found = new ArrayList<>(2);
        SimplexVariable unknown = factor.isConstant() ? null : round.constraints.findUnknown(factor);
        if (unknown != null) {
            List<AssertedAtom> atoms = new ArrayList<>();
            AssertedAtom.collect(unknown, atoms);
            for (AssertedAtom atom : atoms) {
                if (atom.comparison().kind() != Comparison.Kind.NOT_ZERO) {
                    Rational scale = factor.coefficient(0).divide(atom.sum().coefficient(0));
                    found.add(value.subtract(round.valueOf(atom.sum()).multiply(scale)));
                }
            }
        }
        return found;
    }

    /**
     * A tangent plane at the roundest point nearby that removes at least half of the error. Short numbers keep simplex
     * fast, and split a wide range in few steps.
     */
    boolean tangent(ValuedProduct wrong) {
        Rational error = wrong.error();
        boolean whole = NonlinearTerms.isWhole(wrong.product().left())
                && NonlinearTerms.isWhole(wrong.product().right());
        for (int bits = 0; !round.budget.isExhausted(); bits += 1 + bits / 2) {
            round.budget.charge(16 + bits / 4);
            for (int corner = 0; corner < 4; corner++) {
                Rational a = rounded(wrong.left(), bits, (corner & 1) == 0, whole);
                Rational b = rounded(wrong.right(), bits, (corner & 2) == 0, whole);
                Rational gap = wrong.left().subtract(a).multiply(wrong.right().subtract(b));
                if (gap.signum() != error.signum() && gap.abs().multiply(TWO).compareTo(error.abs()) <= 0) {
                    return tangentAt(wrong, a, b, whole);
                }
            }
        }
        return false;
    }

    private boolean tangentAt(ValuedProduct wrong, Rational a, Rational b, boolean whole) {
        if (wrong.product().isSquare() && a.equals(b) && wrong.error().signum() > 0) {
            return secants(wrong, a, whole);
        }
        NonlinearLemma plane = wrong.planeAt(a, b);
        if (plane == null || !round.offer(NonlinearInferences.TANGENT, plane)) {
            return false;
        }
        if (!plane.premises().isEmpty() && !wrong.product().isSquare()) {
            // The same plane bounds the opposite quadrant.
            Sum left = plane.premises().get(0).sum().negate();
            Sum right = plane.premises().get(1).sum().negate();
            Product opposite = new Product(left, right, plane.conclusion().sum());
            round.add(NonlinearInferences.TANGENT, NonlinearLemma.notNegativeFactors(opposite));
        }
        return true;
    }

    /** A square is convex, so from above a plane at one point bounds it nowhere else. */
    private boolean secants(ValuedProduct wrong, Rational at, boolean whole) {
        Rational step = at.abs().divide(TWO);
        step = whole || step.isZero() ? step.floor().add(Rational.ONE) : step;
        boolean below = plane(NonlinearInferences.TANGENT, wrong, at, at.subtract(step));
        boolean above = plane(NonlinearInferences.TANGENT, wrong, at, at.add(step));
        return below || above;
    }

    /** The number cut to so many bits after its leading one. */
    private static Rational rounded(Rational number, int bits, boolean down, boolean whole) {
        int exponent =
                number.numerator().abs().bitLength() - number.denominator().bitLength() - bits;
        if (whole && exponent <= 0) {
            return down ? number.floor() : number.ceiling();
        }
        Rational power = Rational.of(BigInteger.ONE.shiftLeft(Math.abs(exponent)));
        Rational unit = exponent < 0 ? power.reciprocal() : power;
        Rational units = number.divide(unit);
        return (down ? units.floor() : units.ceiling()).multiply(unit);
    }

    private boolean plane(InferenceKind kind, ValuedProduct wrong, Rational a, Rational b) {
        round.budget.charge(8);
        NonlinearLemma plane = wrong.planeAt(a, b);
        return plane != null && round.offer(kind, plane);
    }
}
