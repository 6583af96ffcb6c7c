package org.whittle.solver.engine.arith.linear;

import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Rational;

/** The constraint {@code unknown <= threshold} or {@code unknown = threshold}, and its variable in the SAT core. */
public final class BoundAtom {
    public final SimplexVariable unknown;
    public final DeltaRational threshold;
    public final boolean equality;
    public final int literal;

    /** Holds when the atom is true. */
    public final VariableBound upper;

    /** Holds when an equality is true, or an inequality false. */
    public final VariableBound lower;

    /** The true literal over this atom, or {@link SatLiterals#NONE}. */
    int assigned = SatLiterals.NONE;

    /** When, counted in backtracks, a path in the difference graph decided this atom. */
    long impliedByPathAt = -1;

    /** Whether a lemma has said that this equality, when false, is one of two strict inequalities. */
    public boolean split;

    /** Whether the input, or the definition of one of its terms, speaks of this atom. */
    boolean ofInput;

    private int requiredSigns;

    BoundAtom(SimplexVariable unknown, DeltaRational threshold, boolean equality, int literal) {
        this.unknown = unknown;
        this.threshold = threshold;
        this.equality = equality;
        this.literal = literal;
        this.upper = new VariableBound(unknown, true, threshold, literal);
        this.lower = equality
                ? new VariableBound(unknown, false, threshold, literal)
                : new VariableBound(unknown, false, justAbove(), SatLiterals.negate(literal));
        // A true equality says much and costs little, so it always counts.
        this.requiredSigns = equality ? signBit(literal) : 0;
    }

    private DeltaRational justAbove() {
        return unknown.integer
                ? new DeltaRational(threshold.real().add(Rational.ONE), 0)
                : new DeltaRational(threshold.real(), threshold.epsilonSign() + 1);
    }

    /** Whether some clause may need this literal of the atom. If none does, its truth constrains nothing. */
    boolean isRequired(int signed) {
        return (requiredSigns & signBit(signed)) != 0;
    }

    void require(int signed) {
        requiredSigns |= signBit(signed);
    }

    private static int signBit(int signed) {
        return SatLiterals.isNegative(signed) ? 2 : 1;
    }

    /** The true literal over this atom, if a model of the input must respect it; else {@link SatLiterals#NONE}. */
    public int demanded() {
        return ofInput && assigned != SatLiterals.NONE && isRequired(assigned) ? assigned : SatLiterals.NONE;
    }

    /** Whether this is a false equality that the model must respect. */
    public boolean isDisequality() {
        return equality && assigned == SatLiterals.negate(literal) && isRequired(assigned);
    }
}
