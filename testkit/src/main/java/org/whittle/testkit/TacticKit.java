package org.whittle.testkit;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.whittle.tactics.Tactic;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.tactics.Contracts;
import org.whittle.testkit.internal.tactics.GoalTrial;
import org.whittle.testkit.internal.tactics.RandomGoals;

/**
 * Checks that a tactic keeps its three contracts, and that its steps survive later assertions. It runs the tactic on
 * generated goals, has the solver look for a counterexample to each claim, and shrinks a failure to a script.
 *
 * <pre>{@code
 * @Test
 * void myTacticKeepsTheContracts() { TacticKit.of(myTactic).check(); }
 * }</pre>
 */
public final class TacticKit {
    private static final int DEFAULT_TRIES = 200;

    private final Tactic tactic;
    private final Seq<Feature> theories;
    private final Seq<Seq<Term>> examples;
    private final int tries;
    private final long seed;

    private TacticKit(Tactic tactic, Seq<Feature> theories, Seq<Seq<Term>> examples, int tries, long seed) {
        this.tactic = tactic;
        this.theories = theories;
        this.examples = examples;
        this.tries = tries;
        this.seed = seed;
    }

    /** A kit with 200 goals from a fixed seed, each over a few of all theories. */
    public static TacticKit of(Tactic tactic) {
        return new TacticKit(tactic, SampleSignature.THEORIES, Array.empty(), DEFAULT_TRIES, 0);
    }

    /** One test for each tactic, named after it. */
    public static Stream<DynamicTest> tests(Iterable<? extends Tactic> tactics) {
        return Array.<Tactic>ofAll(tactics)
                .toJavaStream()
                .map(tactic -> DynamicTest.dynamicTest(tactic.toString(), of(tactic)::check));
    }

    /** Goals use Booleans and some of these theories, as in {@link Generators#over}. */
    public TacticKit over(Feature... features) {
        return new TacticKit(tactic, Array.of(features), examples, tries, seed);
    }

    /** Also tries a goal of these formulas, with varied names and frozen symbols: for a shape that chance misses. */
    public TacticKit withExample(Iterable<Term> formulas) {
        return new TacticKit(tactic, theories, examples.append(Array.ofAll(formulas)), tries, seed);
    }

    /** The number of generated goals. */
    public TacticKit withTries(int goals) {
        return new TacticKit(tactic, theories, examples, goals, seed);
    }

    public TacticKit withSeed(long other) {
        return new TacticKit(tactic, theories, examples, tries, other);
    }

    /**
     * Runs the check.
     *
     * @throws AssertionError with the broken contract and a smallest script; or if the tactic changed no goal on which
     *     the solver could decide every claim, since then nothing was shown
     */
    public void check() {
        Random random = new Random(seed);
        int confirmed = 0;
        Seq<Seq<Term>> goals = examples.flatMap(example -> Array.fill(12, example))
                .appendAll(Array.fill(tries, () -> RandomGoals.draw(theories, random)));
        for (GoalTrial trial : goals.map(formulas -> GoalTrial.of(formulas, random))) {
            Contracts contracts = Contracts.check(tactic, trial);
            if (contracts.violation() != null) {
                throw failure(trial);
            }
            confirmed += contracts.confirmsChange() ? 1 : 0;
        }
        if (confirmed == 0) {
            throw new AssertionError(tactic + " changed no goal that could be checked; give one through withExample");
        }
    }

    private AssertionError failure(GoalTrial found) {
        GoalTrial smallest = GoalTrial.SHRINKER.smallest(
                found, trial -> Contracts.check(tactic, trial).violation() != null);
        String violation = Contracts.check(tactic, smallest).violation();
        return new AssertionError(tactic + " " + violation + "\nwith seed " + seed + ", on\n" + smallest);
    }
}
