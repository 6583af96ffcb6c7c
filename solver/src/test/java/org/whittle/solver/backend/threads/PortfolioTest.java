package org.whittle.solver.backend.threads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.ClausePool;
import org.whittle.solver.engine.Engine;
import org.whittle.solver.engine.sat.SearchStyle;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.Evaluator;
import org.whittle.terms.model.Model;

class PortfolioTest {
    private static final Symbol F = Symbol.function("f", List.of(Sort.INT), Sort.INT);

    /** Clauses of three literals, about as many as make half of such formulas unsatisfiable. */
    private static List<Assertion> randomClauses(Random random, int booleans, int count, boolean tracked) {
        List<Assertion> clauses = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Term clause = Terms.or(literal(random, booleans), literal(random, booleans), literal(random, booleans));
            clauses.add(tracked ? Assertion.tracked(clause, clause) : Assertion.input(clause));
        }
        return clauses;
    }

    private static Term literal(Random random, int booleans) {
        Term p = Terms.constant("p" + random.nextInt(booleans), Sort.BOOL);
        Term x = Terms.constant("x" + random.nextInt(3), Sort.INT);
        Term atom =
                switch (random.nextInt(40)) {
                    case 0 -> Terms.le(x, Terms.integer(random.nextInt(4)));
                    case 1 -> Terms.eq(F.apply(x), Terms.integer(random.nextInt(2)));
                    case 2 -> Terms.and(p, Terms.constant("p" + random.nextInt(booleans), Sort.BOOL));
                    default -> p;
                };
        return random.nextBoolean() ? atom : Terms.not(atom);
    }

    private static Outcome alone(Iterable<Assertion> assertions) {
        Engine engine = new Engine(0);
        assertions.forEach(engine::add);
        return engine.check(List.of(), Budget.unlimited());
    }

    /** A model must satisfy everything, and a core must be unsatisfiable with the untracked assertions. */
    private static void confirm(Outcome outcome, Supplier<Supplier<Model>> model, List<Assertion> all) {
        if (outcome instanceof Outcome.Refuted refuted) {
            List<Assertion> core = new ArrayList<>(all);
            core.removeIf(input -> !refuted.dependencies()
                    .labels()
                    .containsAll(input.dependencies().labels()));
            assertInstanceOf(Outcome.Refuted.class, alone(core));
        } else {
            assertInstanceOf(Outcome.Satisfied.class, outcome);
            Evaluator evaluator = Evaluator.withDefaults(model.get().get());
            assertTrue(all.stream().allMatch(input -> evaluator.holds(input.formula())));
        }
    }

    private static List<Assertion> joined(List<Assertion> first, List<Assertion> second) {
        List<Assertion> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    @Property(seed = "1", tries = 60)
    void everyPlanFindsModelsAndCores(@ForAll long seed, @ForAll @IntRange(min = 2, max = 6) int thread) {
        Random random = new Random(seed);
        List<Assertion> assertions = randomClauses(random, 20, 75, true);
        List<Assertion> assumptions = randomClauses(random, 20, 15, true);
        RivalThreads crew = new RivalThreads(thread);
        RivalSearch rival = new RivalSearch(
                crew, thread, 0, InstantiationOptions.DEFAULTS, assertions, assumptions, new ClausePool());
        rival.start();
        assertEquals(null, rival.finish(new Counters()));
        confirm(crew.answer().outcome(), crew.answer()::model, joined(assertions, assumptions));
    }

    @Property(seed = "2", tries = 12)
    void racesAreRightAcrossScopesAndAssumptions(@ForAll long seed) {
        Random random = new Random(seed);
        Portfolio portfolio = new Portfolio(new RivalThreads(4), 0, 0);
        List<Assertion> outer = randomClauses(random, 120, 440, false);
        outer.forEach(portfolio::add);
        for (int round = 0; round < 3; round++) {
            List<Assertion> inner = randomClauses(random, 120, 120 - 50 * round, false);
            List<Assertion> assumptions = randomClauses(random, 120, 5, true);
            portfolio.push();
            inner.forEach(portfolio::add);
            Outcome outcome = portfolio.check(assumptions, Budget.unlimited());
            confirm(outcome, portfolio::snapshot, joined(joined(outer, inner), assumptions));
            portfolio.pop();
        }
    }

    @Test
    void aRivalAnswersWhileTheCallerGetsNoWorkAndIsNamed() {
        Portfolio portfolio = new Portfolio(new RivalThreads(2), 0, 0);
        List<Assertion> assertions = randomClauses(new Random(3), 50, 150, true);
        assertions.forEach(portfolio::add);
        Outcome outcome;
        do {
            Budget none = Budget.unlimited();
            none.interrupt();
            outcome = portfolio.check(List.of(), none);
        } while (outcome instanceof Outcome.Undecided);
        confirm(outcome, portfolio::snapshot, assertions);
        Counters counters = new Counters();
        portfolio.report(counters);
        assertEquals(1, counters.view().get("threads.winner.2-contrary"));
    }

    @Test
    void importedClausesGoWithTheirScope() {
        Random random = new Random(4);
        List<Assertion> outer = randomClauses(random, 170, 660, false);
        List<Assertion> inner = randomClauses(random, 170, 190, false);
        ClausePool pool = new ClausePool();
        Engine writer = new Engine(0, SearchStyle.OPTIMISTIC);
        joined(outer, inner).forEach(writer::add);
        assertInstanceOf(Outcome.Refuted.class, writer.check(List.of(), Budget.unlimited(), pool));

        Engine reader = new Engine(0);
        outer.forEach(reader::add);
        reader.push();
        inner.forEach(reader::add);
        assertInstanceOf(Outcome.Refuted.class, reader.check(List.of(), Budget.unlimited(), pool));
        Counters counters = new Counters();
        reader.report(counters);
        assertTrue(counters.view().get("threads.clauses-imported") > 10);
        reader.pop();
        confirm(
                assertInstanceOf(Outcome.Satisfied.class, reader.check(List.of(), Budget.unlimited())),
                reader::snapshot,
                outer);
    }
}
