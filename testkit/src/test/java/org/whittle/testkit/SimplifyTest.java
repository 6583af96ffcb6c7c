package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.vavr.control.Option;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.whittle.rewriter.Rewriter;
import org.whittle.terms.Budget;
import org.whittle.terms.Feature;
import org.whittle.terms.Term;
import org.whittle.terms.model.Model;
import org.whittle.terms.model.Value;
import org.whittle.testkit.internal.generation.RandomValues;

class SimplifyTest {
    private static final int MODELS = 4;

    @Provide
    Arbitrary<Term> terms() {
        return Arbitraries.of(
                        Generators.all(),
                        Generators.over().withDepth(4),
                        Generators.over(Feature.SETS, Feature.INTEGERS),
                        Generators.over(Feature.INTEGERS).withDepth(4),
                        Generators.over(Feature.INTEGERS, Feature.REALS).withConstants(2),
                        Generators.over(Feature.INTEGERS, Feature.ARRAYS)
                                .withConstants(1)
                                .withDepth(4),
                        Generators.over(Feature.BIT_VECTORS, Feature.ARRAYS).withConstants(2),
                        Generators.over(Feature.DATATYPES, Feature.UNINTERPRETED_SORTS),
                        Generators.over(Feature.BINDERS, Feature.ARRAYS, Feature.UNINTERPRETED_SORTS))
                .flatMap(Generators::terms);
    }

    @Property(seed = "1", tries = 3000)
    void simplifyingKeepsTheValueInEveryModel(@ForAll("terms") Term term, @ForAll long seed) {
        assertEquivalent(term, Rewriter.simplify(term), seed);
    }

    @Property(seed = "2", tries = 600)
    void simplifyingOneApplicationAtATimeKeepsTheValue(@ForAll("terms") Term term, @ForAll long seed) {
        Rewriter.Run run = Rewriter.standard().run(Budget.unlimited());
        assertEquivalent(term, term.transform(run::rewriteApplication), seed);
    }

    @Property(seed = "3", tries = 3000)
    void simplifyingTwiceChangesNothingMore(@ForAll("terms") Term term) {
        Term once = Rewriter.simplify(term);
        assertSame(once, Rewriter.simplify(once));
    }

    private static void assertEquivalent(Term term, Term simplified, long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < MODELS; i++) {
            Model model = new RandomValues(random).modelOf(List.of(term));
            Option<Value> expected = model.evaluateWithDefaults(term);
            Assume.that(expected.isDefined());
            assertEquals(expected, model.evaluateWithDefaults(simplified), () -> simplified + " in " + model);
        }
    }
}
