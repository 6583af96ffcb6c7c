package org.whittle.solver.engine.strings;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.Engine;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;

/** The engine alone on random formulas, against the evaluator on short words over a small alphabet. */
class WordPropertiesTest {
    private static final long WORK = 400_000;
    private static final int SAMPLES = 40;

    @Property(tries = 120, seed = "1")
    void stringsAgreeWithTheEvaluator(@ForAll("seeds") long seed) {
        check(seed, RandomWords.Elements.CHARACTERS);
    }

    @Property(tries = 80, seed = "2")
    void sequencesAgreeWithTheEvaluator(@ForAll("seeds") long seed, @ForAll RandomWords.Elements elements) {
        check(seed, elements);
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.longs().withDistribution(RandomDistribution.uniform());
    }

    /**
     * One engine keeps its lemmas through all the checks. The later ones fix every constant, so a lemma that excludes a
     * true assignment shows there, and they must be decided.
     */
    private static void check(long seed, RandomWords.Elements elements) {
        Random random = new Random(seed);
        RandomWords words = new RandomWords(random, elements);
        List<Term> formulas =
                Stream.generate(words::formula).limit(2 + random.nextInt(3)).toList();
        Engine engine = new Engine(0);
        for (int round = 0; round < 3; round++) {
            engine.push();
            List<Term> guessed = formulas.stream()
                    .map(formula -> random.nextInt(3) > 0 ? formula : Terms.not(formula))
                    .toList();
            if (solve(engine, guessed, words) instanceof Outcome.Refuted) {
                for (int sample = 0; sample < SAMPLES; sample++) {
                    Model model = words.assignment();
                    assertFalse(guessed.stream().allMatch(model::bool), () -> words.script(guessed) + model);
                }
            }
            List<Term> planted = truthsOf(words.assignment(), formulas);
            assertInstanceOf(Outcome.Satisfied.class, solve(engine, planted, words), () -> words.script(planted));
            if (random.nextBoolean()) {
                engine.pop();
            }
        }
    }

    private static List<Term> truthsOf(Model model, List<Term> formulas) {
        List<Term> truths = new ArrayList<>();
        for (Term formula : formulas) {
            truths.add(model.bool(formula) ? formula : Terms.not(formula));
        }
        for (Symbol constant : model.symbols().toSortedSet(Comparator.comparing(Symbol::toString))) {
            truths.add(Terms.eq(constant.apply(), model.value(constant).get().term()));
        }
        return truths;
    }

    private static Outcome solve(Engine engine, List<Term> formulas, RandomWords words) {
        Outcome outcome = engine.check(
                formulas.stream().map(Assertion::input).toList(),
                Budget.unlimited().limitedTo(WORK));
        if (outcome instanceof Outcome.Satisfied) {
            Evaluator evaluator = Evaluator.withDefaults(engine.snapshot().get(), Budget.unlimited());
            assertTrue(formulas.stream().allMatch(evaluator::holds), () -> words.script(formulas));
        }
        return outcome;
    }
}
