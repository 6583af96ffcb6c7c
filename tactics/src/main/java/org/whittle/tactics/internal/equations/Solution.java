package org.whittle.tactics.internal.equations;

import org.whittle.terms.Term;

/** That {@code constant = value} is equivalent to the assertions at these positions. */
final class Solution {
    private final Term constant;
    private final Term value;
    private final int[] positions;

    Solution(Term constant, Term value, int... positions) {
        this.constant = constant;
        this.value = value;
        this.positions = positions;
    }

    Term constant() {
        return constant;
    }

    Term value() {
        return value;
    }

    int[] positions() {
        return positions;
    }
}
