package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Seq;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.whittle.conversion.Inverter;
import org.whittle.rewriter.Rule;
import org.whittle.tactics.Tactic;
import org.whittle.terms.Term;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.rules.RuleSamples;

/**
 * Checks one tactic: on the user's examples and changes of them, on random goals, and then on goals built around the
 * inverters and rules that those runs showed it to have.
 */
public final class TacticCheck {
    private static final int RUNS_PER_EXAMPLE = 12;

    /** An example, a rule or an inverter gets one goal of its own for so many random ones. */
    private static final int TRIES_PER_AIMED_GOAL = 5;

    /** A tactic that has changed nothing yet gets so many times the tries before it fails. */
    private static final int PATIENCE = 5;

    private final Tactic tactic;
    private final TacticSettings settings;
    private final Random random;
    private final Observations observations = new Observations();
    private final InversionProofs proofs;
    private boolean confirmsChange;

    public TacticCheck(Tactic tactic, TacticSettings settings) {
        this.tactic = tactic;
        this.settings = settings;
        this.random = new Random(settings.seed());
        this.proofs = new InversionProofs(random);
    }

    /** Throws {@link AssertionError} at the first fault. */
    public void run() {
        int aimed = settings.tries() / TRIES_PER_AIMED_GOAL;
        for (Seq<Term> example : settings.examples()) {
            IntStream.range(0, RUNS_PER_EXAMPLE).forEach(unused -> check(GoalTrial.of(example, random)));
            IntStream.range(0, aimed).forEach(unused -> check(AimedGoals.near(example, random)));
        }
        IntStream.range(0, settings.tries()).forEach(unused -> checkRandomGoal());
        aimAtHandedIn(Math.max(RUNS_PER_EXAMPLE, aimed));
        for (int i = 0; i < aimed && observations.runsInverters(); i++) {
            Seq<Inverter> builtIn = Inverter.standard();
            aimAt(builtIn.get(random.nextInt(builtIn.size())), settings, 1);
        }
        for (long i = settings.tries(); !confirmsChange && i < (long) PATIENCE * settings.tries(); i++) {
            checkRandomGoal();
        }
        observations.idle().ifPresent(idle -> {
            throw new AssertionError("in " + tactic + ", " + idle);
        });
        if (!confirmsChange) {
            throw new AssertionError(tactic + " changed no goal that could be checked; give one through withExample");
        }
    }

    private void checkRandomGoal() {
        check(GoalTrial.of(RandomGoals.draw(settings.theories(), random), random));
    }

    private void aimAtHandedIn(int goals) {
        TacticSettings anyTheory = new TacticSettings(
                SampleSignature.THEORIES,
                settings.examples(),
                Math.max(settings.tries(), TacticSettings.DEFAULTS.tries()),
                settings.seed());
        for (Inverter inverter : observations.inverters()) {
            new InverterCheck(inverter, anyTheory).run();
            aimAt(inverter, anyTheory, goals);
        }
        for (Rule rule : observations.rules()) {
            RuleSamples.of(rule).generator(goals).stream(random)
                    .limit(goals)
                    .forEach(sample -> check(AimedGoals.around(sample.value().term(), random)));
        }
    }

    private void aimAt(Inverter inverter, TacticSettings where, int goals) {
        where.searchFor(inverter).sites(goals, random).forEach(site -> check(AimedGoals.around(site, random)));
    }

    private void check(GoalTrial trial) {
        if (violation(trial) != null) {
            GoalTrial smallest = GoalTrial.SHRINKER.smallest(trial, other -> violation(other) != null);
            throw new AssertionError(
                    tactic + " " + violation(smallest) + "\nwith seed " + settings.seed() + ", on\n" + smallest);
        }
    }

    private @Nullable String violation(GoalTrial trial) {
        Contracts contracts = Contracts.check(tactic, trial, observations);
        confirmsChange |= contracts.confirmsChange();
        String fault = observations.faultOfInversions(proofs);
        return fault != null ? fault : contracts.violation();
    }
}
