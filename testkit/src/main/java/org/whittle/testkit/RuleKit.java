package org.whittle.testkit;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.whittle.rewriter.Rule;
import org.whittle.testkit.internal.rules.CheckSettings;
import org.whittle.testkit.internal.rules.Finding;
import org.whittle.testkit.internal.rules.RuleChecker;

/**
 * Checks rewrite rules. The solver proves or refutes each declarative rule. Each rule also runs on its {@link
 * Generators#instancesOf(Rule) instances}, and the solver proves or refutes each distinct step of a rule with code. A
 * rule fails if it is wrong, seldom or never fires, or loops.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> myRulesAreSound() { return RuleKit.tests(myRules); }
 * }</pre>
 */
public final class RuleKit {
    private final CheckSettings settings;

    private RuleKit(CheckSettings settings) {
        this.settings = settings;
    }

    public static RuleKit standard() {
        return new RuleKit(CheckSettings.DEFAULTS);
    }

    /** One test for each rule, with the standard settings. */
    public static Stream<DynamicTest> tests(Iterable<? extends Rule> rules) {
        return standard().testsOf(rules);
    }

    /** Proves rules at these widths too. It always does at 1 to 8, and tries 16, 32, 64 and those that a rule names. */
    public RuleKit withWidths(int... widths) {
        return new RuleKit(new CheckSettings(
                settings.seed(), List.ofAll(widths).asJava(), settings.workLimit(), settings.samples()));
    }

    public RuleKit withSeed(long seed) {
        return new RuleKit(new CheckSettings(seed, settings.widths(), settings.workLimit(), settings.samples()));
    }

    /** The work that the solver may spend on a rule at one choice of sorts and widths, or on one step. */
    public RuleKit withWorkLimit(long work) {
        return new RuleKit(new CheckSettings(settings.seed(), settings.widths(), work, settings.samples()));
    }

    /** The number of random terms that each rule is run on, after its edge cases; 150 unless set. */
    public RuleKit withSamples(int terms) {
        return new RuleKit(new CheckSettings(settings.seed(), settings.widths(), settings.workLimit(), terms));
    }

    /** One test for each rule, which fails with the rule's line of the report. */
    public Stream<DynamicTest> testsOf(Iterable<? extends Rule> rules) {
        RuleChecker checker = new RuleChecker(rules, settings);
        return List.<Rule>ofAll(rules)
                .toJavaStream()
                .map(rule -> DynamicTest.dynamicTest(rule.name(), () -> {
                    Finding finding = checker.check(rule);
                    if (!finding.passes()) {
                        throw new AssertionError(finding.toString());
                    }
                }));
    }

    public Seq<RuleReport> check(Iterable<? extends Rule> rules) {
        RuleChecker checker = new RuleChecker(rules, settings);
        return List.<Rule>ofAll(rules).map(rule -> new RuleReport(checker.check(rule)));
    }
}
