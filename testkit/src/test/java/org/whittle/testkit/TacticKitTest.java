package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.whittle.conversion.Definition;
import org.whittle.conversion.Inversion;
import org.whittle.conversion.Inverter;
import org.whittle.conversion.Step;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.RuleFile;
import org.whittle.tactics.Derivation;
import org.whittle.tactics.Goal;
import org.whittle.tactics.Tactic;
import org.whittle.tactics.Tactics;
import org.whittle.terms.Assertion;
import org.whittle.terms.BitVectors;
import org.whittle.terms.Dependencies;
import org.whittle.terms.Operators;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.smtlib.Script;
import org.whittle.terms.smtlib.SmtLib;

/** The kit catches tactics that are broken in the ways in which real ones have been. */
class TacticKitTest {
    private static String failureOf(TacticKit kit) {
        return assertThrows(AssertionError.class, kit::check).getMessage();
    }

    private static void assertCaught(Tactic broken, String expected) {
        String message = failureOf(TacticKit.of(broken));
        assertTrue(message.contains(expected), message);
    }

    /** A sound tactic, with its assertions and steps tampered with. A step that becomes null is dropped. */
    private static Tactic tampered(Tactic sound, UnaryOperator<Assertion> assertions, UnaryOperator<Step> steps) {
        return goal -> {
            Goal result = sound.apply(goal).subgoals().head();
            Derivation next = goal.derive();
            result.assertions().map(assertions).forEach(next::add);
            result.trail().steps().map(steps).filter(Objects::nonNull).forEach(next::record);
            return next.build();
        };
    }

    @Test
    void untamperedCopyPasses() {
        TacticKit.of(tampered(Tactics.solveEqs(), each -> each, step -> step))
                .withTries(40)
                .check();
    }

    @Test
    void droppedDependencyIsCaught() {
        Tactic broken =
                tampered(Tactics.propagateValues(), each -> Assertion.lemma("lie", each.formula()), step -> step);
        assertCaught(broken, "breaks the contract on cores");
    }

    @Test
    void missingStepIsCaught() {
        String message = failureOf(TacticKit.of(tampered(Tactics.solveEqs(), each -> each, step -> null)));
        assertTrue(message.contains("contract on models") || message.contains("contract on restoring"), message);
    }

    @Test
    void chosenRecordedAsEqualIsCaught() {
        UnaryOperator<Step> asEqual = step -> {
            Definition definition = step.definitions().head();
            Dependencies dependencies = step.restore().head().dependencies();
            return Step.equal(definition.symbol(), definition.otherwise().get(), dependencies);
        };
        assertCaught(tampered(Tactics.solveEqs(), each -> each, asEqual), "breaks the contract on cores");
    }

    @Test
    void chosenThatRestoresNothingIsCaught() {
        UnaryOperator<Step> forgetful =
                step -> step instanceof Step.Chosen ? Step.chosen(step.definitions(), List.of()) : step;
        assertCaught(tampered(Tactics.ackermannize(), each -> each, forgetful), "breaks the contract on restoring");
    }

    @Test
    void missingAckermannLemmaIsCaught() {
        Tactic broken = goal -> {
            Goal result = Tactics.ackermannize().apply(goal).subgoals().head();
            Derivation next = result.derive();
            Term input = goal.toTerm();
            result.assertions()
                    .reject(each -> each.dependencies().isEmpty() && result.toTerm() != input)
                    .forEach(next::add);
            return goal.assertions().forAll(each -> !each.dependencies().isEmpty()) ? next.build() : goal;
        };
        Script script = SmtLib.parseScript("""
                (declare-fun f (Int) Int) (declare-const x Int) (declare-const y Int)
                (assert (< (f x) (f y)))""");
        String message = failureOf(TacticKit.of(broken).withExample(script.assertions()));
        assertTrue(message.contains("breaks the contract on models"), message);
    }

    /** Treats {@code c * x} as free to take any value, which it is only if {@code c} is odd. */
    private static Tactic invertingProductBy(int factor) {
        Term x = Terms.constant("x", Sort.bitVec(4));
        Term product = BitVectors.bvMul(BitVectors.bitVec(factor, 4), x);
        return goal -> {
            Symbol symbol = (Symbol) x.operator();
            if (goal.isFrozen(symbol) || !goal.toTerm().freeSymbols().contains(symbol)) {
                return goal;
            }
            Derivation next = goal.derive();
            Term k = next.fresh("k", product);
            goal.assertions()
                    .forEach(each ->
                            next.add(each.derive("invert", each.formula().substitute(product, k))));
            // Modulo 16, the cube of an odd number is its inverse.
            Term value = BitVectors.bvMul(BitVectors.bitVec((long) factor * factor * factor, 4), k);
            Assertion restore = Assertion.lemma("invert", Terms.eq(k, product));
            return next.record(Step.chosen(List.of(Definition.of(symbol, value)), List.of(restore)))
                    .build();
        };
    }

    private static TacticKit kitForProductBy(int factor) {
        Script script = SmtLib.parseScript(
                "(declare-const x (_ BitVec 4)) (assert (bvult #x4 (bvmul (_ bv" + factor + " 4) x)))");
        return TacticKit.of(invertingProductBy(factor))
                .withExample(script.assertions())
                .withTries(0);
    }

    @Test
    void evenMultiplierInvertedIsCaughtAndOddOneIsNot() {
        kitForProductBy(3).check();
        String message = failureOf(kitForProductBy(6));
        assertTrue(message.contains("breaks the contract on models"), message);
    }

    @Test
    void failureShrinksToAScriptOfOneAssertion() {
        Tactic dropsAll = goal -> goal.derive().build();
        String message = failureOf(TacticKit.of(dropsAll));
        Script script = SmtLib.parseScript(message.substring(message.indexOf(", on\n") + ", on\n".length()));
        assertEquals(1, script.assertions().size(), message);
        assertTrue(script.assertions().head().height() <= 1, message);
    }

    @Test
    void tacticThatNeverActsIsNotPassed() {
        String message = failureOf(TacticKit.of(Tactics.skip()).withTries(5));
        assertTrue(message.contains("changed no goal"), message);
    }

    @Test
    void wrongInverterIsCaughtThoughItsGoalsNeverAriseByChance() {
        Inverter anyRemainder = Inverter.of(
                "any-remainder",
                site -> site.term().argument(1).isValue() ? InverterTest.anything(site) : Option.none(),
                Operators.BV_UREM);
        assertCaught(Tactics.simplify().then(Tactics.elimUnconstrained(List.of(anyRemainder))), "'any-remainder'");
    }

    private static Inverter negation(String name) {
        return Inverter.of(
                name,
                site -> InverterTest.anything(site).map(Inversion::replacement).map(result -> Inversion.to(result)
                        .defining(site.term().argument(0), BitVectors.bvNeg(result))),
                Operators.BV_NEG);
    }

    @Test
    void soundInverterPassesUnlessAnEarlierOneTakesAllItsTerms() {
        TacticKit.of(Tactics.elimUnconstrained(List.of(negation("first"))))
                .withTries(10)
                .check();
        Tactic both = Tactics.elimUnconstrained(List.of(negation("first"), negation("second")));
        String message = failureOf(TacticKit.of(both).withTries(10));
        assertTrue(message.contains("the inverter 'second' never fired"), message);
    }

    private static TacticKit kitForRules(String text) {
        Seq<Rule> rules = RuleFile.parse("(define-rule twice ((p Bool)) (not (not p)) p)" + text);
        return TacticKit.of(goal -> goal.rewrite(rules)).withTries(10);
    }

    @Test
    void goalsAreBuiltAroundTheRulesThatWereHandedIn() {
        String rule = "(define-rule rare ((x (_ BitVec 24))) (bvurem (bvshl x #x000003) #x000008) #x00000%d)";
        kitForRules(rule.formatted(0)).check();
        assertTrue(failureOf(kitForRules(rule.formatted(1))).contains("breaks the contract"));
        String message = failureOf(kitForRules("(define-rule idle ((x Int)) (- x) x :when (< x x))"));
        assertTrue(message.contains("the rule 'idle' never fired"), message);
    }

    @Test
    void changesOfAnExampleFindWhatTheExampleHides() {
        Term limit = Terms.integer(4_000_000);
        // Whatever compares with the limit is taken to be true, as the example is.
        Tactic careless = goal -> {
            Derivation next = goal.derive();
            goal.assertions()
                    .reject(each -> each.formula().arguments().contains(limit))
                    .forEach(next::add);
            return next.build();
        };
        TacticKit kit = TacticKit.of(careless).withExample(List.of(Terms.le(Terms.integer(0), limit)));
        kit.withTries(0).check();
        assertTrue(failureOf(kit.withTries(50)).contains("breaks the contract"));
    }

    @Test
    void changesOfAQuantifiedExampleStayClosed() {
        Term flag = Terms.constant("flag", Sort.BOOL);
        Term example = Terms.not(Terms.not(Terms.forall(flag, Terms.or(flag, Terms.constant("other", Sort.BOOL)))));
        TacticKit.of(Tactics.simplify()).over().withExample(List.of(example)).check();
    }

    @Test
    void inverterThatIsWrongAtOneWidthFailsAtEverySeed() {
        Inverter twoDiffersFromZero = Inverter.of(
                "two",
                site -> {
                    Term left = site.term().argument(0);
                    if (!site.allFree()
                            || !left.sort().isBitVec()
                            || left == site.term().argument(1)) {
                        return Option.none();
                    }
                    Term equal = site.fresh();
                    Term zero = BitVectors.bitVec(0, left.sort().width());
                    return Option.some(Inversion.to(equal)
                            .defining(left, zero)
                            .defining(
                                    site.term().argument(1),
                                    Terms.ite(
                                            equal,
                                            zero,
                                            BitVectors.bitVec(2, left.sort().width()))));
                },
                Operators.EQ);
        for (long seed = 0; seed < 5; seed++) {
            TacticKit kit = TacticKit.of(twoDiffersFromZero).withTries(1).withSeed(seed);
            String fault = String.valueOf(
                    assertThrows(AssertionError.class, kit::check).getMessage());
            assertTrue(fault.matches("(?s).*#b0\\b.*"), fault);
        }
    }
}
