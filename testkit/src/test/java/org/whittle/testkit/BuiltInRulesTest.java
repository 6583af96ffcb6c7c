package org.whittle.testkit;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.whittle.rewriter.Rewriter;

class BuiltInRulesTest {
    /** The default would go on a few wide products that stay open at either limit. */
    private static final long WORK_LIMIT = 2_000_000;

    @TestFactory
    Stream<DynamicTest> everyBuiltInRuleFiresAndKeepsTheValue() {
        return RuleKit.standard()
                .withWorkLimit(WORK_LIMIT)
                .withSeed(Explored.SEED)
                .withSamples(150 * Explored.FACTOR)
                .testsOf(Rewriter.standard().rules());
    }
}
