package org.whittle.testkit.internal.rules;

import io.vavr.collection.Array;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import org.whittle.rewriter.Rule;
import org.whittle.rewriter.internal.Declaration;
import org.whittle.rewriter.internal.patterns.Schema;
import org.whittle.rewriter.internal.patterns.SchemaInstance;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.testkit.internal.generation.Steering;

/** The one source of a rule's instances, for the kit, the command line and users' own properties. */
public final class RuleSamples {
    private static final int DRAWS_PER_SAMPLE = 12;

    private RuleSamples() {}

    public static Arbitrary<RuleSample> of(Rule rule) {
        Declaration declaration = Declaration.of(rule);
        return over(
                declaration.schemas(), declaration.isDeclarative(), () -> new RuleRunner(declaration)::makesNewStep);
    }

    public static Arbitrary<RuleSample> ofPattern(Term pattern) {
        return over(List.of(SchemaInstance.of(pattern, null, Terms.TRUE)), false, () -> term -> true);
    }

    /** Each run has its own caches, so threads may share the arbitrary. */
    private static Arbitrary<RuleSample> over(
            List<Schema> schemas, boolean isDeclarative, Supplier<Predicate<Term>> trigger) {
        Supplier<List<RandomRedexes>> patterns = () -> schemas.stream()
                .map(schema -> new RandomRedexes(new Instances(schema, isDeclarative)))
                .toList();
        return RuleSample.SHRINKER.arbitrary(() -> steered(patterns.get(), trigger.get()), () -> edges(patterns.get()));
    }

    private static Function<Random, RuleSample> steered(List<RandomRedexes> patterns, Predicate<Term> trigger) {
        List<Steering<Redex>> steerings = patterns.stream()
                .map(pattern -> new Steering<>(pattern::fresh, pattern::mutated, redex -> trigger.test(redex.term())))
                .toList();
        return random ->
                RuleSample.of(steerings.get(random.nextInt(steerings.size())).next(random, DRAWS_PER_SAMPLE), random);
    }

    /** The patterns take turns, so that each is among the first. */
    private static List<RuleSample> edges(List<RandomRedexes> patterns) {
        Random random = new Random(0);
        return Array.ofAll(patterns)
                .flatMap(pattern -> Array.ofAll(pattern.edges()).zipWithIndex())
                .sortBy(ranked -> ranked._2())
                .map(ranked -> RuleSample.of(ranked._1(), random))
                .asJava();
    }
}
