package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import org.whittle.conversion.Inverter;
import org.whittle.terms.Feature;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.generation.TheoryGenerators;

/**
 * How a tactic or an inverter is checked.
 *
 * @param examples goals of the user's own
 * @param tries the number of generated goals or sites
 */
public record TacticSettings(Seq<Feature> theories, Seq<Seq<Term>> examples, int tries, long seed) {
    public static final TacticSettings DEFAULTS =
            new TacticSettings(SampleSignature.THEORIES.append(Feature.BINDERS), Array.empty(), 200, 0);

    /** The sites are at the theories' usual and sampled sorts, and at those of the examples. */
    SiteSearch searchFor(Inverter inverter) {
        Seq<Term> formulas = examples.flatMap(example -> example);
        Seq<Sort> sorts = formulas.flatMap(Subterms::of).map(Term::sort);
        Seq<Sort> sampled = Array.ofAll(TheoryGenerators.collect(TheoryGenerator::sampledSorts))
                .filter(sort -> SampleSignature.THEORIES.forAll(theory ->
                        theories.contains(theory) || !Terms.constant("x", sort).uses(theory)));
        return new SiteSearch(inverter, RandomSites.signaturesFor(theories, sorts.appendAll(sampled)), formulas);
    }
}
