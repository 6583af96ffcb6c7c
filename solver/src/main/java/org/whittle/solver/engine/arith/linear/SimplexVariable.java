package org.whittle.solver.engine.arith.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.terms.Term;

/**
 * A variable of the arithmetic solver. It is <em>original</em>, and stands for a term, or a <em>slack</em>, and stands
 * for a sum of originals with coprime whole coefficients. Every atom compares one unknown with a number.
 */
public final class SimplexVariable {
    public static final int UNMARKED = -1;

    private static final Row[] NO_ROWS = {};
    private static final int[] NO_SLOTS = {};

    public final int id;
    public final boolean integer;

    /** What a slack stands for, as a sum and as a row outside the tableau. */
    public final @Nullable Sum sum;

    public final @Nullable Row definition;

    /** The slacks whose sums mention this original. */
    public final ArrayList<SimplexVariable> uses = new ArrayList<>();

    public final AtomList atoms = new AtomList();
    public int unassignedAtoms;
    public int disequalities;

    public @Nullable VariableBound lower;

    public @Nullable VariableBound upper;

    /** Stale while the unknown is dormant. */
    public final DeltaRational value = new DeltaRational();

    /** Whether this is a slack that the tableau does not hold. */
    public boolean dormant;

    /** The row in which this is basic. */
    public @Nullable Row row;

    /** The column: the rows that hold this as a non-basic unknown, and its slot in each. */
    public Row[] columnRows = NO_ROWS;

    public int[] columnSlots = NO_SLOTS;
    public int columnSize;

    /** This unknown's slot in the row that is being edited. */
    public int mark = UNMARKED;

    /** Whether this is in the heap of violated unknowns. */
    public boolean queued;

    /** For a proof, what an original stands for. */
    public @Nullable Supplier<Term> meaning;

    public SimplexVariable(int id, boolean integer) {
        this.id = id;
        this.integer = integer;
        this.sum = null;
        this.definition = null;
    }

    public SimplexVariable(int id, Sum sum) {
        this.id = id;
        this.integer = sum.hasOnlyIntegers();
        this.sum = sum;
        this.definition = Row.defining(this, sum);
        this.dormant = true;
    }

    /** This unknown in terms of originals. */
    public Sum expanded() {
        return sum != null ? sum : Sum.of(this);
    }

    /** The value, brought up to date. */
    public DeltaRational currentValue() {
        if (dormant && definition != null) {
            definition.evaluate(value);
        }
        return value;
    }

    public @Nullable VariableBound bound(boolean isUpper) {
        return isUpper ? upper : lower;
    }

    public void setBound(boolean isUpper, @Nullable VariableBound bound) {
        if (isUpper) {
            upper = bound;
        } else {
            lower = bound;
        }
    }

    public boolean isFree() {
        return lower == null && upper == null;
    }

    public boolean isFixed() {
        return lower != null && upper != null && lower.value.compare(upper.value) == 0;
    }

    /** Whether the bound on that side leaves the value room to move. */
    public boolean canMove(boolean up) {
        VariableBound bound = bound(up);
        return bound == null || bound.value.compare(value) != 0;
    }

    /** The bound that excludes the candidate, if any. */
    public @Nullable VariableBound violatedBy(DeltaRational candidate) {
        if (lower != null && candidate.compare(lower.value) < 0) {
            return lower;
        }
        return upper != null && candidate.compare(upper.value) > 0 ? upper : null;
    }

    /** Appends to the column, and returns the position. */
    int link(Row holder, int slot) {
        if (columnSize == columnRows.length) {
            columnRows = Arrays.copyOf(columnRows, 2 * columnSize + 4);
            columnSlots = Arrays.copyOf(columnSlots, columnRows.length);
        }
        columnRows[columnSize] = holder;
        columnSlots[columnSize] = slot;
        return columnSize++;
    }

    void unlink(int position) {
        int last = --columnSize;
        if (position != last) {
            columnRows[position] = columnRows[last];
            columnSlots[position] = columnSlots[last];
            columnRows[position].movedInColumn(columnSlots[position], position);
        }
        columnRows[last] = null;
    }
}
