package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.facades.ShrinkingSupportFacade;
import net.jqwik.api.lifecycle.TryExecutionResult;
import org.whittle.rewriter.Rewriter;
import org.whittle.rewriter.Rule;
import org.whittle.terms.Feature;
import org.whittle.terms.Operators;
import org.whittle.terms.RecursiveFunction;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.NumberValue;
import org.whittle.testkit.internal.generation.Subterms;

class GeneratorsTest {
    /** The first failing draw, shrunk by the steps that jqwik would take. */
    static <T> T shrunk(Arbitrary<T> arbitrary, Predicate<T> fails) {
        Shrinkable<T> smallest = arbitrary.generator(1000).stream(new Random(1))
                .limit(10_000)
                .filter(each -> fails.test(each.value()))
                .findFirst()
                .orElseThrow();
        return ShrinkingSupportFacade.implementation.shrink(
                smallest,
                each -> fails.test(each) ? TryExecutionResult.falsified(null) : TryExecutionResult.satisfied(),
                null);
    }

    @Example
    void aTermShrinksToFewSymbolsAndSmallLiterals() {
        Arbitrary<Term> terms = Generators.over(Feature.INTEGERS).withDepth(4).terms(Sort.INT);
        Predicate<Term> hasLargeLiteral = term -> Subterms.of(term).stream()
                .anyMatch(part -> part.operator() instanceof NumberValue number
                        && number.integer().intValue() > 20);
        assertSame(Terms.integer(21), shrunk(terms, hasLargeLiteral));
        Term sum = shrunk(
                terms, term -> term.is(Operators.ADD) && term.freeSymbols().nonEmpty());
        assertEquals(1, sum.height());
        assertEquals(1, sum.freeSymbols().size());
    }

    @Example
    void aModelShrinksToSmallValues() {
        Term x = Terms.constant("x", Sort.bitVec(32));
        Term y = Terms.constant("y", Sort.INT);
        Model model = shrunk(
                Generators.modelsOf(List.of(x, y)),
                each -> each.bitVec(x).signed().longValue() > 1000);
        assertEquals("{x = #x000003e9, y = 0}", model.toString());
    }

    @Example
    void modelsGiveEveryTermAValue() {
        Generators all = Generators.all();
        Random random = new Random(Explored.SEED);
        all.terms().generator(1000).stream(random)
                .limit(500)
                .map(Shrinkable::value)
                .forEach(term -> assertTrue(
                        all.models()
                                .generator(1000)
                                .next(random)
                                .value()
                                .evaluate(term)
                                .isDefined(),
                        term::toString));
    }

    @Example
    void theUniverseMeetsDatatypesRecursionAndBinders() {
        Generators mixed =
                Generators.over(Feature.SETS, Feature.INTEGERS, Feature.DATATYPES, Feature.RECURSION, Feature.BINDERS);
        List<Term> setsBesideIt = mixed.formulas().generator(1000).stream(new Random(1))
                .limit(20_000)
                .map(Shrinkable::value)
                .filter(formula -> formula.freeSymbols().exists(Symbol::isUniverse))
                .flatMap(formula -> Subterms.of(formula).stream())
                .filter(part -> part.sort().isSet())
                .toList();
        assertTrue(setsBesideIt.stream().anyMatch(set -> set.is(Operators.SELECTOR)));
        assertTrue(setsBesideIt.stream().anyMatch(set -> set.operator() instanceof RecursiveFunction));
        assertTrue(setsBesideIt.stream().anyMatch(set -> set.looseVariables() > 0));
    }

    @Example
    void anInstanceShrinksInItsWidthItsTermAndItsModel() {
        Rule rule = Rule.parse("(define-rule r ((x (_ BitVec ?n)) (k (_ BitVec ?n) :value)) (bvudiv x k) x)");
        Predicate<RuleInstance> fails = instance -> instance.term().sort().width() > 2
                && instance.model().bitVec(instance.term()).isOne();
        assertEquals(
                "(bvudiv x #b001) at ?n = 3 in {x = #b001}",
                shrunk(Generators.instancesOf(rule), fails).toString());
    }

    @Example
    void instancesHaveEdgeCasesAndMostlyFire() {
        Rule rule = RuleKitTest.shiftForSignedDivision();
        Arbitrary<RuleInstance> instances = Generators.instancesOf(rule);
        assertTrue(instances.edgeCases().suppliers().stream()
                .anyMatch(edge -> edge.get().value().term().toString().equals("(bvsdiv x #x80000000)")));
        long fired = instances.generator(100).stream(new Random(1))
                .limit(100)
                .map(each -> each.value().term())
                .filter(term -> Rewriter.of(rule).rewrite(term) != term)
                .count();
        assertTrue(fired > 60, fired + " of 100");
    }

    @Provide
    Arbitrary<RuleInstance> differences() {
        return Generators.instancesOf(Terms.sub(Terms.constant("x", Sort.INT), Terms.constant("y", Sort.INT)));
    }

    @Property(seed = "1", tries = 100)
    void anInstanceOfAPatternMatchesItAndHasAValue(@ForAll("differences") RuleInstance instance) {
        assertTrue(instance.term().is(Operators.SUB));
        assertTrue(instance.model().evaluate(instance.term()).isDefined());
    }
}
