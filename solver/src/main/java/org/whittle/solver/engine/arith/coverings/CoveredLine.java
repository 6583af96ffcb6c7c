package org.whittle.solver.engine.arith.coverings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.coverings.ExcludedCell.Root;
import org.whittle.tactics.internal.arith.samples.SimpleNumbers;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/** The values of one variable above the sample: the cells that are excluded, and the gaps between them. */
final class CoveredLine {
    /** A value to try, and the root that it is, if it was taken for that. */
    record Choice(RealAlgebraic value, @Nullable Root root) {}

    /** A place just below or just above a root; without one, below or above everything. */
    private record Cut(@Nullable Root root, boolean above) {
        @Nullable
        RealAlgebraic value() {
            return root == null ? null : root.value();
        }
    }

    private record Gap(Cut start, Cut end) {}

    private static final Cut BOTTOM = new Cut(null, false);
    private static final Cut TOP = new Cut(null, true);

    private final Budget budget;

    /** By their starts. */
    private final List<ExcludedCell> cells = new ArrayList<>();

    CoveredLine(Budget budget) {
        this.budget = budget;
    }

    void exclude(ExcludedCell cell) {
        int position = cells.size();
        while (position > 0 && compare(startOf(cells.get(position - 1)), startOf(cell)) > 0) {
            position--;
        }
        cells.add(position, cell);
    }

    /**
     * A value that is not excluded; null if there is none. The wish comes first. Then comes the inside of a gap, where the
     * next cell is likely to be wide, and last an irrational number.
     *
     * @param whole whether any integer is better than all other numbers
     */
    @Nullable
    Choice choose(@Nullable Rational wish, boolean whole) {
        Choice best = null;
        for (Gap gap : gaps()) {
            if (wish != null && holds(gap, RealAlgebraic.of(wish))) {
                return new Choice(RealAlgebraic.of(wish), rootAt(gap, RealAlgebraic.of(wish)));
            }
            for (Choice choice : choicesIn(gap)) {
                best = best == null || costOf(choice, whole) < costOf(best, whole) ? choice : best;
            }
        }
        return best;
    }

    private boolean holds(Gap gap, RealAlgebraic value) {
        RealAlgebraic start = gap.start.value();
        RealAlgebraic end = gap.end.value();
        return (start == null || start.compareTo(value, budget) < (gap.start.above ? 0 : 1))
                && (end == null || value.compareTo(end, budget) < (gap.end.above ? 1 : 0));
    }

    private static @Nullable Root rootAt(Gap gap, RealAlgebraic value) {
        return value.equals(gap.start.value()) ? gap.start.root : value.equals(gap.end.value()) ? gap.end.root : null;
    }

    private List<Choice> choicesIn(Gap gap) {
        List<Choice> choices = new ArrayList<>();
        RealAlgebraic start = gap.start.value();
        if (start == null || !start.equals(gap.end.value())) {
            choices.add(new Choice(SimpleNumbers.between(start, gap.end.value(), budget), null));
        }
        if (gap.start.root != null && !gap.start.above) {
            choices.add(new Choice(gap.start.root.value(), gap.start.root));
        }
        if (gap.end.root != null && gap.end.above) {
            choices.add(new Choice(gap.end.root.value(), gap.end.root));
        }
        return choices;
    }

    private static long costOf(Choice choice, boolean whole) {
        RealAlgebraic value = choice.value;
        long rank = (whole && !SimpleNumbers.isInteger(value) ? 4L : 0L)
                + (value.isRational() ? 0 : 2)
                + (choice.root == null ? 0 : 1);
        return (rank << Integer.SIZE) + (value.isRational() ? SimpleNumbers.bitsOf(value.rational()) : value.degree());
    }

    private List<Gap> gaps() {
        List<Gap> gaps = new ArrayList<>();
        Cut reach = BOTTOM;
        for (ExcludedCell cell : cells) {
            if (compare(reach, startOf(cell)) < 0) {
                gaps.add(new Gap(reach, startOf(cell)));
            }
            reach = compare(reach, endOf(cell)) < 0 ? endOf(cell) : reach;
        }
        if (compare(reach, TOP) < 0) {
            gaps.add(new Gap(reach, TOP));
        }
        return gaps;
    }

    /** Once there is no gap: as few cells as cover the line, in ascending order, each beginning within those before it. */
    List<ExcludedCell> covering() {
        List<ExcludedCell> covering = new ArrayList<>();
        int next = 0;
        for (Cut reach = BOTTOM; compare(reach, TOP) < 0; reach = endOf(covering.get(covering.size() - 1))) {
            ExcludedCell best = cells.get(next++);
            while (next < cells.size() && compare(startOf(cells.get(next)), reach) <= 0) {
                ExcludedCell cell = cells.get(next++);
                int order = compare(endOf(cell), endOf(best));
                boolean simpler =
                        cell.reason().factors.size() < best.reason().factors.size();
                best = order > 0 || (order == 0 && simpler) ? cell : best;
            }
            covering.add(best);
        }
        return covering;
    }

    private static Cut startOf(ExcludedCell cell) {
        return cell.lower() == null ? BOTTOM : new Cut(cell.lower(), !cell.isClosed());
    }

    private static Cut endOf(ExcludedCell cell) {
        return cell.upper() == null ? TOP : new Cut(cell.upper(), cell.isClosed());
    }

    private int compare(Cut left, Cut right) {
        if (left.root == null || right.root == null) {
            return Integer.compare(infinity(left), infinity(right));
        }
        int order = left.root.value().compareTo(right.root.value(), budget);
        return order != 0 ? order : Boolean.compare(left.above, right.above);
    }

    private static int infinity(Cut cut) {
        return cut.root != null ? 0 : cut.above ? 1 : -1;
    }
}
