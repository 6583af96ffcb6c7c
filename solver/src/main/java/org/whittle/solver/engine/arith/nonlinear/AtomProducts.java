package org.whittle.solver.engine.arith.nonlinear;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.AssertedAtom;
import org.whittle.solver.engine.arith.monomials.Comparison;
import org.whittle.solver.engine.arith.monomials.NonlinearTerms;
import org.whittle.solver.engine.arith.monomials.PowerProduct;
import org.whittle.solver.engine.arith.monomials.Product;
import org.whittle.solver.engine.arith.monomials.SparsePolynomial;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;

/**
 * Multiplies atoms of the input by each other and by unknowns of known sign: {@code a >= 3b} and {@code a > 0} give
 * {@code aa >= 3ab}. Only pairs whose product has a wrong monomial are tried.
 */
final class AtomProducts {
    private static final int LONGEST_FACTOR = 12;
    private static final int MOST_FACTORS = 24;

    private final ProductRound round;
    private final Budget share;

    /** A new monomial needs lemmas of its own, so they are allowed only slowly. */
    private final int mostNewMonomials;

    private record Factor(Comparison comparison, SparsePolynomial polynomial) {}

    AtomProducts(ProductRound round, Budget share, int mostNewMonomials) {
        this.round = round;
        this.share = share;
        this.mostNewMonomials = mostNewMonomials;
    }

    /** Tells whether there was any lemma. */
    boolean add() {
        boolean added = false;
        for (SimplexVariable culprit : round.culprits) {
            PowerProduct powers = round.monomials.powersOf(culprit);
            for (SimplexVariable base : powers.unknowns()) {
                SimplexVariable rest = round.monomials.find(powers.without(PowerProduct.of(base)));
                added |= rest != null && multiplyAny(factorsWith(base), factorsWith(rest));
            }
        }
        return added;
    }

    /** The sign of an unknown, and the short atoms that have it as a summand. */
    private List<Factor> factorsWith(SimplexVariable original) {
        List<Factor> factors = new ArrayList<>();
        int sign = round.point.valueOf(original).signum();
        Sum upright = sign < 0 ? Sum.of(original).negate() : Sum.of(original);
        factors.add(new Factor(
                sign == 0 ? Comparison.notNegative(upright) : Comparison.positive(upright),
                round.monomials.expand(upright)));
        AtomGraph graph = round.graph();
        IntList positions = graph.atomsWith(round.monomials.powersOf(original).factor(0));
        share.charge(positions.size());
        for (int i = 0; i < positions.size() && factors.size() < MOST_FACTORS; i++) {
            Comparison atom = graph.atom(positions.get(i)).comparison();
            if (atom.kind() != Comparison.Kind.NOT_ZERO
                    && atom.sum().size() <= LONGEST_FACTOR
                    && !atom.sum().dot(upright).isZero()) {
                factors.add(new Factor(atom, graph.polynomial(positions.get(i))));
            }
        }
        return factors;
    }

    private boolean multiplyAny(List<Factor> lefts, List<Factor> rights) {
        int added = 0;
        for (int j = 0; j < rights.size(); j++) {
            for (int i = 0; i < lefts.size(); i++) {
                if (added == 2 || share.isExhausted() || round.isFull()) {
                    return added > 0;
                }
                // An equation times an atom says no more than that equation times each summand.
                boolean redundant = i > 0 && j > 0 && (isEquation(lefts.get(i)) || isEquation(rights.get(j)));
                added += !redundant && multiply(lefts.get(i), rights.get(j)) ? 1 : 0;
            }
        }
        return added > 0;
    }

    private static boolean isEquation(Factor factor) {
        return factor.comparison.kind() == Comparison.Kind.ZERO;
    }

    private boolean multiply(Factor left, Factor right) {
        share.charge(4L * left.polynomial.size() * right.polynomial.size());
        SparsePolynomial polynomial = left.polynomial.times(right.polynomial);
        if (round.monomials.missingFrom(polynomial) > mostNewMonomials
                || polynomial.degree() > NonlinearTerms.HIGHEST_DEGREE) {
            return false;
        }
        int sign = round.valueOf(polynomial).signum();
        boolean isZero = isEquation(left) || isEquation(right);
        boolean strict = left.comparison.kind() == Comparison.Kind.POSITIVE
                && right.comparison.kind() == Comparison.Kind.POSITIVE;
        if (isZero ? sign == 0 : sign >= (strict ? 1 : 0)) {
            return false;
        }
        Product product =
                new Product(left.comparison.sum(), right.comparison.sum(), round.monomials.linearize(polynomial));
        round.add(
                NonlinearInferences.MULTIPLE,
                isZero
                        ? NonlinearLemma.fixedFactor(isEquation(left) ? product : product.swapped(), Rational.ZERO)
                        : strict
                                ? NonlinearLemma.positiveFactors(product)
                                : NonlinearLemma.notNegativeFactors(product));
        return true;
    }

    /**
     * Takes common factors out of the broken atoms, so that lemmas on {@code x * (y + z)} reach {@code xy + xz}.
     *
     * @return whether any product is new
     */
    static boolean factorOut(ProductRound round) {
        boolean found = false;
        for (AssertedAtom atom : round.broken) {
            SparsePolynomial polynomial = round.monomials.expand(atom.sum());
            Set<SimplexVariable> bases = new LinkedHashSet<>(round.graph().basesOf(atom));
            for (SimplexVariable base : polynomial.size() > 2 * LONGEST_FACTOR ? Set.<SimplexVariable>of() : bases) {
                round.budget.charge(polynomial.size());
                SparsePolynomial cofactor = polynomial.cofactorOf(PowerProduct.of(base));
                if (cofactor.size() > 1) {
                    Sum result = round.monomials.linearize(cofactor.times(Rational.ONE, PowerProduct.of(base)));
                    found |= round.terms.noteFactors(
                            new Product(round.monomials.linearize(cofactor), Sum.of(base), result));
                }
            }
        }
        return found;
    }
}
