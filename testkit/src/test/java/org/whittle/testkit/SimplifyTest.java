package org.whittle.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.vavr.control.Option;
import java.util.List;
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
                        Generators.over(Feature.SETS, Feature.DATATYPES, Feature.RECURSION, Feature.BINDERS),
                        Generators.over(Feature.BINDERS, Feature.ARRAYS, Feature.UNINTERPRETED_SORTS))
                .flatMap(Generators::terms);
    }

    private record InModels(Term term, List<Model> models) {}

    @Provide
    Arbitrary<InModels> termsInModels() {
        return terms().flatMap(term ->
                Generators.modelsOf(List.of(term)).list().ofSize(MODELS).map(models -> new InModels(term, models)));
    }

    @Property(seed = "1", tries = 3000)
    void simplifyingKeepsTheValueInEveryModel(@ForAll("termsInModels") InModels drawn) {
        Term term = drawn.term;
        assertEquivalent(drawn, Rewriter.simplify(term));
    }

    @Property(seed = "2", tries = 600)
    void simplifyingOneApplicationAtATimeKeepsTheValue(@ForAll("termsInModels") InModels drawn) {
        Term term = drawn.term;
        Rewriter.Run run = Rewriter.standard().run(Budget.unlimited());
        assertEquivalent(drawn, term.transform(run::rewriteApplication));
    }

    @Property(seed = "3", tries = 3000)
    void simplifyingTwiceChangesNothingMore(@ForAll("terms") Term term) {
        Term once = Rewriter.simplify(term);
        assertSame(once, Rewriter.simplify(once));
    }

    private static void assertEquivalent(InModels drawn, Term simplified) {
        for (Model model : drawn.models) {
            Option<Value> expected = model.evaluateWithDefaults(drawn.term);
            Assume.that(expected.isDefined());
            assertEquals(expected, model.evaluateWithDefaults(simplified), () -> simplified + " in " + model);
        }
    }
}
