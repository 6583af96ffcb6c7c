package org.whittle.testkit;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.whittle.conversion.Inverter;
import org.whittle.tactics.Tactic;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.testkit.internal.tactics.InverterCheck;
import org.whittle.testkit.internal.tactics.TacticCheck;
import org.whittle.testkit.internal.tactics.TacticSettings;

/**
 * Checks that a tactic keeps its three contracts, and that its steps survive later assertions. It runs the tactic on
 * generated goals, has the solver look for a counterexample to each claim, and shrinks a failure to a script. The goals
 * are aimed at the inverters and rules that the tactic was handed, and each inversion is proved.
 *
 * <pre>{@code
 * @Test
 * void myTacticKeepsTheContracts() { TacticKit.of(myTactic).check(); }
 * }</pre>
 */
public final class TacticKit {
    private final Consumer<TacticSettings> check;
    private final TacticSettings settings;

    private TacticKit(Consumer<TacticSettings> check, TacticSettings settings) {
        this.check = check;
        this.settings = settings;
    }

    /** A kit with 200 goals from a fixed seed, each over a few of all theories, and some with quantifiers. */
    public static TacticKit of(Tactic tactic) {
        return new TacticKit(chosen -> new TacticCheck(tactic, chosen).run(), TacticSettings.DEFAULTS);
    }

    /** A kit that offers one inverter 200 terms with free and bound arguments, and proves each inversion. */
    public static TacticKit of(Inverter inverter) {
        return new TacticKit(chosen -> new InverterCheck(inverter, chosen).run(), TacticSettings.DEFAULTS);
    }

    /** One test for each tactic, named after it. */
    public static Stream<DynamicTest> tests(Iterable<? extends Tactic> tactics) {
        return Array.<Tactic>ofAll(tactics)
                .toJavaStream()
                .map(tactic -> DynamicTest.dynamicTest(tactic.toString(), of(tactic)::check));
    }

    /** Goals use Booleans and some of these theories, as in {@link Generators#over}. */
    public TacticKit over(Feature... features) {
        return with(Array.of(features), settings.examples(), settings.tries(), settings.seed());
    }

    /**
     * Also tries a goal of these formulas, with varied names and frozen symbols, and small changes of it: for a shape
     * that chance misses.
     */
    public TacticKit withExample(Iterable<Term> formulas) {
        return with(
                settings.theories(),
                settings.examples().append(Array.ofAll(formulas)),
                settings.tries(),
                settings.seed());
    }

    /** The number of random goals. Each example, rule and inverter gets a fifth as many of its own. */
    public TacticKit withTries(int goals) {
        return with(settings.theories(), settings.examples(), goals, settings.seed());
    }

    public TacticKit withSeed(long other) {
        return with(settings.theories(), settings.examples(), settings.tries(), other);
    }

    private TacticKit with(Seq<Feature> theories, Seq<Seq<Term>> examples, int tries, long seed) {
        return new TacticKit(check, new TacticSettings(theories, examples, tries, seed));
    }

    /**
     * Runs the check.
     *
     * @throws AssertionError with the broken contract and a smallest script; if an inverter or rule that was handed in
     *     never fired; or if the tactic changed no goal on which the solver could decide every claim, since then
     *     nothing was shown
     */
    public void check() {
        check.accept(settings);
    }
}
