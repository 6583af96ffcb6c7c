package org.whittle.testkit;

import io.vavr.collection.List;
import io.vavr.collection.Seq;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.RandomTerms;
import org.whittle.testkit.internal.RandomValues;
import org.whittle.testkit.internal.ShrinkableTerm;
import org.whittle.testkit.internal.Signature;

/**
 * jqwik generators of sorts, terms and models over chosen theories. All terms of one instance share a few symbols, so
 * that formulas drawn apart still constrain each other. Edge values and repeated subterms are favoured, arithmetic is
 * linear, and a failing term shrinks.
 */
public final class Generators {
    private static final int DEFAULT_DEPTH = 3;
    private static final int DEFAULT_CONSTANTS = 3;

    private final Signature signature;
    private final int depth;

    private Generators(Signature signature, int depth) {
        this.signature = signature;
        this.depth = depth;
    }

    /**
     * Booleans and these theories. {@link Feature#FUNCTIONS} adds uninterpreted functions, and {@link Feature#BINDERS}
     * quantifiers over small sorts and reads of lambdas.
     */
    public static Generators over(Feature... features) {
        return new Generators(Signature.of(List.of(features), DEFAULT_CONSTANTS), DEFAULT_DEPTH);
    }

    /** Every theory, and uninterpreted functions, without binders. */
    public static Generators all() {
        return new Generators(Signature.of(Signature.THEORIES, DEFAULT_CONSTANTS), DEFAULT_DEPTH);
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
        return List.ofAll(signature.symbols());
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
        Signature known = signature.including(sort);
        return Arbitraries.fromGenerator(
                random -> new ShrinkableTerm(new RandomTerms(known, random).term(sort, depth)));
    }

    /** Models that give each of the {@link #symbols} a meaning, and division by zero and misapplied selectors too. */
    public Arbitrary<Model> models() {
        return drawn(random -> new RandomValues(random).model(signature.symbols()));
    }

    /** Models of the symbols of any terms, with values at and next to the terms' literals among the favoured ones. */
    public static Arbitrary<Model> modelsOf(Iterable<Term> terms) {
        return drawn(random -> new RandomValues(random).modelOf(terms));
    }

    public static Arbitrary<Value> values(Sort sort) {
        return drawn(random -> new RandomValues(random).value(sort));
    }

    private static <T> Arbitrary<T> drawn(Function<Random, T> draw) {
        return Arbitraries.fromGenerator(random -> Shrinkable.unshrinkable(draw.apply(random)));
    }
}
