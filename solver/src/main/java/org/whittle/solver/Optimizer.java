package org.whittle.solver;

import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.Outcome;
import org.whittle.solver.engine.SolverRegistry;
import org.whittle.solver.optimization.OptimumSearch;
import org.whittle.solver.optimization.PenaltySearch;
import org.whittle.solver.optimization.Trials;
import org.whittle.solver.pipeline.LazyModel;
import org.whittle.solver.pipeline.PipelineSolver;
import org.whittle.terms.Assertion;
import org.whittle.terms.Budget;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.NumberSize;
import org.whittle.terms.internal.SymbolCollector;
import org.whittle.terms.model.Model;

/**
 * One optimisation, in a scope of its own. Each search states its bounds as assumptions, which are replayed and frozen
 * like any other, so a value that a tactic has picked for an objective's symbol is taken back.
 */
final class Optimizer {
    /**
     * The checks after the first differ only in their assumptions, and live on what the others have learned. Simplifying
     * afresh for each took three quarters of the time of a weighted vertex cover.
     */
    private static final long FRESH_LANE_DELAY = 500_000;

    private final PipelineSolver solver;
    private final Trials trials;
    private final Map<Objective, OptimumSearch> searches = new LinkedHashMap<>();
    private final List<Term> mentioned = new ArrayList<>();
    private @Nullable Reason stopped;

    Optimizer(PipelineSolver solver, Agenda agenda, List<Assertion> assumptions, Budget budget) {
        this.solver = solver;
        this.trials = new Trials(solver, assumptions, budget);
        agenda.byObjective().forEach((objective, constraints) -> {
            objective.term().forEach(mentioned::add);
            constraints.forEach(soft -> mentioned.add(soft.formula()));
            searches.put(
                    objective,
                    objective.term().isEmpty()
                            ? new PenaltySearch(constraints)
                            : SolverRegistry.searchFor(
                                    objective.term().get(), objective.maximizes(), objective.isSigned()));
        });
    }

    Optimization run(boolean inOrder) {
        io.vavr.collection.List<Assertion> stack = solver.stack();
        Result refutation = null;
        solver.push();
        try {
            if (trials.decide(introduceObjectives()) instanceof Outcome.Refuted refuted) {
                refutation = new Unsat(new Core(refuted.dependencies(), stack));
            } else {
                solver.delayFreshLane(FRESH_LANE_DELAY);
                if (inOrder) {
                    searchInOrder(trials.model());
                } else {
                    searchEach(trials.model());
                }
            }
        } catch (Trials.Abandoned abandoned) {
            stopped = abandoned.reason();
        } catch (Budget.Exhausted exhausted) {
            stopped = exhausted.reason();
        } catch (NumberSize.Exceeded tooLarge) {
            stopped = NumberSize.TOO_LARGE;
        } catch (OutOfMemoryError exhausted) {
            stopped = Reason.OUT_OF_MEMORY;
        } finally {
            solver.delayFreshLane(0);
            solver.pop();
        }
        List<Optimum> optima = optima(inOrder);
        return new Optimization(
                refutation != null ? refutation : resultWith(optima.get(0).model()), optima);
    }

    /**
     * Asserts that each term equals itself, so that every model has its symbols and obeys the axioms that it calls for.
     *
     * @return assumptions that freeze its constants in the first check
     */
    private List<Assertion> introduceObjectives() {
        List<Assertion> freezing = new ArrayList<>();
        SymbolCollector symbols = new SymbolCollector(trials.budget(), symbol -> {
            if (symbol.arity() == 0) {
                freezing.add(mentioning(symbol.apply()));
            }
        });
        for (Term term : mentioned) {
            solver.add(mentioning(term));
            symbols.walk(term);
        }
        return freezing;
    }

    private static Assertion mentioning(Term term) {
        return Assertion.input(Terms.eq(term, term));
    }

    private void searchInOrder(Model first) {
        Model best = first;
        for (OptimumSearch search : searches.values()) {
            search.offer(best, trials.budget());
            for (Term asGood : search.run(trials)) {
                solver.add(Assertion.input(asGood));
            }
            best = Objects.requireNonNull(search.best());
        }
    }

    private void searchEach(Model first) {
        searches.values().forEach(search -> search.offer(first, trials.budget()));
        for (OptimumSearch search : searches.values()) {
            try {
                search.run(trials);
            } catch (Trials.Abandoned abandoned) {
                stopped = abandoned.reason();
            } catch (NumberSize.Exceeded tooLarge) {
                stopped = NumberSize.TOO_LARGE;
            }
        }
    }

    private List<Optimum> optima(boolean inOrder) {
        Model last = searches.values().stream()
                .map(OptimumSearch::best)
                .filter(Objects::nonNull)
                .reduce((earlier, later) -> later)
                .orElse(null);
        List<Optimum> optima = new ArrayList<>();
        searches.forEach(
                (objective, search) -> optima.add(new Optimum(objective, search, inOrder ? last : search.best())));
        return optima;
    }

    private Result resultWith(Option<Model> best) {
        Option<Sat> sat = best.map(model -> new Sat(LazyModel.of(model)));
        return stopped == null ? sat.get() : new Unknown(stopped, sat.getOrNull());
    }
}
