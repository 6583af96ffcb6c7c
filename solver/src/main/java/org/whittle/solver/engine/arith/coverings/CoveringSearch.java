package org.whittle.solver.engine.arith.coverings;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.coverings.CoveredLine.Choice;
import org.whittle.solver.engine.arith.coverings.ExcludedCell.Root;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.FactorTable.Factor;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.samples.SamplePoint;
import org.whittle.tactics.internal.arith.samples.SignCondition;
import org.whittle.tactics.internal.arith.samples.SimpleNumbers;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * One search in one order of the variables, which count from 1. It gives each variable in turn a value that the
 * conditions on it and those below admit. Where a value leads to no solution, a whole cell around it is excluded, and
 * where the cells cover the line, their projection excludes a cell of the variable below.
 *
 * <p>For {@code x² + y² < 1} and {@code x > 2}, it tries {@code x = 3}. No {@code y} fits, and none will while the
 * discriminant {@code 1 - x²} keeps its sign. So all {@code x > 1} are excluded, which with {@code x ≤ 2} covers the line.
 * Every cell comes from finitely many polynomials, so the search ends.
 */
final class CoveringSearch {
    private record Factored(SignCondition condition, List<Factor> factors) {
        Obstruction obstruction() {
            return Obstruction.of(condition, factors);
        }
    }

    private final Budget budget;
    private final SamplePoint point;
    private final CellProjection projection;
    private final @Nullable Rational[] wishes;
    private final BitSet whole;

    /** The variables that equations leave only finitely many values, whatever those of the others are. */
    private final BitSet pinned = new BitSet();

    /** By their highest variable. */
    private final List<List<Factored>> conditions = new ArrayList<>();

    /**
     * No condition is on a constant.
     *
     * @param wishes for each variable, a value to try first
     * @param whole the variables for which integers are tried first
     */
    CoveringSearch(FactorTable table, List<SignCondition> given, @Nullable Rational[] wishes, BitSet whole) {
        this.budget = table.ring.budget();
        this.point = new SamplePoint(table, wishes.length - 1);
        this.projection = new CellProjection(table, point);
        this.wishes = wishes;
        this.whole = whole;
        for (int variable = 0; variable < wishes.length; variable++) {
            conditions.add(new ArrayList<>());
        }
        for (SignCondition condition : given) {
            NestedPolynomial polynomial = condition.polynomial();
            conditions.get(polynomial.variable).add(new Factored(condition, table.factorsOf(polynomial)));
        }
    }

    /** Null if there is a solution, which {@link #valueOf} then reads. */
    @Nullable
    Obstruction run() {
        return extend(1);
    }

    RealAlgebraic valueOf(int variable) {
        return point.valueOf(variable);
    }

    private @Nullable Obstruction extend(int variable) {
        if (variable == conditions.size()) {
            return null;
        }
        budget.spend(16);
        List<Factored> open = new ArrayList<>();
        Factored equation = null;
        for (Factored each : conditions.get(variable)) {
            Factor vanishing = vanishingFactor(each, variable);
            if (vanishing == null) {
                open.add(each);
                equation = isBetterEquation(each, equation) ? each : equation;
            } else if (!each.condition.admits(0)) {
                Obstruction obstruction = Obstruction.of(each.condition, List.of(vanishing));
                projection.replaceNullified(obstruction, variable);
                return obstruction;
            }
        }
        pinned.set(variable, equation != null && isPinnedBelow(equation.condition.polynomial(), variable));
        // An equation leaves only its roots, and the other conditions need only be evaluated there.
        CoveredLine line = new CoveredLine(budget);
        for (Factored each : equation == null ? open : List.of(equation)) {
            excludeViolations(each, variable, line);
        }
        return cover(variable, line, equation == null ? null : open);
    }

    private @Nullable Obstruction cover(int variable, CoveredLine line, @Nullable List<Factored> besideEquation) {
        while (true) {
            Choice choice = line.choose(wishes[variable], whole.get(variable));
            if (choice == null) {
                return reasonBelow(variable, line.covering());
            }
            Root root = choice.root();
            point.assign(variable, choice.value(), root == null ? null : root.polynomial());
            Factored broken = besideEquation == null ? null : simplestBroken(besideEquation);
            Obstruction obstruction = broken != null ? reasonAgainst(broken) : extend(variable + 1);
            if (obstruction == null) {
                return null;
            }
            projection.replaceNullified(obstruction, variable);
            if (obstruction.factorsAt(variable).isEmpty()) {
                return obstruction;
            }
            line.exclude(
                    besideEquation != null
                            ? projection.section(Objects.requireNonNull(root), obstruction)
                            : projection.cellAround(variable, obstruction));
        }
    }

    /** Where the lower variables are pinned there is no neighbourhood to exclude, and so no resultant is needed. */
    private Obstruction reasonBelow(int variable, List<ExcludedCell> covering) {
        for (ExcludedCell cell : covering) {
            for (NestedPolynomial factor : cell.reason().factors.keySet()) {
                if (!isPinnedBelow(factor, variable)) {
                    return projection.below(variable, covering);
                }
            }
        }
        return projection.pointBelow(variable, covering);
    }

    private boolean isPinnedBelow(NestedPolynomial polynomial, int variable) {
        for (int other : polynomial.variables()) {
            if (other < variable && !pinned.get(other)) {
                return false;
            }
        }
        return true;
    }

    /** A factor that is zero whatever the variable's value is. */
    private @Nullable Factor vanishingFactor(Factored each, int variable) {
        for (Factor factor : each.factors) {
            NestedPolynomial polynomial = factor.polynomial();
            if (polynomial.variable < variable ? point.signOf(polynomial) == 0 : point.nullifies(polynomial)) {
                return factor;
            }
        }
        return null;
    }

    private static boolean isBetterEquation(Factored each, @Nullable Factored known) {
        return each.condition.isEquation() && isSimpler(each, known);
    }

    private static boolean isSimpler(Factored each, @Nullable Factored known) {
        return known == null || each.condition.polynomial().isSimplerThan(known.condition.polynomial());
    }

    private @Nullable Factored simplestBroken(List<Factored> open) {
        Factored broken = null;
        for (Factored each : open) {
            broken = isSimpler(each, broken) && !holds(each) ? each : broken;
        }
        return broken;
    }

    private boolean holds(Factored each) {
        int sign = each.condition.polynomial().number.signum();
        for (Factor factor : each.factors) {
            int own = point.signOf(factor.polynomial());
            sign *= factor.multiplicity() % 2 == 0 ? own * own : own;
        }
        return each.condition.admits(sign);
    }

    /** If a factor is zero, the others do not matter. */
    private Obstruction reasonAgainst(Factored broken) {
        for (Factor factor : broken.factors) {
            if (point.signOf(factor.polynomial()) == 0) {
                return Obstruction.of(broken.condition, List.of(factor));
            }
        }
        return broken.obstruction();
    }

    private void excludeViolations(Factored each, int variable, CoveredLine line) {
        Obstruction reason = each.obstruction();
        List<Root> roots = rootsOf(reason.factorsAt(variable));
        for (int i = 0; i <= roots.size(); i++) {
            Root lower = i == 0 ? null : roots.get(i - 1);
            Root upper = i == roots.size() ? null : roots.get(i);
            if (each.condition.isEquation() || !holdsBetween(each, variable, lower, upper)) {
                line.exclude(ExcludedCell.sector(lower, upper, reason));
            }
            if (upper != null && !each.condition.admits(0)) {
                Obstruction zero = Obstruction.of(each.condition, List.of(new Factor(upper.polynomial(), 1)));
                line.exclude(new ExcludedCell(upper, upper, zero, List.of()));
            }
        }
    }

    private boolean holdsBetween(Factored each, int variable, @Nullable Root lower, @Nullable Root upper) {
        RealAlgebraic inside = SimpleNumbers.between(
                lower == null ? null : lower.value(), upper == null ? null : upper.value(), budget);
        point.assign(variable, inside, null);
        return holds(each);
    }

    /** In ascending order, each value once. */
    private List<Root> rootsOf(List<NestedPolynomial> factors) {
        List<Root> all = new ArrayList<>();
        for (NestedPolynomial factor : factors) {
            for (RealAlgebraic value : point.rootsOf(factor)) {
                all.add(new Root(value, factor));
            }
        }
        all.sort((left, right) -> left.value().compareTo(right.value(), budget));
        List<Root> different = new ArrayList<>();
        for (Root root : all) {
            if (different.isEmpty()
                    || !different.get(different.size() - 1).value().equals(root.value())) {
                different.add(root);
            }
        }
        return different;
    }
}
