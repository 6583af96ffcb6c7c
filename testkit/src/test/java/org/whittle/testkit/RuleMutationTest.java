package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.terms.smtlib.SExpression;
import org.whittle.terms.smtlib.SmtLibException;

/** Makes each small change to the text of each declarative built-in rule, and has the kit judge what still loads. */
class RuleMutationTest {
    private static final int PATTERN = 3;
    private static final int WITHOUT_CONDITION = 5;

    /** A word is replaced by the next one of its group. */
    private static final List<List<String>> LOOKALIKES = Stream.of(
                    "and or =",
                    "true false",
                    "+ - *",
                    "0 1",
                    "<= <",
                    "#b0 #b1",
                    "bv0 bv1",
                    "bvnot bvneg",
                    "bvand bvor bvxor bvadd bvmul",
                    "bvnand bvnor bvxnor",
                    "bvredor bvredand",
                    "bvult bvule bvslt",
                    "bvuaddo bvusubo bvsaddo",
                    "set.union set.inter set.minus",
                    "bag.difference_remove bag.union_max")
            .map(group -> List.of(group.split(" ", -1)))
            .toList();

    @TestFactory
    Stream<DynamicTest> everyMutantIsRejectedOrProved() {
        return Rewriter.standard()
                .rules()
                .filter(rule -> Declaration.of(rule).isDeclarative())
                .toJavaStream()
                .map(rule -> DynamicTest.dynamicTest(rule.name(), () -> judgeMutants(rule)));
    }

    private static void judgeMutants(Rule rule) {
        List<RuleReport> reports = new ArrayList<>();
        for (String text : mutants(SExpression.parse(rule.toString()))) {
            loaded(text)
                    .forEach(mutant -> reports.add(
                            RuleKit.standard().check(List.of(mutant)).single()));
        }
        reports.forEach(report -> assertTrue(report.isProved() || !report.passes(), report.rule() + "\n" + report));
        assertTrue(reports.stream().anyMatch(RuleReport::isRefuted), "no mutant was refuted");
    }

    private static List<Rule> loaded(String text) {
        try {
            return List.of(Rule.parse(text));
        } catch (SmtLibException illFormed) {
            return List.of();
        }
    }

    private static Set<String> mutants(SExpression rule) {
        List<String> variables = rule.items()
                .get(2)
                .items()
                .map(variable -> variable.items().get(0).text())
                .asJava();
        Set<String> mutants = new LinkedHashSet<>(inParts(rule, PATTERN, variables));
        mutants.add(rule.items().take(WITHOUT_CONDITION).mkString("(", " ", ")"));
        mutants.add(rule.items()
                .map(Object::toString)
                .update(PATTERN + 1, result -> "(not " + result + ")")
                .mkString("(", " ", ")")
                .replace("?T", "Bool"));
        mutants.remove(rule.toString());
        return mutants;
    }

    private static List<String> inParts(SExpression list, int first, List<String> variables) {
        List<String> mutants = new ArrayList<>();
        for (int i = first; i < list.items().size(); i++) {
            for (String changed : changes(list.items().get(i), variables)) {
                mutants.add(
                        list.items().map(Object::toString).update(i, changed).mkString("(", " ", ")"));
            }
        }
        return mutants;
    }

    private static List<String> changes(SExpression part, List<String> variables) {
        if (!part.isList()) {
            return Stream.concat(LOOKALIKES.stream(), Stream.of(variables))
                    .filter(group -> group.contains(part.text()))
                    .map(group -> group.get((group.indexOf(part.text()) + 1) % group.size()))
                    .toList();
        }
        List<String> changes = inParts(part, 0, variables);
        changes.add(part.items().last().toString());
        if (part.items().size() > 2) {
            changes.add(
                    part.items().tail().reverse().mkString("(" + part.items().head() + " ", " ", ")"));
        }
        return changes;
    }
}
