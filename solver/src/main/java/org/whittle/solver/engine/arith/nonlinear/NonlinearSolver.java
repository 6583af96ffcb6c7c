package org.whittle.solver.engine.arith.nonlinear;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.reals.ConcreteValues;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Rational;
import org.whittle.terms.Reason;
import org.whittle.terms.internal.Counters;

/**
 * Incremental linearisation. Simplex takes each monomial for an unknown. If its values satisfy the input even with the
 * monomials multiplied out, they are a model. Otherwise lemmas that those values break are added, the cheapest and most
 * general families first, and tangent planes if nothing else cuts.
 */
public final class NonlinearSolver {
    private static final int ROUNDS_BEFORE_STALL = 8;

    /** Values can square in each round. Past this length one round would take seconds. */
    private static final int MOST_BITS = 1 << 14;

    private static final int FINEST_ERROR_BITS = 200;

    private static final Reason TOO_LONG = Reason.incomplete("nonlinear arithmetic: the values have grown too long");

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final NonlinearTerms terms;
    private final ConcreteValues valuation;
    private final SeededRandom random;
    private final List<StallHook> hooks = new ArrayList<>();
    private final Turns hookTurns = new Turns(200_000, 1);
    private int rounds;
    private long allRounds;

    public NonlinearSolver(
            TheoryContext context,
            Constraints constraints,
            AssertedBounds bounds,
            NonlinearTerms terms,
            ConcreteValues valuation) {
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.terms = terms;
        this.valuation = valuation;
        this.random = new SeededRandom(context.seed());
    }

    public void beginCheck() {
        rounds = 0;
        hookTurns.reset();
    }

    /** True if arithmetic has a model now, or the engine was told that it may not be one. */
    public boolean accepts() {
        ArithmeticPoint point = currentPoint();
        if (hasTooLongFactors(point)) {
            context.giveUp(TOO_LONG);
            return true;
        }
        Refinement round = new Refinement(terms, constraints, bounds, point, context.budget());
        if (round.broken.isEmpty()) {
            valuation.override(round.multiplied::valueOf);
            return true;
        }
        rounds++;
        allRounds++;
        StallHook.Verdict verdict = rounds > ROUNDS_BEFORE_STALL ? askHooks(round) : StallHook.Verdict.UNDECIDED;
        if (verdict == StallHook.Verdict.UNDECIDED && isConverging(round)) {
            context.giveUp(TOO_LONG);
            return true;
        }
        if (verdict == StallHook.Verdict.UNDECIDED) {
            refine(round);
        }
        return verdict == StallHook.Verdict.MODEL;
    }

    /** Whether every error is so small that the lemmas are only closing in on an irrational point. */
    private boolean isConverging(Refinement round) {
        for (SimplexVariable culprit : round.culprits) {
            Rational error = round.point.valueOf(culprit).subtract(round.multiplied.valueOf(culprit));
            if (error.denominator().bitLength() - error.numerator().abs().bitLength() < FINEST_ERROR_BITS) {
                return false;
            }
        }
        return true;
    }

    private ArithmeticPoint currentPoint() {
        ArithmeticPoint point = new ArithmeticPoint();
        for (SimplexVariable original : constraints.originals) {
            point.set(original, valuation.valueOf(Sum.of(original)));
        }
        context.budget().charge(constraints.originals.size() / 2);
        return point;
    }

    private boolean hasTooLongFactors(ArithmeticPoint point) {
        for (Monomials.Monomial monomial : terms.monomials.all()) {
            long bits = 0;
            for (int i = 0; i < monomial.powers().degree(); i++) {
                bits += ArithmeticPoint.bitsOf(point.valueOf(monomial.powers().factor(i)));
            }
            context.budget().charge(bits * bits >> 14);
            if (bits > 4L * MOST_BITS) {
                return true;
            }
        }
        return false;
    }

    private StallHook.Verdict askHooks(Refinement round) {
        StallHook.Verdict[] verdict = {StallHook.Verdict.UNDECIDED};
        // What a hook branches on must come back to it among the atoms.
        constraints.auxiliary = false;
        for (int i = 0; i < hooks.size() && verdict[0] == StallHook.Verdict.UNDECIDED; i++) {
            StallHook hook = hooks.get(i);
            hookTurns.take(context.budget().spent(), context.budget(), share -> {
                verdict[0] = hook.decide(round.atoms(), round.point, share);
                return verdict[0] != StallHook.Verdict.UNDECIDED;
            });
        }
        constraints.auxiliary = true;
        return verdict[0];
    }

    private void refine(Refinement round) {
        List<ValuedProduct> all = new ArrayList<>();
        List<ValuedProduct> wrong = new ArrayList<>();
        for (Monomials.Monomial monomial : terms.monomials.all()) {
            all.add(round.valued(Product.of(monomial)));
        }
        for (Product product : terms.products) {
            all.add(round.valued(product));
        }
        for (ValuedProduct product : all) {
            if (product.isWrong()) {
                wrong.add(product);
            }
        }
        ProductLemmas single = new ProductLemmas(round);
        for (ValuedProduct product : wrong) {
            if (!single.sign(product) && !single.fixedFactor(product)) {
                single.magnitude(product);
            }
        }
        if (round.hasLemmas()) {
            return;
        }
        OrderLemmas order = new OrderLemmas(round, all, random);
        order.divisions();
        for (ValuedProduct product : wrong) {
            if (!single.envelope(product) && !order.commonFactor(product) && !order.bothFactors(product)) {
                single.tangent(product);
            }
        }
    }

    public void report(Counters counters) {
        counters.add("arith.nonlinear-rounds", allRounds);
    }
}
