package org.whittle.solver.engine.arith.nonlinear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.NonlinearTerms;
import org.whittle.solver.engine.arith.monomials.Product;
import org.whittle.solver.engine.arith.monomials.UnknownDivision;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.terms.Rational;

/** The lemmas that compare two products, or two divisions: both are monotonic in each operand. */
final class OrderLemmas {
    /** How many others each is compared with in one round, so that a round stays linear. */
    private static final int MOST_PARTNERS = 64;

    private final ProductRound round;
    private final List<ValuedProduct> all;
    private final Map<Sum, List<ValuedProduct>> byRightFactor = new HashMap<>();

    OrderLemmas(ProductRound round, List<ValuedProduct> all) {
        this.round = round;
        this.all = all;
        for (ValuedProduct product : all) {
            index(product);
            if (!product.product().isSquare()) {
                index(product.swapped());
            }
        }
    }

    private void index(ValuedProduct product) {
        byRightFactor
                .computeIfAbsent(product.product().right(), factor -> new ArrayList<>())
                .add(product);
    }

    /** {@code x < y, z > 0 => xz < yz}, and over the integers {@code xz + z <= yz}. */
    boolean commonFactor(ValuedProduct wrong) {
        return commonRightFactor(wrong) || commonRightFactor(wrong.swapped());
    }

    private boolean commonRightFactor(ValuedProduct wrong) {
        for (ValuedProduct other :
                some(byRightFactor.getOrDefault(wrong.product().right(), List.of()))) {
            round.budget.charge(4);
            if (!other.error().equals(wrong.error())
                    && signOfDifference(round.valued(wrong.product().minus(other.product())))) {
                return true;
            }
        }
        return false;
    }

    private boolean signOfDifference(ValuedProduct difference) {
        Product product = difference.product();
        if (product.left().isConstant() || difference.right().isZero()) {
            return false;
        }
        InferenceKind kind = NonlinearInferences.MONOTONICITY;
        if (difference.left().isZero()) {
            return round.offer(kind, NonlinearLemma.fixedFactor(product, Rational.ZERO));
        }
        Product upright = difference.upright().product();
        return (NonlinearTerms.isWhole(product.left())
                        && round.offer(
                                kind, NonlinearLemma.notNegativeFactors(upright.shifted(Rational.ONE, Rational.ZERO))))
                || round.offer(kind, NonlinearLemma.positiveFactors(upright));
    }

    /** Factors that are no larger in magnitude make a product that is no larger. */
    boolean bothFactors(ValuedProduct wrong) {
        ValuedProduct mine = wrong.upright();
        for (ValuedProduct other : some(all)) {
            round.budget.charge(8);
            ValuedProduct theirs = other.upright();
            if (compare(mine, theirs) || compare(mine, theirs.swapped())) {
                return true;
            }
        }
        return false;
    }

    private boolean compare(ValuedProduct one, ValuedProduct another) {
        int left = Integer.signum(one.left().compareTo(another.left()));
        int right = Integer.signum(one.right().compareTo(another.right()));
        int result = Integer.signum(one.result().compareTo(another.result()));
        int expected = Integer.signum(left + right);
        if (left * right < 0 || result == expected) {
            return false;
        }
        InferenceKind kind = NonlinearInferences.MONOTONICITY;
        if (expected == 0) {
            return round.offer(kind, NonlinearLemma.equalFactors(one.product(), another.product()));
        }
        Product small = (expected < 0 ? one : another).product();
        Product large = (expected < 0 ? another : one).product();
        return round.offer(
                kind,
                result != 0
                        ? NonlinearLemma.smallerFactors(small, large)
                        : left != 0
                                ? NonlinearLemma.strictlySmallerFactors(small, large)
                                : NonlinearLemma.strictlySmallerFactors(small.swapped(), large.swapped()));
    }

    /** Compares the divisions that a broken atom defines with the others. */
    void divisions() {
        Set<SimplexVariable> blamed = new HashSet<>();
        for (SimplexVariable culprit : round.culprits) {
            blamed.addAll(round.monomials.powersOf(culprit).unknowns());
        }
        for (UnknownDivision one : round.terms.divisions) {
            if (blamed.contains(one.quotient().unknown(0))) {
                for (UnknownDivision another : some(round.terms.divisions)) {
                    if (round.isFull() || compare(one, another)) {
                        break;
                    }
                }
            }
        }
    }

    private boolean compare(UnknownDivision one, UnknownDivision another) {
        if (one.quotient().hasOnlyIntegers() != another.quotient().hasOnlyIntegers()) {
            return false;
        }
        InferenceKind kind = NonlinearInferences.DIVISION;
        Rational divisor = round.valueOf(one.divisor());
        Rational otherDivisor = round.valueOf(another.divisor());
        int dividends = round.valueOf(one.dividend()).compareTo(round.valueOf(another.dividend()));
        if (dividends == 0 && !divisor.isZero() && divisor.abs().equals(otherDivisor.abs())) {
            Rational sign = divisor.divide(otherDivisor);
            boolean quotients = round.offer(kind, NonlinearLemma.equalQuotients(one, another, sign));
            return round.offer(kind, NonlinearLemma.equalRemainders(one, another, sign)) || quotients;
        }
        int quotients = round.valueOf(one.quotient()).compareTo(round.valueOf(another.quotient()));
        return quotients > 0
                ? dividends <= 0 && round.offer(kind, NonlinearLemma.smallerQuotient(one, another))
                : quotients < 0 && dividends >= 0 && round.offer(kind, NonlinearLemma.smallerQuotient(another, one));
    }

    private <T> List<T> some(List<T> partners) {
        if (partners.size() <= MOST_PARTNERS) {
            return partners;
        }
        List<T> sample = new ArrayList<>();
        int start = round.random.below(partners.size());
        for (int i = 0; i < MOST_PARTNERS; i++) {
            sample.add(partners.get((start + i) % partners.size()));
        }
        return sample;
    }
}
