package org.whittle.solver.engine.arith;

import org.whittle.solver.engine.sat.Literals;
import org.whittle.terms.Rational;

/** The constraint {@code unknown <= threshold} or {@code unknown = threshold}, and its variable in the SAT core. */
final class Atom {
    final Unknown unknown;
    final Amount threshold;
    final boolean equality;
    final int literal;

    /** Holds when the atom is true. */
    final Bound upper;

    /** Holds when an equality is true, or an inequality false. */
    final Bound lower;

    /** The true literal over this atom, or {@link Literals#NONE}. */
    int assigned = Literals.NONE;

    /** When, counted in backtracks, a path in the difference graph decided this atom. */
    long impliedByPathAt = -1;

    /** Whether a lemma has said that this equality, when false, is one of two strict inequalities. */
    boolean split;

    private int requiredSigns;

    Atom(Unknown unknown, Amount threshold, boolean equality, int literal) {
        this.unknown = unknown;
        this.threshold = threshold;
        this.equality = equality;
        this.literal = literal;
        this.upper = new Bound(unknown, true, threshold, literal);
        this.lower = equality
                ? new Bound(unknown, false, threshold, literal)
                : new Bound(unknown, false, justAbove(), Literals.negate(literal));
        // A true equality says much and costs little, so it always counts.
        this.requiredSigns = equality ? signBit(literal) : 0;
    }

    private Amount justAbove() {
        return unknown.integer
                ? new Amount(threshold.real().add(Rational.ONE), 0)
                : new Amount(threshold.real(), threshold.epsilonSign() + 1);
    }

    /** Whether some clause may need this literal of the atom. If none does, its truth constrains nothing. */
    boolean isRequired(int signed) {
        return (requiredSigns & signBit(signed)) != 0;
    }

    void require(int signed) {
        requiredSigns |= signBit(signed);
    }

    private static int signBit(int signed) {
        return Literals.isNegative(signed) ? 2 : 1;
    }

    /** Whether this is a false equality that the model must respect. */
    boolean isDisequality() {
        return equality && assigned == Literals.negate(literal) && isRequired(assigned);
    }
}
