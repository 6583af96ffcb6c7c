package org.whittle.solver.engine.quant.models;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoableMap;
import org.whittle.solver.engine.quant.instances.FinalRound;
import org.whittle.solver.engine.quant.instances.InstantiationStrategy;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.quant.ModelCheck;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.model.Model;

/**
 * Model-based instantiation. A candidate keeps the values of the relevant terms, and gives each function and array a
 * result at all other arguments. If a nested engine finds no counterexample to any open quantifier, it is a model.
 * Otherwise the counterexamples become instances, which the next candidate must satisfy.
 *
 * <p>How a candidate is guessed and which terms are chosen bears only on success. An instance is valid whatever its terms,
 * and {@code sat} rests on the {@link ModelCheck} of the quantifiers and of {@link GroundFacts#obligations}.
 */
public final class ModelBasedStrategy implements InstantiationStrategy {
    private static final InferenceKind MODEL_BASED = InferenceKind.named("model-based");

    /** The rounds of one check whose instances need terms that the input does not determine. */
    private static final int MOST_OPEN_ENDED_ROUNDS = 200;

    /** For one candidate, which takes some seconds. A nested engine may search without end. */
    private static final long MOST_WORK = 20_000_000;

    /** Each quantifier takes a nested engine, so a round stops once this many have failed. */
    private static final int MOST_FAILURES = 16;

    private record Analysis(OpenedQuantifier quantifier, List<List<SuggestedCase>> cases) {}

    private final TheoryContext context;
    private final TermMap<Analysis> analyses;
    private final UndoableMap<Sort, Term> elements;
    private final SmallUniverses smallUniverses;
    private int openEndedRounds;
    private int nextAtom;
    private long candidates;

    public ModelBasedStrategy(TheoryContext context) {
        this.context = context;
        this.analyses = context.scopes().terms(new TermMap<>());
        this.elements = context.scopes().track(new UndoableMap<>());
        this.smallUniverses = new SmallUniverses(context);
    }

    @Override
    public void beginCheck() {
        openEndedRounds = 0;
        smallUniverses.restart();
    }

    @Override
    public void run(FinalRound round) {
        if (!accept(smallUniverses.search(false), round) && openEndedRounds < MOST_OPEN_ENDED_ROUNDS) {
            try {
                new Attempt(round).run();
            } catch (Budget.Exhausted exhausted) {
                // Nothing is half-done, and the theory sees that it must stop.
            }
        }
    }

    @Override
    public void runLast(FinalRound round) {
        accept(smallUniverses.search(true), round);
    }

    private static boolean accept(@Nullable Model model, FinalRound round) {
        if (model != null) {
            round.useModel(model);
            round.open().forEach(round::confirm);
        }
        return model != null;
    }

    private Analysis analysisOf(QuantifiedAtom atom) {
        Analysis analysis = analyses.get(atom.term());
        if (analysis == null) {
            OpenedQuantifier quantifier = new OpenedQuantifier(atom, context.budget());
            analysis = new Analysis(quantifier, CaseFinder.casesOf(quantifier, context.budget()));
            analyses.put(atom.term(), analysis);
        }
        return analysis;
    }

    private Term anyElement(Sort sort) {
        Term element = elements.get(sort);
        if (element == null) {
            element = context.witness("element", sort);
            elements.add(sort, element);
        }
        return element;
    }

    @Override
    public void report(Counters counters) {
        counters.add("quant.candidate-models", candidates);
    }

    /** The candidates of one round. */
    private final class Attempt {
        private final FinalRound round;
        private final List<QuantifiedAtom> open;
        private final List<OpenedQuantifier> quantifiers;
        private final GroundFacts facts;
        private final List<Runnable> instances = new ArrayList<>();
        private boolean isOpenEnded;

        Attempt(FinalRound round) {
            this.round = round;
            this.open = round.open();
            this.quantifiers =
                    open.stream().map(atom -> analysisOf(atom).quantifier()).toList();
            this.facts = new GroundFacts(context, round, quantifiers);
        }

        void run() {

            List<List<SuggestedCase>> cases = new ArrayList<>();
            for (QuantifiedAtom atom : open) {

                cases.addAll(analysisOf(atom).cases());
            }
            Candidates models = new Candidates(facts, quantifiers, context.budget());
            if (isAccepted(models.inSteps())
                    || (hasBudget() && isAccepted(models.suggested(cases)))
                    || (instances.isEmpty() && hasBudget() && isAccepted(models.withPlainArrays()))) {
                return;
            }
            if (isOpenEnded) {
                // Such rounds may never end, so they must not keep the later strategies from their turn.
                openEndedRounds++;
                instances.forEach(round::defer);
            } else {
                instances.forEach(Runnable::run);
            }
        }

        private boolean hasBudget() {
            return openEndedRounds < MOST_OPEN_ENDED_ROUNDS && !context.budget().isExhausted();
        }

        private boolean isAccepted(@Nullable Model model) {
            Budget part = context.budget().limitedTo(MOST_WORK);
            try {
                return model != null && holds(model, part) && accept(model, round);
            } catch (Budget.Exhausted exhausted) {
                if (exhausted.budget() != part) {
                    throw exhausted;
                }
                openEndedRounds += MOST_OPEN_ENDED_ROUNDS / 2;
                return false;
            }
        }

        private boolean holds(Model model, Budget budget) {
            candidates++;
            ModelCheck check = new ModelCheck(model, context::newEngine, budget);
            CounterexampleTerms terms =
                    new CounterexampleTerms(facts, check, ModelBasedStrategy.this::anyElement, budget);
            int enough = instances.size() + (instances.isEmpty() ? MOST_FAILURES : 1);
            boolean holds = true;
            for (int i = 0; i < open.size() && instances.size() < enough; i++) {
                nextAtom = (nextAtom + 1) % open.size();
                QuantifiedAtom atom = open.get(nextAtom);
                ModelCheck.Refutation refutation = check.refute(atom.block(), atom.body());
                ModelCheck.Finding finding = refutation.search(Terms.TRUE);
                holds &= finding == ModelCheck.Finding.HOLDS;
                if (finding == ModelCheck.Finding.FAILS) {
                    note(atom, terms.choose(analysisOf(atom).quantifier(), refutation));
                }
            }
            return holds && check.check(facts.obligations()) == ModelCheck.Finding.HOLDS;
        }

        private void note(QuantifiedAtom atom, CounterexampleTerms.Choice choice) {
            Term[] terms = choice.terms().toArray(new Term[0]);
            if (!round.hasInstance(atom, terms)) {
                isOpenEnded |= !choice.isFromInput() || round.generationOf(atom.term()) > 0;
                instances.add(() -> round.addInstance(atom, terms, MODEL_BASED));
            }
        }
    }
}
