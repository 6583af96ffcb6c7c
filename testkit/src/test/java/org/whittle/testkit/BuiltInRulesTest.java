package org.whittle.testkit;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.whittle.rewriter.Rewriter;

class BuiltInRulesTest {
    @TestFactory
    Stream<DynamicTest> everyBuiltInRuleFiresAndKeepsTheValue() {
        return RuleKit.tests(Rewriter.standard().rules());
    }
}
