package org.whittle.solver.optimization.arith;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.optimization.OptimumSearch;
import org.whittle.solver.optimization.PenaltySearch;
import org.whittle.solver.optimization.SoftConstraint;
import org.whittle.solver.optimization.Trials;
import org.whittle.terms.Assertion;
import org.whittle.terms.Rational;
import org.whittle.terms.Reason;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Theory;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;

/**
 * Maximises an integer or a real. Simplex takes each model to the top of its {@link Neighbourhood}, and a check then asks
 * for a model above that <em>frontier</em>. Linear problems have finitely many neighbourhoods, and those with a bound
 * finitely many tops above any number, so this ends.
 *
 * <p>Gains can be small, so between those checks come leaps, which ask for much more: ever further while no ceiling is
 * known, and then halfway to it. A leap is given up when it costs far more than the other checks have.
 */
public final class NumberSearch extends OptimumSearch {
    /** Where neighbourhoods are narrowed, an optimum may be irrational or out of their sight. */
    private static final int MOST_NARROWED_ROUNDS = 120;

    private static final long LEAST_LEAP_WORK = 50_000;
    private static final int LEAP_ALLOWANCE = 4;

    /** Each so many leaps, their rate of growth doubles, so that even a number of a thousand bits is soon passed. */
    private static final int LEAPS_PER_DOUBLING = 4;

    private static final Rational HALF = Rational.of(1, 2);
    private static final Rational QUARTER = Rational.of(1, 4);

    private final Term gain;
    private final boolean integer;
    private final Set<Theory> blindTheories;

    /** Models come arbitrarily near this gain. One has it if it is also {@link #achieved}. */
    private Rational frontier = Rational.ZERO;

    /** Where a leap has failed, or has been given up. */
    private @Nullable Rational horizon;

    private Rational stride = Rational.ZERO;
    private long dearestCheck;
    private int rounds;
    private int narrowedRounds;

    private NumberSearch(Term gain, Set<Theory> blindTheories) {
        this.gain = gain;
        this.integer = gain.sort() == Sort.INT;
        this.blindTheories = blindTheories;
    }

    /** The search that suits the objective. The operators of the given theories treat numbers as mere names. */
    public static OptimumSearch of(Term objective, boolean greatest, Set<Theory> blindTheories) {
        Term gain = greatest ? objective : Terms.neg(objective);
        List<SoftConstraint> penalties = ChoiceSums.asPenalties(gain);
        return penalties != null ? new PenaltySearch(penalties) : new NumberSearch(gain, blindTheories);
    }

    @Override
    protected @Nullable Rational gainIn(Evaluator model) {
        return model.evaluate(gain).getOrNull() instanceof NumberValue value ? value.rational() : null;
    }

    @Override
    public List<Term> run(Trials trials) {
        frontier = requireAchieved();
        while (ending() == Ending.OPEN) {
            climb(trials);
            if (Objects.equals(achieved(), ceiling())) {
                end(Ending.REACHED);
            } else if (ending() == Ending.OPEN && !leap(trials)) {
                step(trials);
            }
        }
        return List.of(atLeast(requireAchieved()));
    }

    private Term atLeast(Rational bound) {
        return Terms.ge(gain, Terms.number(bound, gain.sort()));
    }

    private void climb(Trials trials) {
        Rational before = frontier;
        Model start = Objects.requireNonNull(best());
        Neighbourhood around = new Neighbourhood(start, blindTheories, rounds, trials.budget());
        Polyhedron.Summit summit = summitOf(around, trials);
        if (summit != null && summit.relaxed() == null) {
            end(Ending.UNBOUNDED);
            return;
        }
        if (summit != null && summit.near().compareTo(requireAchieved()) > 0) {
            reach(summit.near(), around.moved(start, summit.point()), trials);
        }
        if (summit != null && around.isWholeProblem()) {
            Rational relaxed = Objects.requireNonNull(summit.relaxed());
            lowerCeiling(integer ? relaxed.floor() : relaxed);
        }
        frontier = greater(greater(frontier, requireAchieved()), summit == null ? frontier : summit.height());
        Rational growth = Rational.of(BigInteger.TWO.shiftLeft(rounds / LEAPS_PER_DOUBLING));
        stride = rounds++ == 0 ? Rational.ZERO : frontier.subtract(before).multiply(growth);
        if (summit != null) {
            stride = greater(
                    stride,
                    Objects.requireNonNull(summit.relaxed()).subtract(frontier).multiply(HALF));
        }
        boolean mayNeverEnd = (summit == null || around.isNarrowed()) && !(integer && ceiling() != null);
        if (mayNeverEnd && ++narrowedRounds > MOST_NARROWED_ROUNDS) {
            throw new Trials.Abandoned(Reason.incomplete("an objective beyond linear arithmetic keeps improving"));
        }
    }

    /** Null if the neighbourhood leaves the gain no room. */
    private Polyhedron.@Nullable Summit summitOf(Neighbourhood around, Trials trials) {
        try {
            trials.problem().forEach(assertion -> around.require(assertion.formula()));
            trials.propagatorsSymbols().stream().sorted().forEach(around::pin);
            Sum sum = around.complete(gain);
            return sum.isConstant()
                    ? new Polyhedron.Summit(sum.constant, sum.constant, List.of(), sum.constant)
                    : around.polyhedron.climb(sum);
        } catch (Neighbourhood.NoRationalValue none) {
            return null;
        }
    }

    /** Gets a model with a gain that one is known to have. Moving the constants mostly gives it, and spares a check. */
    private void reach(Rational target, Model moved, Trials trials) {
        Evaluator evaluator = Evaluator.withDefaults(moved, trials.budget());
        if (Objects.equals(target, gainIn(evaluator))
                && trials.problem().stream().allMatch(assertion -> evaluator.holds(assertion.formula()))) {
            keep(moved, target);
        } else if (trials.decide(List.of(Assertion.input(atLeast(target)))) instanceof Outcome.Satisfied) {
            improve(trials);
        } else {
            throw new IllegalStateException("a point near a model has been refuted");
        }
    }

    /** Whether it has found a better model. */
    private boolean leap(Trials trials) {
        horizon = horizon != null && horizon.compareTo(frontier) <= 0 ? ceiling() : horizon;
        Rational distance =
                horizon == null ? stride : horizon.subtract(frontier).multiply(HALF);
        if (distance.compareTo(integer ? Rational.ONE : Rational.ZERO) <= 0) {
            return false;
        }
        Rational aim = frontier.add(distance);
        Rational slack = distance.multiply(QUARTER);
        Rational target = integer ? aim.ceiling() : Fractions.simplestIn(aim.subtract(slack), aim.add(slack));
        Outcome outcome = trials.attempt(
                List.of(Assertion.input(atLeast(target))), LEAST_LEAP_WORK + LEAP_ALLOWANCE * dearestCheck);
        if (outcome instanceof Outcome.Satisfied) {
            improve(trials);
            return true;
        }
        horizon = target;
        if (outcome instanceof Outcome.Refuted) {
            lowerCeiling(integer ? target.subtract(Rational.ONE) : target);
        }
        return false;
    }

    /** Finds a model beyond the frontier, or ends the search. */
    private void step(Trials trials) {
        boolean reached = frontier.equals(requireAchieved());
        Term beyond = reached ? Terms.gt(gain, Terms.number(frontier, gain.sort())) : atLeast(frontier);
        long before = trials.budget().spent();
        Outcome outcome = trials.decide(List.of(Assertion.input(beyond)));
        dearestCheck = Math.max(dearestCheck, trials.budget().spent() - before);
        if (outcome instanceof Outcome.Satisfied) {
            improve(trials);
        } else {
            lowerCeiling(frontier);
            end(reached ? Ending.REACHED : Ending.APPROACHED);
        }
    }

    private static Rational greater(Rational one, Rational another) {
        return one.compareTo(another) >= 0 ? one : another;
    }
}
