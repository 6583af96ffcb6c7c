package org.whittle.testkit.internal.generation;

import io.vavr.Lazy;
import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.theory.Domains;

/**
 * The sorts, symbols and operators that generated terms are made of. Every sort that one of its sorts is made of is in
 * it too. Threads may share it.
 */
public final class SampleSignature {
    /** Every theory, and uninterpreted functions. */
    public static final Seq<Feature> THEORIES = Array.ofAll(TheoryGenerators.collect(TheoryGenerator::features));

    private final Seq<Feature> features;
    private final List<Sort> sorts;
    private final int constantsPerSort;
    private final List<Symbol> declared = new ArrayList<>();
    private final List<Symbol> ambient = new ArrayList<>();
    private final Lazy<List<Production>> productions = Lazy.of(() -> Productions.over(this));
    private final Map<List<Sort>, ProductionChoice> choices = new ConcurrentHashMap<>();

    private SampleSignature(Seq<Feature> features, Iterable<Sort> wanted, int constantsPerSort) {
        if (constantsPerSort < 1) {
            throw new IllegalArgumentException("each sort needs at least one constant");
        }
        Set<Sort> closed = new LinkedHashSet<>(List.of(Sort.BOOL));
        wanted.forEach(sort -> closed.addAll(Domains.sortsIn(sort)));
        this.features = features;
        this.sorts = List.copyOf(closed);
        this.constantsPerSort = constantsPerSort;
        for (int place = 0; place < sorts.size(); place++) {
            declareSymbols(place);
        }
    }

    public static SampleSignature of(Seq<Feature> features, int constantsPerSort) {
        return new SampleSignature(features, usualSorts(features), constantsPerSort);
    }

    /** Two constants of each of these sorts, and no function. */
    public static SampleSignature ofSorts(Iterable<Sort> sorts) {
        return new SampleSignature(Array.empty(), sorts, 2);
    }

    private static List<Sort> usualSorts(Seq<Feature> features) {
        // Compound sorts are over the first two, which should be of different theories, and seldom uninterpreted.
        List<Sort> scalars = new ArrayList<>(TheoryGenerators.collect(theory -> theory.scalarSorts(features)));
        scalars.sort(Comparator.<Sort>comparingInt(
                        sort -> TheoryGenerators.of(sort).scalarSorts(features).indexOf(sort))
                .thenComparing(Sort::isUninterpreted));
        scalars.addAll(List.of(Sort.BOOL, Sort.BOOL));
        List<Sort> compounds = TheoryGenerators.collect(theory -> theory.compoundSorts(features, scalars));
        List<Sort> all = new ArrayList<>(scalars);
        all.addAll(compounds);
        all.addAll(TheoryGenerators.collect(theory -> theory.holderSorts(features, compounds)));
        return all;
    }

    private void declareSymbols(int place) {
        Sort sort = sorts.get(place);
        TheoryGenerator theory = TheoryGenerators.of(sort);
        String stem = theory.stem(sort) + (sort.arguments().isEmpty() ? "" : place + "_");
        for (int i = 0; i < constantsPerSort; i++) {
            declared.add(Symbol.constant(stem + i, sort));
        }
        if (features.contains(Feature.FUNCTIONS)) {
            Sort next = sorts.get((place + 1) % sorts.size());
            declared.add(Symbol.function("f" + place, List.of(sort.isBool() ? next : sort), sort));
            declared.add(Symbol.function("g" + place, List.of(next, sort), sort));
        }
        ambient.addAll(theory.ambientSymbols(sort));
    }

    public SampleSignature withConstants(int perSort) {
        return new SampleSignature(features, sorts, perSort);
    }

    public SampleSignature withSorts(Iterable<Sort> replacements) {
        return new SampleSignature(features, replacements, constantsPerSort);
    }

    public SampleSignature including(Sort sort) {
        return sorts.contains(sort) ? this : withSorts(Array.ofAll(sorts).append(sort));
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    /** {@code Bool} comes first. */
    public List<Sort> sorts() {
        return sorts;
    }

    public List<Symbol> declaredSymbols() {
        return declared;
    }

    List<Symbol> ambientSymbols() {
        return ambient;
    }

    /** The declared symbols, then those that a theory supplies. */
    public Seq<Symbol> symbols() {
        return Array.ofAll(declared).appendAll(ambient);
    }

    /** The functions that give the operators their values where SMT-LIB leaves them open. */
    public Seq<Symbol> implicitSymbols() {
        return Array.ofAll(productions())
                .filter(Production::isApplicable)
                .flatMap(production -> Option.of(production.family().implicitFunction(overConstants(production))))
                .distinct();
    }

    private static Term overConstants(Production production) {
        return production
                .operator()
                .apply(production.arguments().stream()
                        .map(sort -> Terms.constant("argument", sort))
                        .toArray(Term[]::new));
    }

    public List<Production> productions() {
        return productions.get();
    }

    ProductionChoice giving(Sort result) {
        return choices.computeIfAbsent(List.of(result), unused -> choice(result, result, arguments -> true));
    }

    /** The productions with an argument of this sort; for {@code Bool}, with no other. */
    ProductionChoice giving(Sort result, Sort argument) {
        Predicate<List<Sort>> fits = argument.isBool() && result.isBool()
                ? arguments -> arguments.stream().allMatch(Sort::isBool)
                : arguments -> arguments.contains(argument);
        return choices.computeIfAbsent(List.of(result, argument), unused -> choice(result, argument, fits));
    }

    private ProductionChoice choice(Sort result, Sort focus, Predicate<List<Sort>> fits) {
        return new ProductionChoice(
                productions().stream()
                        .filter(production -> production.result() == result && fits.test(production.arguments()))
                        .toList(),
                focus);
    }
}
