package org.whittle.testkit;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.whittle.rewriter.Rule;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.RandomValues;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.generation.TheoryGenerators;
import org.whittle.testkit.internal.rules.RuleSamples;
import org.whittle.testkit.internal.shrinking.ModelShrinker;
import org.whittle.testkit.internal.shrinking.TermShrinker;
import org.whittle.testkit.internal.shrinking.ValueShrinker;

/**
 * jqwik generators of sorts, terms and models over chosen theories. All terms of one instance share a few symbols, so
 * that formulas drawn apart still constrain each other. Edge values and repeated subterms are favoured, and arithmetic is
 * linear. A failing term shrinks to few operators, few symbols and small literals, and a model to small values.
 */
public final class Generators {
    private static final int DEFAULT_DEPTH = 3;
    private static final int DEFAULT_CONSTANTS = 3;

    private final SampleSignature signature;
    private final int depth;

    private Generators(SampleSignature signature, int depth) {
        this.signature = signature;
        this.depth = depth;
    }

    /**
     * Booleans and these theories. {@link Feature#FUNCTIONS} adds uninterpreted functions, {@link Feature#BINDERS}
     * quantifiers over small sorts and reads of lambdas, and {@link Feature#RECURSION} recursive functions that end.
     */
    public static Generators over(Feature... features) {
        return new Generators(SampleSignature.of(List.of(features), DEFAULT_CONSTANTS), DEFAULT_DEPTH);
    }

    /** Every theory, and uninterpreted functions, without binders or recursion. */
    public static Generators all() {
        return new Generators(SampleSignature.of(SampleSignature.THEORIES, DEFAULT_CONSTANTS), DEFAULT_DEPTH);
    }

    /** Operators nest about this deep; 3 unless set. */
    public Generators withDepth(int levels) {
        return new Generators(signature, levels);
    }

    /** Each sort has this many constants; 3 unless set. */
    public Generators withConstants(int perSort) {
        return new Generators(signature.withConstants(perSort), depth);
    }

    /** Terms have these sorts, those that they are made of, and {@code Bool}, in place of the theories' usual ones. */
    public Generators withSorts(Sort... sorts) {
        return new Generators(signature.withSorts(List.of(sorts)), depth);
    }

    /** Every symbol that a term may hold. */
    public Seq<Symbol> symbols() {
        return signature.symbols();
    }

    public Arbitrary<Sort> sorts() {
        return Arbitraries.of(signature.sorts());
    }

    public Arbitrary<Term> formulas() {
        return terms(Sort.BOOL);
    }

    public Arbitrary<Term> terms() {
        return sorts().flatMap(this::terms);
    }

    public Arbitrary<Term> terms(Sort sort) {
        SampleSignature known = signature.including(sort);
        return TermShrinker.TERMS.arbitrary(random -> new RandomTerms(known, random).term(sort, depth));
    }

    /** Models that give each of the {@link #symbols} a meaning, and division by zero and misapplied selectors too. */
    public Arbitrary<Model> models() {
        Seq<Symbol> all = signature.symbols().appendAll(signature.implicitSymbols());
        return ModelShrinker.MODELS.arbitrary(random -> new RandomValues(random).model(all));
    }

    /** Models of the symbols of any terms, with values at and next to the terms' literals among the favoured ones. */
    public static Arbitrary<Model> modelsOf(Iterable<Term> terms) {
        return ModelShrinker.MODELS.arbitrary(random -> new RandomValues(random).modelOf(terms));
    }

    public static Arbitrary<Value> values(Sort sort) {
        return ValueShrinker.VALUES.arbitrary(
                () -> random -> new RandomValues(random).value(sort),
                () -> TheoryGenerators.of(sort).edgeValues(sort));
    }

    /**
     * Terms that match the rule's pattern, each with a model, and steered towards those on which it fires. The edge cases
     * have an edge value in a variable. An instance shrinks in its widths, its term and its model.
     */
    public static Arbitrary<RuleInstance> instancesOf(Rule rule) {
        return RuleSamples.of(rule).map(RuleInstance::new);
    }

    /** The same for a pattern, whose constants are its variables. */
    public static Arbitrary<RuleInstance> instancesOf(Term pattern) {
        return RuleSamples.ofPattern(pattern).map(RuleInstance::new);
    }
}
