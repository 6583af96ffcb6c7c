package org.whittle.solver.engine.arith.coverings;

import java.util.BitSet;
import java.util.List;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.terms.Rational;

/**
 * A conjunction of conditions on variables that count from 1.
 *
 * @param whole the variables that are integers
 * @param wishes values that a solution may as well have: one for each variable, after one for 0 that means nothing
 */
public record RealSystem(List<SignCondition> conditions, BitSet whole, List<Rational> wishes) {
    int variables() {
        return wishes.size() - 1;
    }
}
