package org.whittle.solver.engine.arith.nonlinear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.Monomials;
import org.whittle.solver.engine.arith.monomials.Product;

/** The lemmas that only look at the values of the products, in the order in which they are tried. */
final class LemmaRound {
    private final ProductRound round;
    private final ProductLemmas single;
    private final List<ValuedProduct> all = new ArrayList<>();
    private final List<ValuedProduct> wrong = new ArrayList<>();

    LemmaRound(ProductRound round) {
        this.round = round;
        this.single = new ProductLemmas(round);
        for (Monomials.Monomial monomial : round.monomials.all()) {
            note(Product.of(monomial));
        }
        for (Product product : round.terms.products) {
            note(product);
        }
        if (!wrong.isEmpty()) {
            // A round may be full before the end of the list.
            Collections.rotate(wrong, round.random.below(wrong.size()));
        }
    }

    private void note(Product product) {
        ValuedProduct valued = round.valued(product);
        all.add(valued);
        if (valued.isWrong() && matters(product.result())) {
            wrong.add(valued);
        }
    }

    private boolean matters(Sum result) {
        for (int i = 0; i < result.size(); i++) {
            if (round.culprits.contains(result.unknown(i))) {
                return true;
            }
        }
        return false;
    }

    /** Zero, signs, fixed factors and magnitudes. Tells whether there was any lemma. */
    boolean addBasic() {
        for (ValuedProduct product : wrong) {
            if (!round.isFull() && !single.sign(product) && !single.fixedFactor(product)) {
                single.magnitude(product);
            }
        }
        return round.hasLemmas();
    }

    /** Envelopes and monotonicity. Tells whether there was any lemma. */
    boolean addOrder() {
        OrderLemmas order = new OrderLemmas(round, all);
        order.divisions();
        for (ValuedProduct product : wrong) {
            if (!round.isFull() && !single.envelope(product) && !order.commonFactor(product)) {
                order.bothFactors(product);
            }
        }
        return round.hasLemmas();
    }

    /** These cut off any wrong value. */
    void addTangents() {
        for (ValuedProduct product : wrong) {
            if (!round.isFull()) {
                single.tangent(product);
            }
        }
    }
}
