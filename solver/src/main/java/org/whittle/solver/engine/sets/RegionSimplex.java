package org.whittle.solver.engine.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.equality.Nodes;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;

/**
 * Looks for amounts of elements in Venn regions that give some sets their sizes. This is the first phase of the simplex
 * method with a column for each region, where a column is generated only when it would help, so that there are never
 * more than sets. If there are no such amounts, the dual solution is an inequality that the sizes break.
 */
final class RegionSimplex {
    private final VennRegions regions;
    private final int[] sets;
    /** Each row: the amount of its basic column, then the inverse of the basis. */
    private final Rational[][] rows;
    /** The basic region of each row; null while that is still the row's artificial shortfall. */
    private final @Nullable BitSet[] basis;

    /** The sizes must not be negative. {@link Nodes#NONE} stands for the set of all elements. */
    RegionSimplex(VennRegions regions, int[] sets, Rational[] sizes) {
        this.regions = regions;
        this.sets = sets;
        this.basis = new BitSet[sets.length];
        this.rows = new Rational[sets.length][sets.length + 1];
        for (int i = 0; i < sets.length; i++) {
            Arrays.fill(rows[i], Rational.ZERO);
            rows[i][0] = sizes[i];
            rows[i][i + 1] = Rational.ONE;
        }
    }

    /** Whether the sizes can be met, with amounts that may be fractions. */
    boolean solve(Budget budget) {
        while (hasShortfall()) {
            budget.spend(1 + (long) sets.length * sets.length / 4);
            BitSet region = regions.findHeavy(sets, weights());
            if (region == null) {
                return false;
            }
            enter(region);
        }
        return true;
    }

    private boolean hasShortfall() {
        for (int i = 0; i < rows.length; i++) {
            if (basis[i] == null && !rows[i][0].isZero()) {
                return true;
            }
        }
        return false;
    }

    /** After a failure: a weight for each set, such that no region weighs more than zero and the sizes do. */
    Rational[] weights() {
        Rational[] weights = new Rational[sets.length];
        Arrays.fill(weights, Rational.ZERO);
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; basis[i] == null && j < weights.length; j++) {
                weights[j] = weights[j].add(rows[i][j + 1]);
            }
        }
        return weights;
    }

    private void enter(BitSet region) {
        Rational[] column = new Rational[rows.length];
        int leaving = -1;
        for (int i = 0; i < rows.length; i++) {
            column[i] = Rational.ZERO;
            for (int j = 0; j < sets.length; j++) {
                column[i] = sets[j] == Nodes.NONE || region.get(sets[j]) ? column[i].add(rows[i][j + 1]) : column[i];
            }
            if (column[i].signum() > 0 && (leaving < 0 || isTighter(i, leaving, column))) {
                leaving = i;
            }
        }
        basis[leaving] = region;
        pivot(leaving, column);
    }

    /** Breaking ties by the rest of the row keeps the method from cycling where sizes are zero or equal. */
    private boolean isTighter(int row, int than, Rational[] column) {
        int order = 0;
        for (int j = 0; order == 0; j++) {
            order = rows[row][j].multiply(column[than]).compareTo(rows[than][j].multiply(column[row]));
        }
        return order < 0;
    }

    private void pivot(int leaving, Rational[] column) {
        Rational[] pivotRow = rows[leaving];
        for (int j = 0; j < pivotRow.length; j++) {
            pivotRow[j] = pivotRow[j].divide(column[leaving]);
        }
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; i != leaving && !column[i].isZero() && j < pivotRow.length; j++) {
                rows[i][j] = pivotRow[j].isZero() ? rows[i][j] : rows[i][j].subtract(pivotRow[j].multiply(column[i]));
            }
        }
    }

    /** After a success: the regions that have elements. */
    List<OccupiedRegion> occupied() {
        List<OccupiedRegion> occupied = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            BitSet region = basis[i];
            if (region != null && isCounted(region) && !rows[i][0].isZero()) {
                occupied.add(new OccupiedRegion(region, rows[i][0]));
            }
        }
        return occupied;
    }

    /** Elements in no set whose size is asked for need not exist. */
    private boolean isCounted(BitSet region) {
        for (int set : sets) {
            if (set != Nodes.NONE && region.get(set)) {
                return true;
            }
        }
        return false;
    }
}
