package org.whittle.tactics.internal.arith.projection;

import java.util.Collections;
import java.util.Comparator;
import org.whittle.terms.Rational;
import org.whittle.terms.Term;

/**
 * Removes real variables, after Loos and Weispfenning. One that no equation defines is put at, or just above, its
 * greatest lower bound in the model. So where Fourier and Motzkin pair all bounds, the number of rows here only falls.
 */
final class RealElimination {
    private RealElimination() {}

    static void run(RowSystem system) {
        for (Term variable : system.variables()) {
            if (!ProjectedRow.isInteger(variable) && !solve(variable, system) && !system.dropIfUnbounded(variable)) {
                putAtTightestBound(variable, system);
            }
        }
    }

    private static boolean solve(Term variable, RowSystem system) {
        for (ProjectedRow row : system.rows) {
            if (row.relation() == ProjectedRow.Relation.EQUAL
                    && !row.form().coefficientOf(variable).isZero()) {
                system.replace(variable, RowSystem.boundIn(row, variable));
                return true;
            }
        }
        return false;
    }

    private static void putAtTightestBound(Term variable, RowSystem system) {
        // The side with fewer bounds has fewer cases.
        int side = system.rowsWith(variable, -1).size()
                        <= system.rowsWith(variable, 1).size()
                ? -1
                : 1;
        ProjectedRow tightest = Collections.min(
                system.rowsWith(variable, side),
                Comparator.comparing((ProjectedRow row) ->
                                system.valueOf(RowSystem.boundIn(row, variable)).multiply(Rational.of(side)))
                        .thenComparing(row -> row.relation() != ProjectedRow.Relation.BELOW));
        if (tightest.relation() == ProjectedRow.Relation.BELOW) {
            // Just inside the bound, the others on its side hold if they hold at it or are equal to it.
            system.rows.replaceAll(row -> {
                int sign = row.form().coefficientOf(variable).signum();
                return sign == 0
                        ? row
                        : new ProjectedRow(
                                row.form(), sign == side ? ProjectedRow.Relation.AT_MOST : ProjectedRow.Relation.BELOW);
            });
        }
        system.replace(variable, RowSystem.boundIn(tightest, variable));
    }
}
