package org.whittle.solver.engine.arith.coverings;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.whittle.tactics.internal.arith.polynomials.FactorTable.Factor;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.samples.SignCondition;

/**
 * Why the sample extends to no solution, in a form that holds around it. On a connected cell that has the sample, and on
 * which these factors are as invariant as asked, no point extends to a solution of the conditions used.
 */
final class Obstruction {
    /** What must be the same at all points of the cell. */
    enum Invariant {
        SIGN,
        /** The order to which the polynomial vanishes, and so its sign too. */
        ORDER
    }

    final Map<NestedPolynomial, Invariant> factors = new LinkedHashMap<>();

    /** Those of the conditions used. */
    final BitSet premises = new BitSet();

    /**
     * Whether those conditions all exclude zero. The points that extend to their solutions then form an open set, so the
     * cell's boundary has none either.
     */
    boolean strict = true;

    static Obstruction of(SignCondition condition, List<Factor> factors) {
        Obstruction obstruction = new Obstruction();
        obstruction.premises.or(condition.premises());
        obstruction.strict = !condition.admits(0);
        obstruction.require(factors, Invariant.SIGN);
        return obstruction;
    }

    void require(List<Factor> more, Invariant invariant) {
        for (Factor factor : more) {
            require(factor.polynomial(), invariant);
        }
    }

    void require(NestedPolynomial factor, Invariant invariant) {
        if (invariant == Invariant.ORDER || !factors.containsKey(factor)) {
            factors.put(factor, invariant);
        }
    }

    /** The factors whose highest variable is this one. */
    List<NestedPolynomial> factorsAt(int variable) {
        return factors.keySet().stream().filter(it -> it.variable == variable).toList();
    }

    /** Takes on the other's conditions, and its factors below the variable. */
    void include(Obstruction other, int variable) {
        premises.or(other.premises);
        strict &= other.strict;
        other.factors.forEach((factor, invariant) -> {
            if (factor.variable < variable) {
                require(factor, invariant);
            }
        });
    }
}
