package org.whittle.solver.optimization;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Outcome;
import org.whittle.terms.Assertion;
import org.whittle.terms.Rational;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Evaluator;

/**
 * Minimises the weight of the broken soft constraints by cores, as the OLL algorithm does.
 *
 * <p>The penalty of every model is what has been paid, plus the weights of the wishes that it breaks, plus more only if
 * it breaks one. A core of wishes moves its least weight into what is paid, and is replaced by the wish that just one of
 * them be broken. Of {@code a:3} and {@code b:5} in conflict, 3 is paid, and {@code b:2} and {@code (a or b):3} remain.
 * Once all wishes hold together, what is paid is the optimum.
 *
 * <p>Heavy wishes are assumed before light ones, and replacements wait until the others hold. Both give good models
 * early, and cores that pay much.
 *
 * <p>Where many constraints are broken or the weights all differ, as in a knapsack, cores pay little. So a share of the
 * work goes to asking outright for a model that is better than the best.
 */
public final class PenaltySearch extends OptimumSearch {
    /** What each check may cost that tries a core without one member. */
    private static final long SHRINKING_WORK = 20_000;

    /** Shrinking is quadratic in the core, and a large one seldom gets small. */
    private static final int LARGEST_SHRUNK_CORE = 200;

    /** The work of the first turn of the cores. The questions that follow get half, and each turn is twice the last. */
    private static final long HEAD_START = 1_000_000;

    private static final Rational HALF = Rational.of(1, 2);

    private final List<SoftConstraint> constraints;
    private final List<Wish> wishes = new ArrayList<>();
    private final List<Wish> waiting = new ArrayList<>();
    private Rational paid = Rational.ZERO;
    private int made;

    /** That at least so many of some formulas hold. It is its own label in cores. */
    private final class Wish {
        final int number = made++;
        final List<Term> formulas;
        final int least;
        final Assertion assertion;
        Rational weight = Rational.ZERO;

        @Nullable
        Wish weaker;

        Wish(List<Term> formulas, int least) {
            this.formulas = formulas;
            this.least = least;
            this.assertion = Assertion.tracked(least == 1 ? Terms.or(formulas) : Terms.atLeast(least, formulas), this);
        }
    }

    public PenaltySearch(List<SoftConstraint> constraints) {
        this.constraints = constraints;
        for (SoftConstraint soft : constraints) {
            // To be paid for breaking a formula is to be paid anyway, and to pay for keeping it.
            boolean rewards = soft.weight().signum() < 0;
            paid = rewards ? paid.add(soft.weight()) : paid;
            if (!soft.weight().isZero()) {
                Wish wish = new Wish(List.of(rewards ? Terms.not(soft.formula()) : soft.formula()), 1);
                wish.weight = soft.weight().abs();
                wishes.add(wish);
            }
        }
        lowerCeiling(paid.negate());
    }

    /** A constraint whose truth the evaluator cannot tell counts against the model. */
    @Override
    protected Rational gainIn(Evaluator model) {
        Rational gain = Rational.ZERO;
        for (SoftConstraint soft : constraints) {
            boolean counts =
                    soft.weight().signum() < 0 ? model.holds(Terms.not(soft.formula())) : !model.holds(soft.formula());
            gain = counts ? gain.subtract(soft.weight()) : gain;
        }
        return gain;
    }

    @Override
    public List<Term> run(Trials trials) {
        long start = trials.budget().spent();
        long turn = HEAD_START;
        Rational stratum = stratumBelow(null);
        while (!requireAchieved().equals(paid.negate())) {
            long workLeft = turn - (trials.budget().spent() - start);
            if (workLeft <= 0) {
                if (isBestConfirmed(trials, turn / 2)) {
                    end(Ending.REACHED);
                    return List.of(
                            Terms.le(penalty(), Terms.real(requireAchieved().negate())));
                }
                start = trials.budget().spent();
                turn *= 2;
                continue;
            }
            List<Wish> assumed = wishesFrom(stratum);
            Outcome outcome = trials.decideWithin(assertionsOf(assumed), workLeft);
            if (outcome instanceof Outcome.Undecided) {
                continue;
            }
            if (outcome instanceof Outcome.Refuted refuted) {
                pay(shrunk(coreOf(refuted), trials));
            } else if (assumed.size() == wishes.size() && waiting.isEmpty()) {
                keep(trials.model(), paid.negate());
            } else {
                offer(trials.model(), trials.budget());
                stratum = waiting.isEmpty() ? stratumBelow(stratum) : stratum;
                wishes.addAll(waiting);
                waiting.clear();
            }
        }
        end(Ending.REACHED);
        return Stream.concat(wishes.stream(), waiting.stream())
                .map(wish -> wish.assertion.formula())
                .toList();
    }

    /** Asks for better models until the work is used up, or there is none. */
    private boolean isBestConfirmed(Trials trials, long work) {
        long end = trials.budget().spent() + work;
        while (trials.budget().spent() < end) {
            Rational before = requireAchieved();
            Assertion better = Assertion.input(Terms.lt(penalty(), Terms.real(before.negate())));
            Outcome outcome =
                    trials.attempt(List.of(better), end - trials.budget().spent());
            if (outcome instanceof Outcome.Satisfied) {
                offer(trials.model(), trials.budget());
            }
            if (requireAchieved().equals(before)) {
                return outcome instanceof Outcome.Refuted;
            }
        }
        return false;
    }

    private Term penalty() {
        return Terms.add(constraints.stream()
                .map(soft -> Terms.ite(soft.formula(), Terms.real(0), Terms.real(soft.weight())))
                .toList());
    }

    /** Half the heaviest weight that is left out, so that there are few strata however many weights there are. */
    private Rational stratumBelow(@Nullable Rational present) {
        return wishes.stream()
                .map(wish -> wish.weight)
                .filter(weight -> present == null || weight.compareTo(present) <= 0)
                .max(Comparator.naturalOrder())
                .orElse(Rational.ZERO)
                .multiply(HALF);
    }

    private List<Wish> wishesFrom(Rational stratum) {
        return wishes.stream()
                .filter(wish -> wish.weight.compareTo(stratum) > 0)
                .toList();
    }

    private static List<Assertion> assertionsOf(List<Wish> assumed) {
        return assumed.stream().map(wish -> wish.assertion).toList();
    }

    /** Lightest first. */
    private static List<Wish> coreOf(Outcome.Refuted refuted) {
        List<Wish> core = new ArrayList<>();
        for (Object label : refuted.dependencies().labels()) {
            if (label instanceof Wish wish) {
                core.add(wish);
            }
        }
        if (core.isEmpty()) {
            throw new Trials.Abandoned(Reason.failure("a problem that had a model has been refuted"));
        }
        core.sort(Comparator.<Wish, Rational>comparing(wish -> wish.weight).thenComparingInt(wish -> wish.number));
        return core;
    }

    private List<Wish> shrunk(List<Wish> found, Trials trials) {
        List<Wish> core = found;
        for (int i = 0; found.size() <= LARGEST_SHRUNK_CORE && i < found.size() && core.size() > 2; i++) {
            List<Wish> others = new ArrayList<>(core);
            if (others.remove(found.get(i))
                    && trials.attempt(assertionsOf(others), SHRINKING_WORK) instanceof Outcome.Refuted refuted) {
                core = coreOf(refuted);
            }
        }
        return core;
    }

    private void pay(List<Wish> core) {
        Rational price = core.get(0).weight;
        paid = paid.add(price);
        lowerCeiling(paid.negate());
        for (Wish wish : core) {
            wish.weight = wish.weight.subtract(price);
        }
        wishes.removeIf(wish -> wish.weight.isZero());
        for (Wish wish : core) {
            if (wish.least > 1) {
                wish.weaker = wish.weaker == null ? new Wish(wish.formulas, wish.least - 1) : wish.weaker;
                raise(wish.weaker, price);
            }
        }
        if (core.size() > 1) {
            raise(new Wish(core.stream().map(wish -> wish.assertion.formula()).toList(), core.size() - 1), price);
        }
    }

    private void raise(Wish wish, Rational weight) {
        if (wish.weight.isZero()) {
            waiting.add(wish);
        }
        wish.weight = wish.weight.add(weight);
    }
}
