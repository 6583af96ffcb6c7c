package org.whittle.solver.engine.arith.nonlinear;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.arith.linear.AssertedBounds;
import org.whittle.solver.engine.arith.linear.Constraints;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.monomials.ArithmeticPoint;
import org.whittle.solver.engine.arith.monomials.Monomials;
import org.whittle.solver.engine.arith.monomials.NonlinearTerms;
import org.whittle.solver.engine.arith.reals.ConcreteValues;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.Reason;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.arith.RationalInterval;

/**
 * Incremental linearisation. Simplex takes each monomial for an unknown. If its values satisfy the input even with the
 * monomials multiplied out, they are a model. Otherwise a round looks for a model nearby, and then for lemmas that those
 * values break: the most general families first, and tangent planes if nothing else cuts.
 */
public final class NonlinearSolver {
    private static final int ROUNDS_BEFORE_STALL = 6;
    private static final int ROUNDS_BEFORE_NEW_MONOMIALS = 24;

    /** Once another theory has given up, only a refutation is left to find, and a verifier waits for the answer. */
    private static final int ROUNDS_IN_DOUBT = 400;

    /** Values can square in each round. Past this length of a product, one round would take seconds. */
    private static final int MOST_BITS = 1 << 16;

    private static final int FINEST_ERROR_BITS = 200;

    private static final Reason TOO_LONG = Reason.incomplete("nonlinear arithmetic: the values have grown too long");

    private final TheoryContext context;
    private final Constraints constraints;
    private final AssertedBounds bounds;
    private final NonlinearTerms terms;
    private final ConcreteValues valuation;
    private final SeededRandom random;
    private final Supplier<StallHook> newHook;
    private final Postponement postponement = new Postponement();

    /** A user's propagator is never shown values that are wrong. */
    private final boolean mayPostpone;

    private final Turns fixing;
    private final Turns intervals;
    private final Turns equations;
    private final Turns domains;
    private final Turns multiples;
    private final Turns stalls;

    /** Other theories often object to a model with an atom that it satisfies already. */
    private @Nullable ArithmeticPoint lastModel;

    private @Nullable StallHook hook;

    /** Those since the last model. */
    private int rounds;

    private boolean hasModel;
    private long allRounds;
    private long repairs;
    private long domainModels;

    public NonlinearSolver(
            TheoryContext context,
            Constraints constraints,
            AssertedBounds bounds,
            NonlinearTerms terms,
            ConcreteValues valuation,
            Supplier<StallHook> newHook) {
        this.newHook = newHook;
        this.context = context;
        this.constraints = constraints;
        this.bounds = bounds;
        this.terms = terms;
        this.valuation = valuation;
        this.random = new SeededRandom(context.seed());
        this.mayPostpone = !context.inputs().isEmpty();
        WorkClock clock = new WorkClock(context);
        this.fixing = new Turns(clock, 50_000, 4);
        this.intervals = new Turns(clock, 50_000, 6);
        this.equations = new Turns(clock, 50_000, 6);
        this.domains = new Turns(clock, 10_000, 3);
        this.multiples = new Turns(clock, 20_000, 6);
        this.stalls = new Turns(clock, 200_000, 1);
    }

    public void scopePopped() {
        rounds = 0;
        lastModel = null;
        for (Turns turns : List.of(fixing, intervals, equations, domains, multiples, stalls)) {
            turns.reset();
        }
    }

    /** Whether the final check may go on: there is a model, or the others go first, or the engine knows of the doubt. */
    public boolean accepts() {
        postponement.begin();
        ArithmeticPoint point = currentPoint();
        if (hasTooLongFactors(point)) {
            context.giveUp(TOO_LONG);
            return true;
        }
        ProductRound round = new ProductRound(terms, constraints, bounds, point, context.budget(), random);
        hasModel = false;
        if (round.broken.isEmpty()) {
            adopt(round.multiplied);
        } else if (lastModel != null && round.completesToModel(lastModel)) {
            adopt(lastModel);
        } else if (mayPostpone && postponement.isDue()) {
            return true;
        } else {
            rounds++;
            allRounds++;
            if (!refine(round)) {
                context.giveUp(TOO_LONG);
                return true;
            }
        }
        rounds = hasModel ? 0 : rounds;
        return hasModel;
    }

    /** Every other theory has accepted the values. */
    public boolean acceptsAtLast() {
        return !postponement.end() || (context.isInDoubt() && rounds > ROUNDS_IN_DOUBT);
    }

    /** Finds a model or adds lemmas; false if it can do neither. */
    private boolean refine(ProductRound round) {
        if (fixing.take(share -> repair(round, share))) {
            return true;
        }
        LemmaRound lemmas = new LemmaRound(round);
        if (lemmas.addBasic()
                || intervals.take(share -> round.intervals().add())
                || equations.take(share -> new EquationLemmas(round, share).add())
                || (rounds > ROUNDS_BEFORE_STALL && stall(round))) {
            return true;
        }
        if (isConverging(round)) {
            return Turns.succeeds(share -> askHooks(round, share), context.budget())
                    || context.budget().isExhausted();
        }
        boolean ordered = lemmas.addOrder();
        int mostNewMonomials = rounds / ROUNDS_BEFORE_NEW_MONOMIALS;
        boolean multiplied =
                multiples.take(share -> new AtomProducts(round, share, Math.min(2, mostNewMonomials)).add());
        if (!(ordered || multiplied) || rounds % 2 == 0) {
            lemmas.addTangents();
        }
        if (rounds % ROUNDS_BEFORE_STALL == 0) {
            AtomProducts.factorOut(round);
        }
        return true;
    }

    private boolean repair(ProductRound round, Budget share) {
        boolean repaired = adopt(FactorFixing.attempt(round, share));
        repairs += repaired ? 1 : 0;
        return repaired;
    }

    private boolean stall(ProductRound round) {
        return domains.take(share -> splitDomains(round, share)) || stalls.take(share -> askHooks(round, share));
    }

    private boolean splitDomains(ProductRound round, Budget share) {
        boolean found = adopt(new DomainSearch(round, share).run());
        domainModels += found ? 1 : 0;
        return found || round.hasLemmas();
    }

    private boolean adopt(@Nullable ArithmeticPoint model) {
        if (model != null) {
            valuation.override(model::valueOf);
            lastModel = model;
            hasModel = true;
        }
        return model != null;
    }

    private boolean askHooks(ProductRound round, Budget share) {
        // What a hook branches on must come back to it among the atoms.
        constraints.auxiliary = false;
        try {
            hook = hook == null ? newHook.get() : hook;
            StallHook.Verdict verdict = hook.decide(round.atoms(), round.point, share);
            hasModel = verdict == StallHook.Verdict.MODEL;
            return verdict != StallHook.Verdict.UNDECIDED;
        } finally {
            constraints.auxiliary = true;
        }
    }

    /** Whether every error is so small that the lemmas are only closing in on an irrational point. */
    private boolean isConverging(ProductRound round) {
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
                bits += RationalInterval.bitsOf(point.valueOf(monomial.powers().factor(i)));
            }
            context.budget().charge(bits * bits / 4096);
            if (bits > MOST_BITS) {
                return true;
            }
        }
        return false;
    }

    public void report(Counters counters) {
        counters.add("arith.nonlinear-rounds", allRounds);
        counters.add("arith.nonlinear-repairs", repairs);
        counters.add("arith.domain-models", domainModels);
    }
}
