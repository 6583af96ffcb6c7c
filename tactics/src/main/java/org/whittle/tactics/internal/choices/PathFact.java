package org.whittle.tactics.internal.choices;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;

/** A literal that holds in a branch, or an inequality that follows from one. Each is made once, and is equal only to itself. */
final class PathFact {
    final Term literal;
    final @Nullable Inequality inequality;

    /** The age of the first quantity that could depend on the literal. */
    final int tested;

    PathFact(Term literal, @Nullable Inequality inequality, int tested) {
        this.literal = literal;
        this.inequality = inequality;
        this.tested = tested;
    }

    /** Whether it can still say something about a sum, or about what that is reduced to. */
    boolean bearsOn(Affine sum) {
        return (inequality == null ? tested : inequality.sum().youngest().age) <= sum.youngest().age;
    }

    /** Whether the sum has the quantity that the inequality is first used on. */
    boolean isAbout(Affine sum) {
        return inequality != null && !sum.factorOf(inequality.sum().youngest()).isZero();
    }
}
