package org.whittle.solver.engine.arith.linear;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Rational;

/**
 * The equation {@code c0*x0 + c1*x1 + ... = 0} with coprime whole coefficients. Slot 0 holds the basic unknown, and
 * {@code c0} is negative: {@code s = x/2 + y/3} is {@code -6s + 3x + 2y = 0}. With one denominator for the whole row,
 * adding rows takes no gcd for each entry, and one test of magnitudes replaces all checks for overflow.
 *
 * <p>In the tableau, each other slot is linked with an entry of its unknown's column.
 */
public final class Row {
    private SimplexVariable[] unknowns;

    /** The coefficients; only their signs while {@link #large} holds them. */
    private long[] small;

    private BigInteger @Nullable [] large;

    /** At least the bitwise or of the small coefficients' magnitudes. */
    private long magnitude;

    private int[] columnPositions;
    private int size;

    /** How many pivots have changed this row while its basic unknown had no bound. */
    public int idleUpdates;

    /** The last round of bound propagation that looked at this row. */
    public long visit;

    private Row(SimplexVariable[] unknowns, long[] small, int[] columnPositions) {
        this.unknowns = unknowns;
        this.small = small;
        this.columnPositions = columnPositions;
        this.size = unknowns.length;
    }

    /** The row {@code slack = sum}, outside the tableau. The sum has whole coefficients and no constant. */
    static Row defining(SimplexVariable slack, Sum sum) {
        Row row = new Row(new SimplexVariable[sum.size() + 1], new long[sum.size() + 1], new int[0]);
        row.unknowns[0] = slack;
        row.set(0, Rational.MINUS_ONE);
        for (int i = 0; i < sum.size(); i++) {
            row.unknowns[i + 1] = sum.unknown(i);
            row.set(i + 1, sum.coefficient(i));
        }
        return row;
    }

    private void set(int slot, Rational whole) {
        if (large == null && whole.isSmall() && Longs.fits(Math.abs(whole.smallNumerator()))) {
            small[slot] = whole.smallNumerator();
            magnitude |= Math.abs(small[slot]);
        } else {
            widen()[slot] = whole.numerator();
            small[slot] = whole.signum();
        }
    }

    public int size() {
        return size;
    }

    public SimplexVariable basic() {
        return unknowns[0];
    }

    public SimplexVariable unknown(int slot) {
        return unknowns[slot];
    }

    public boolean isPositive(int slot) {
        return small[slot] > 0;
    }

    /** The work of one pass over the row. */
    public int cost() {
        return large == null ? 1 + size / 4 : 8 * size;
    }

    public Rational coefficient(int slot) {
        return large == null ? Rational.of(small[slot]) : Rational.of(large[slot]);
    }

    /** How much the basic unknown moves when the one in this slot moves by 1. */
    public Rational rate(int slot) {
        return large == null ? Rational.of(small[slot], -small[0]) : Rational.of(large[slot], large[0].negate());
    }

    /** The denominator of the {@link #rate}; the greatest {@code long} if it is not small. */
    public long rateDenominator(int slot) {
        if (large == null) {
            return -small[0] / Longs.gcd(Math.abs(small[slot]), -small[0]);
        }
        BigInteger denominator = large[0].negate().divide(Longs.gcd(large[slot], large[0].negate()));
        return Longs.fits(denominator) ? denominator.longValue() : Long.MAX_VALUE;
    }

    /** Adds to the target how much the unknown in one slot must move to make up for a move of that in another. */
    public void addResponse(DeltaRational target, int responding, int moved, DeltaRational move) {
        if (large == null) {
            target.addMultiple(move, small[moved], -small[responding]);
        } else {
            target.addMultiple(move, large[moved], large[responding].negate());
        }
    }

    /** Computes the value of the basic unknown from those of the others. */
    public void evaluate(DeltaRational result) {
        result.clear();
        for (int slot = 1; slot < size; slot++) {
            addResponse(result, 0, slot, unknowns[slot].value);
        }
    }

    /** A copy of this definition that is part of the tableau, with basic unknowns replaced by their rows. */
    public Row enterTableau() {
        Row row = new Row(unknowns.clone(), small.clone(), new int[size]);
        row.large = large == null ? null : large.clone();
        row.magnitude = magnitude;
        for (int slot = 1; slot < size; slot++) {
            row.columnPositions[slot] = unknowns[slot].link(row, slot);
        }
        row.markSlots();
        for (int slot = 1; slot < size; slot++) {
            Row source = unknowns[slot].row;
            if (source != null) {
                row.cancel(slot, source);
            }
        }
        row.tidy();
        basic().row = row;
        return row;
    }

    public void leaveTableau() {
        for (int slot = 1; slot < size; slot++) {
            unknowns[slot].unlink(columnPositions[slot]);
        }
        basic().row = null;
    }

    void movedInColumn(int slot, int position) {
        columnPositions[slot] = position;
    }

    /** Makes the unknown in this slot basic. Other rows still mention it. */
    public void solveFor(int slot) {
        SimplexVariable entering = unknowns[slot];
        SimplexVariable leaving = unknowns[0];
        entering.unlink(columnPositions[slot]);
        columnPositions[slot] = leaving.link(this, slot);
        unknowns[0] = entering;
        unknowns[slot] = leaving;
        entering.row = this;
        leaving.row = null;
        long coefficient = small[slot];
        small[slot] = small[0];
        small[0] = coefficient;
        if (large != null) {
            BigInteger wide = large[slot];
            large[slot] = large[0];
            large[0] = wide;
        }
        if (coefficient > 0) {
            negate();
        }
    }

    private void negate() {
        for (int slot = 0; slot < size; slot++) {
            small[slot] = -small[slot];
            if (large != null) {
                large[slot] = large[slot].negate();
            }
        }
    }

    /** Replaces the unknown in this slot by the row in which it is basic. */
    public void substitute(int slot, Row source) {
        markSlots();
        cancel(slot, source);
        tidy();
    }

    private void markSlots() {
        for (int slot = 1; slot < size; slot++) {
            unknowns[slot].mark = slot;
        }
    }

    private void cancel(int slot, Row source) {
        if (large == null && source.large == null) {
            long common = Longs.gcd(Math.abs(small[slot]), -source.small[0]);
            long scale = common == 1 ? -source.small[0] : -source.small[0] / common;
            long factor = common == 1 ? small[slot] : small[slot] / common;
            if (Longs.productFits(magnitude, 2 * scale) && Longs.productFits(source.magnitude, 2 * Math.abs(factor))) {
                addSmall(scale, source, factor);
                return;
            }
        }
        addLarge(slot, source);
    }

    private void addSmall(long scale, Row source, long factor) {
        long seen = magnitude;
        if (scale != 1) {
            for (int slot = 0; slot < size; slot++) {
                small[slot] *= scale;
                seen |= Math.abs(small[slot]);
            }
        }
        for (int from = 0; from < source.size; from++) {
            int slot = slotOf(source.unknowns[from]);
            long sum = small[slot] + factor * source.small[from];
            small[slot] = sum;
            seen |= Math.abs(sum);
        }
        magnitude = seen;
    }

    private void addLarge(int cancelled, Row source) {
        BigInteger denominator = source.wide(0).negate();
        BigInteger common = Longs.gcd(wide(cancelled), denominator);
        BigInteger scale = denominator.divide(common);
        BigInteger factor = wide(cancelled).divide(common);
        BigInteger[] scaled = widen();
        for (int slot = 0; slot < size; slot++) {
            scaled[slot] = Longs.times(scaled[slot], scale);
        }
        for (int from = 0; from < source.size; from++) {
            int slot = slotOf(source.unknowns[from]);
            BigInteger[] sums = widen();
            sums[slot] = sums[slot].add(Longs.times(source.wide(from), factor));
            small[slot] = sums[slot].signum();
        }
    }

    private BigInteger wide(int slot) {
        return large == null ? BigInteger.valueOf(small[slot]) : large[slot];
    }

    private BigInteger[] widen() {
        if (large == null) {
            large = new BigInteger[small.length];
            for (int slot = 0; slot < size; slot++) {
                large[slot] = BigInteger.valueOf(small[slot]);
                small[slot] = Long.signum(small[slot]);
            }
        }
        return large;
    }

    /** The slot of an unknown in this marked row; a new one, with coefficient zero, if it has none. */
    private int slotOf(SimplexVariable unknown) {
        if (unknown.mark != SimplexVariable.UNMARKED) {
            return unknown.mark;
        }
        if (size == unknowns.length) {
            grow();
        }
        unknowns[size] = unknown;
        small[size] = 0;
        if (large != null) {
            large[size] = BigInteger.ZERO;
        }
        columnPositions[size] = unknown.link(this, size);
        unknown.mark = size;
        return size++;
    }

    private void grow() {
        unknowns = Arrays.copyOf(unknowns, 2 * size);
        small = Arrays.copyOf(small, 2 * size);
        columnPositions = Arrays.copyOf(columnPositions, 2 * size);
        if (large != null) {
            large = Arrays.copyOf(large, 2 * size);
        }
    }

    /** Clears the marks, drops the zeros and divides by the common factor. */
    private void tidy() {
        long seen = -small[0];
        for (int slot = size - 1; slot > 0; slot--) {
            unknowns[slot].mark = SimplexVariable.UNMARKED;
            seen |= Math.abs(small[slot]);
            if (small[slot] == 0) {
                remove(slot);
            }
        }
        magnitude = seen;
        if (large != null) {
            reduceLarge(large);
        } else if (small[0] != -1) {
            reduceSmall();
        }
    }

    private void remove(int slot) {
        unknowns[slot].unlink(columnPositions[slot]);
        int last = --size;
        if (slot != last) {
            unknowns[slot] = unknowns[last];
            small[slot] = small[last];
            columnPositions[slot] = columnPositions[last];
            unknowns[slot].columnSlots[columnPositions[slot]] = slot;
            if (large != null) {
                large[slot] = large[last];
            }
        }
    }

    private void reduceSmall() {
        long common = -small[0];
        for (int slot = 1; slot < size && common != 1; slot++) {
            common = Longs.gcd(Math.abs(small[slot]), common);
        }
        if (common != 1) {
            magnitude = 0;
            for (int slot = 0; slot < size; slot++) {
                small[slot] /= common;
                magnitude |= Math.abs(small[slot]);
            }
        }
    }

    private void reduceLarge(BigInteger[] coefficients) {
        BigInteger common = coefficients[0].negate();
        for (int slot = 1; slot < size; slot++) {
            common = Longs.gcd(coefficients[slot], common);
        }
        boolean fits = true;
        for (int slot = 0; slot < size; slot++) {
            if (!common.equals(BigInteger.ONE)) {
                coefficients[slot] = coefficients[slot].divide(common);
            }
            fits &= Longs.fits(coefficients[slot]);
        }
        if (fits) {
            large = null;
            for (int slot = 0; slot < size; slot++) {
                small[slot] = coefficients[slot].longValue();
                magnitude |= Math.abs(small[slot]);
            }
        }
    }
}
