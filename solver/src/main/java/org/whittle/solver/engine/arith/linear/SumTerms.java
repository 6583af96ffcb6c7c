package org.whittle.solver.engine.arith.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;

/** The terms that sums and atoms stand for in a proof. */
public final class SumTerms {
    private SumTerms() {}

    /** An integer if the sum is whole. */
    public static Term of(Sum sum) {
        Sort sort = sum.hasOnlyIntegers()
                        && sum.constant.isInteger()
                        && sum.content().isInteger()
                ? Sort.INT
                : Sort.REAL;
        List<Term> summands = new ArrayList<>();
        for (int i = 0; i < sum.size(); i++) {
            Term unknown = Terms.convert(of(sum.unknown(i)), sort);
            summands.add(
                    sum.coefficient(i).isOne() ? unknown : Terms.mul(Terms.number(sum.coefficient(i), sort), unknown));
        }
        if (!sum.constant.isZero() || summands.isEmpty()) {
            summands.add(Terms.number(sum.constant, sort));
        }
        return Terms.add(summands);
    }

    private static Term of(SimplexVariable original) {
        return Objects.requireNonNull(original.meaning).get();
    }

    public static Term product(SimplexVariable left, SimplexVariable right) {
        Sort sort = left.integer && right.integer ? Sort.INT : Sort.REAL;
        return Terms.mul(Terms.convert(of(left), sort), Terms.convert(of(right), sort));
    }

    static Term of(BoundAtom atom) {
        Term sum = of(atom.unknown.expanded());
        Term limit = Terms.number(atom.threshold.real(), sum.sort());
        return atom.equality
                ? Terms.eq(sum, limit)
                : atom.threshold.epsilonSign() < 0 ? Terms.lt(sum, limit) : Terms.le(sum, limit);
    }
}
