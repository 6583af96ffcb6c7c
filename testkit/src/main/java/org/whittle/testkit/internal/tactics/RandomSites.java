package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.whittle.conversion.Polarity;
import org.whittle.terms.Feature;
import org.whittle.terms.Operator;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.core.CoreOp;
import org.whittle.testkit.internal.generation.Mutations;
import org.whittle.testkit.internal.generation.Production;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.generation.TheoryGenerators;

/**
 * Draws the terms of one family that an inverter may be offered. An argument is a new constant, a repeat, a literal, or
 * an application to such arguments; any of them may be used elsewhere in the goal too.
 */
final class RandomSites {
    private static final int DEEPEST = 3;

    private final Operator family;
    private final List<SampleSignature> signatures;
    private int constants;

    RandomSites(Operator family, List<SampleSignature> signatures) {
        this.family = family;
        this.signatures = signatures.stream()
                .filter(signature -> family == CoreOp.SYMBOL
                        || signature.productions().stream().anyMatch(this::isWanted))
                .toList();
    }

    /** The usual signature of these theories, and one for each other sort, such as the wide words. */
    static List<SampleSignature> signaturesFor(Seq<Feature> theories, Seq<Sort> others) {
        SampleSignature usual = SampleSignature.of(theories, 1);
        return others.distinct()
                .reject(usual.sorts()::contains)
                .map(sort -> SampleSignature.ofSorts(List.of(sort)))
                .prependAll(List.of(usual, usual))
                .asJava();
    }

    private boolean isWanted(Production production) {
        return production.family() == family && production.isApplicable();
    }

    boolean isEmpty() {
        return signatures.isEmpty();
    }

    DrawnSite fresh(Random random) {
        RandomTerms terms = new RandomTerms(signatures.get(random.nextInt(signatures.size())), random);
        Production production = terms.any(terms.signature().productions(), this::isWanted);

        if (production == null || (family == CoreOp.SYMBOL && random.nextBoolean())) {
            return placed(constant(Objects.requireNonNull(terms.anySort(sort -> true))), random);
        }
        return placed(
                random.nextInt(3) == 0
                        ? overOneConstant(production, terms)
                        : application(production, 1 + random.nextInt(DEEPEST), new ArrayList<>(), terms),
                random);
    }

    /** The operator over distinct free constants, at every choice of sorts and in every polarity. */
    List<DrawnSite> plainest() {

        List<DrawnSite> sites = new ArrayList<>();
        for (Production production : signatures.stream()
                .flatMap(signature -> signature.productions().stream())
                .filter(this::isWanted)
                .distinct()
                .toList()) {
            Term term = production
                    .operator()
                    .apply(production.arguments().stream().map(this::constant).toArray(Term[]::new));
            for (Polarity polarity : Polarity.values()) {
                sites.add(new DrawnSite(term, Array.empty(), polarity));
            }
        }
        return sites;
    }

    /** A function of one constant that occurs in each argument, as {@code x ^ (x >>> 16)} is. */
    private Term overOneConstant(Production production, RandomTerms terms) {
        Term constant = constant(production.result());
        return production
                .operator()
                .apply(terms.argumentSorts(production).stream()
                        .map(sort -> functionOf(constant, sort, terms))
                        .toArray(Term[]::new));
    }

    private Term functionOf(Term constant, Sort sort, RandomTerms terms) {
        Production production = terms.between(constant.sort(), sort);
        if (production == null || !production.isApplicable() || (sort == constant.sort() && terms.below(3) == 0)) {
            return sort == constant.sort() ? constant : constant(sort);
        }
        Term[] arguments =
                production.arguments().stream().map(terms::smallLiteral).toArray(Term[]::new);
        arguments[production.arguments().indexOf(constant.sort())] = constant;
        return production.operator().apply(arguments);
    }

    /** The term somewhere in a goal. */
    static DrawnSite placed(Term term, Random random) {
        Array<Term> outside = Array.ofAll(Subterms.of(term))
                .filter(part -> part != term && !part.isValue() && random.nextInt(part.isConstant() ? 4 : 10) == 0);
        return new DrawnSite(term, outside, Polarity.values()[random.nextInt(Polarity.values().length)]);
    }

    DrawnSite mutated(DrawnSite site, Random random) {
        List<Term> parts = Subterms.of(site.term());
        RandomTerms terms =
                new RandomTerms(signatures.isEmpty() ? SampleSignature.ofSorts(List.of()) : signatures.get(0), random);
        terms.favour(site.term());
        Term part = parts.get(random.nextInt(parts.size()));
        return switch (random.nextInt(4)) {
            case 0 -> placed(site.term(), random);
            case 1 -> site.with(site.term().substitute(part, argument(part.sort(), 1, new ArrayList<>(parts), terms)));
            default -> site.with(Mutations.mutate(site.term(), terms));
        };
    }

    private Term application(Production production, int depth, List<Term> earlier, RandomTerms terms) {
        return production
                .operator()
                .apply(terms.argumentSorts(production).stream()
                        .map(sort -> argument(sort, depth - 1, earlier, terms))
                        .toArray(Term[]::new));
    }

    private Term argument(Sort sort, int depth, List<Term> earlier, RandomTerms terms) {
        int kind = terms.below(10);
        Term repeat = kind < 2 ? terms.any(earlier, term -> term.sort() == sort) : null;
        Production production = kind >= 6 && depth > 0 ? terms.giving(sort) : null;
        boolean isLiteral =
                (kind == 2 || kind == 3) && TheoryGenerators.of(sort).hasLiterals(sort);
        Term argument = repeat != null
                ? repeat
                : production != null && production.isApplicable()
                        ? application(production, depth, earlier, terms)
                        : isLiteral ? terms.literal(sort) : constant(sort);
        earlier.add(argument);
        return argument;
    }

    private Term constant(Sort sort) {
        return Terms.constant("x" + constants++, sort);
    }
}
