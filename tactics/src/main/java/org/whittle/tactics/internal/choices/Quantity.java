package org.whittle.tactics.internal.choices;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;

/** A number that is no sum of others: an input, the result of an operator that is not linear, or a choice. */
final class Quantity {
    /** Its place in the order of the program. All that defines it is older, which is to say less. */
    final int age;

    final boolean integer;
    final Affine value;

    /** The inequalities in which this is the youngest quantity. */
    final List<Inequality> facts = new ArrayList<>(0);

    /** The two branches of a choice; none for any other. */
    final List<GuardedValue> branches;

    Congruence congruence = Congruence.ANY;

    private @Nullable UpperBound upper;
    private @Nullable UpperBound lower;

    /** A branch: what its condition implies, and the value if that holds. */
    record GuardedValue(List<PathFact> path, Affine value) {}

    Quantity(int age, boolean integer, List<GuardedValue> branches) {
        this.age = age;
        this.integer = integer;
        this.branches = branches;
        this.value = Affine.of(this);
    }

    /** Whether this is a choice with a branch that is taken under the literal. */
    boolean hasBranchFor(Term literal) {
        for (GuardedValue branch : branches) {
            if (branch.path.get(0).literal == literal) {
                return true;
            }
        }
        return false;
    }

    /** The bound on the quantity, or on its negation. */
    @Nullable
    UpperBound bound(boolean isUpper) {
        return isUpper ? upper : lower;
    }

    void tighten(boolean isUpper, @Nullable UpperBound bound) {
        UpperBound rounded = bound != null && integer ? bound.roundedFor(Sort.INT) : bound;
        if (rounded != null && rounded.isTighterThan(bound(isUpper))) {
            upper = isUpper ? rounded : upper;
            lower = isUpper ? lower : rounded;
        }
    }
}
