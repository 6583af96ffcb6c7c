package org.whittle.testkit.internal.tactics;

import io.vavr.collection.Array;
import io.vavr.collection.Seq;
import java.util.List;
import java.util.Random;
import org.whittle.conversion.Polarity;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.testkit.internal.generation.Mutations;
import org.whittle.testkit.internal.generation.RandomTerms;
import org.whittle.testkit.internal.generation.SampleSignature;
import org.whittle.testkit.internal.generation.Subterms;
import org.whittle.testkit.internal.generation.TheoryGenerator;
import org.whittle.testkit.internal.generation.TheoryGenerators;

/** Builds goals around a site, an instance of a rule, or an example. */
final class AimedGoals {
    private AimedGoals() {}

    /** What the site leaves open is open in the goal too, and all else is frozen. */
    static GoalTrial around(DrawnSite site, Random random) {
        Term term = site.term();
        Term other = Terms.constant("other", term.sort());
        TheoryGenerator theory = TheoryGenerators.of(term.sort());
        Symbol wanted = Symbol.function("wanted", List.of(term.sort()), Sort.BOOL);
        Term formula =
                switch (site.polarity()) {
                    case POSITIVE -> theory.atMost(other, term);
                    case NEGATIVE -> theory.atMost(term, other);
                    case MIXED -> random.nextBoolean() ? Terms.eq(term, other) : wanted.apply(term);
                };
        Seq<Symbol> frozen =
                site.boundSymbols().append((Symbol) other.operator()).append(wanted);
        GoalTrial trial = GoalTrial.of(Array.of(formula), random);
        return new GoalTrial(trial.inputs(), frozen.filter(formula.freeSymbols()::contains), false, trial.seed());
    }

    static GoalTrial around(Term redex, Random random) {
        return around(new DrawnSite(redex, Array.ofAll(Subterms.of(redex)), Polarity.MIXED), random);
    }

    /** The example after a few small changes. */
    static GoalTrial near(Seq<Term> example, Random random) {
        Seq<Sort> sorts = example.flatMap(Subterms::of).map(Term::sort).distinct();
        RandomTerms terms = new RandomTerms(SampleSignature.ofSorts(sorts), random);
        example.flatMap(Subterms::of).filter(part -> part.looseVariables() == 0).forEach(terms::favour);
        Seq<Term> changed = example;
        for (int changes = 1 + random.nextInt(2); changes > 0 && !example.isEmpty(); changes--) {
            int position = random.nextInt(example.size());
            changed = changed.update(position, Mutations.mutate(changed.get(position), terms));
        }
        return GoalTrial.of(changed, random);
    }
}
