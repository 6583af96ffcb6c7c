package org.whittle.solver.engine.arith.coverings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.coverings.ExcludedCell.Root;
import org.whittle.solver.engine.arith.coverings.Obstruction.Invariant;
import org.whittle.tactics.internal.arith.polynomials.FactorTable;
import org.whittle.tactics.internal.arith.polynomials.NestedPolynomial;
import org.whittle.tactics.internal.arith.samples.SamplePoint;
import org.whittle.terms.internal.arith.algebra.RealAlgebraic;

/**
 * Turns an obstruction into a cell of its highest variable, and a covering by such cells into an obstruction for the
 * variables below. Three theorems say what must be invariant on the base:
 *
 * <ul>
 *   <li>A polynomial's roots stay apart and move continuously, and it keeps its order along each, where its discriminant
 *       keeps its order, its leading coefficient its sign, and some coefficient is not zero (McCallum; Brown).
 *   <li>The roots of two such polynomials do not meet or part where their resultant keeps its order.
 *   <li>On a root of one such polynomial, any other keeps its sign where their resultant keeps its order (McCallum). So
 *       a section needs no discriminants of the others, which is what makes equations cheap.
 * </ul>
 *
 * <p>A polynomial whose coefficients all vanish is outside these theorems, and is first replaced by others.
 */
final class CellProjection {
    private final FactorTable table;
    private final SamplePoint point;

    CellProjection(FactorTable table, SamplePoint point) {
        this.table = table;
        this.point = point;
    }

    /** Replaces the factors that vanish for all values of the variable. It needs a value if one must keep its order. */
    void replaceNullified(Obstruction obstruction, int variable) {
        for (NestedPolynomial factor : obstruction.factorsAt(variable)) {
            if (obstruction.factors.get(factor) == Invariant.ORDER && point.nullifies(factor)) {
                keepOrderBySigns(factor, obstruction);
            }
        }
        for (NestedPolynomial factor : obstruction.factorsAt(variable)) {
            if (point.nullifies(factor)) {
                obstruction.factors.remove(factor);
                for (int i = 0; i <= factor.degree(); i++) {
                    keepSign(factor.coefficient(i), obstruction);
                }
            }
        }
    }

    /** The order is that of the first partial derivative that is not zero. */
    private void keepOrderBySigns(NestedPolynomial factor, Obstruction obstruction) {
        Set<NestedPolynomial> vanishing = Set.of(factor);
        while (true) {
            Set<NestedPolynomial> next = new LinkedHashSet<>();
            for (NestedPolynomial polynomial : vanishing) {
                keepSign(polynomial, obstruction);
                for (int variable : polynomial.variables()) {
                    next.add(table.ring.derivative(polynomial, variable));
                }
            }
            NestedPolynomial witness = smallestNonZero(next);
            if (witness != null) {
                keepSign(witness, obstruction);
                return;
            }
            vanishing = next;
        }
    }

    private @Nullable NestedPolynomial smallestNonZero(Iterable<NestedPolynomial> polynomials) {
        NestedPolynomial best = null;
        for (NestedPolynomial polynomial : polynomials) {
            if ((best == null || polynomial.isConstant() || polynomial.size < best.size)
                    && point.signOf(polynomial) != 0) {
                best = polynomial;
            }
        }
        return best;
    }

    private void keepSign(NestedPolynomial polynomial, Obstruction obstruction) {
        obstruction.require(table.factorsOf(polynomial), Invariant.SIGN);
    }

    /** The section of a root that is the variable's value. */
    ExcludedCell section(Root root, Obstruction obstruction) {
        List<NestedPolynomial> vanishing = new ArrayList<>();
        for (NestedPolynomial factor : obstruction.factorsAt(root.polynomial().variable)) {
            if (obstruction.factors.get(factor) == Invariant.ORDER && point.signOf(factor) == 0) {
                vanishing.add(factor);
            }
        }
        return new ExcludedCell(root, root, obstruction, vanishing);
    }

    /** The widest cell around the variable's value on which the obstruction's factors have no further root. */
    ExcludedCell cellAround(int variable, Obstruction obstruction) {
        RealAlgebraic value = point.valueOf(variable);
        Root lower = null;
        Root upper = null;
        for (NestedPolynomial factor : obstruction.factorsAt(variable)) {
            for (RealAlgebraic root : point.rootsOf(factor)) {
                int side = compare(root, value);
                lower = side <= 0 ? nearer(lower, new Root(root, factor), 1) : lower;
                upper = side > 0 ? nearer(upper, new Root(root, factor), -1) : upper;
            }
        }
        return lower != null && lower.value().equals(value)
                ? section(lower, obstruction)
                : ExcludedCell.sector(lower, upper, obstruction);
    }

    private Root nearer(@Nullable Root known, Root other, int direction) {
        if (known == null) {
            return other;
        }
        int order = direction * compare(other.value(), known.value());
        return order > 0 || (order == 0 && other.polynomial().isSimplerThan(known.polynomial())) ? other : known;
    }

    /** What keeps the cells in their shapes, and each within reach of the next. */
    Obstruction below(int variable, List<ExcludedCell> covering) {
        Obstruction result = new Obstruction();
        Root reach = null;
        for (ExcludedCell cell : covering) {
            table.ring.budget().spend(cell.reason().factors.size());
            result.include(cell.reason(), variable);
            Root lower = cell.lower();
            if (lower != null && cell.isSection()) {
                keepSection(lower, cell, result);
            } else {
                keepSector(variable, cell, result);
            }
            if (reach != null && lower != null) {
                keepApart(reach, lower.polynomial(), result);
            }
            reach = cell.upper();
        }
        return result;
    }

    /** What keeps the lower variables that the cells depend on at their very values. */
    Obstruction pointBelow(int variable, List<ExcludedCell> covering) {
        Obstruction result = new Obstruction();
        BitSet mentioned = new BitSet();
        for (ExcludedCell cell : covering) {
            result.include(cell.reason(), 0);
            for (NestedPolynomial factor : cell.reason().factors.keySet()) {
                table.ring.budget().spend(1 + factor.variable / 8);
                Arrays.stream(factor.variables()).forEach(mentioned::set);
            }
        }
        mentioned.clear(variable);
        mentioned.stream()
                .forEach(lower -> result.require(
                        NestedPolynomial.of(lower, point.valueOf(lower).polynomial()), Invariant.SIGN));
        return result;
    }

    private void keepSection(Root root, ExcludedCell cell, Obstruction result) {
        keepRoots(root.polynomial(), result);
        for (NestedPolynomial factor : cell.reason().factorsAt(root.polynomial().variable)) {
            keepApart(root, factor, result);
        }
        for (NestedPolynomial factor : cell.vanishing()) {
            keepRoots(factor, result);
        }
    }

    private void keepSector(int variable, ExcludedCell cell, Obstruction result) {
        Root lower = cell.lower();
        Root upper = cell.upper();
        for (NestedPolynomial factor : cell.reason().factorsAt(variable)) {
            keepRoots(factor, result);
            List<RealAlgebraic> roots = point.rootsOf(factor);
            if (lower != null && !roots.isEmpty() && compare(roots.get(0), lower.value()) <= 0) {
                keepApart(lower, factor, result);
            }
            if (upper != null && !roots.isEmpty() && compare(roots.get(roots.size() - 1), upper.value()) >= 0) {
                keepApart(upper, factor, result);
            }
        }
        if (lower != null && upper != null) {
            keepApart(lower, upper.polynomial(), result);
        }
    }

    private void keepRoots(NestedPolynomial factor, Obstruction result) {
        result.require(table.discriminant(factor), Invariant.ORDER);
        keepSign(factor.leading(), result);
        if (point.signOf(factor.leading()) == 0) {
            List<NestedPolynomial> coefficients = List.of(table.ring.coefficientsIn(factor, factor.variable));
            keepSign(Objects.requireNonNull(smallestNonZero(coefficients)), result);
        }
    }

    private void keepApart(Root root, NestedPolynomial other, Obstruction result) {
        if (!root.polynomial().equals(other)) {
            result.require(table.resultant(root.polynomial(), other), Invariant.ORDER);
        }
    }

    private int compare(RealAlgebraic left, RealAlgebraic right) {
        return left.compareTo(right, table.ring.budget());
    }
}
