package org.whittle.solver.engine.quant;

import io.vavr.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.quant.instances.FinalRound;
import org.whittle.solver.engine.quant.instances.Generations;
import org.whittle.solver.engine.quant.instances.InstanceProfile;
import org.whittle.solver.engine.quant.instances.InstanceStore;
import org.whittle.solver.engine.quant.instances.InstantiationStrategy;
import org.whittle.solver.engine.quant.instances.PartialModel;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.engine.quant.matching.SearchRelevancy;
import org.whittle.solver.engine.quant.matching.TriggerMatcher;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.InferenceKind;
import org.whittle.solver.engine.theory.ModelDraft;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Binder;
import org.whittle.terms.Quantifier;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.model.Model;

/**
 * Quantifiers as atoms. One that must fail gets witnesses, one that must hold gets instances, and an assignment is a
 * model only if a strategy has confirmed each of the latter.
 */
public final class QuantifierTheory implements TheorySolver {
    private static final Reason UNCONFIRMED =
            Reason.incomplete("no model was found for the quantifiers, and no further instance");

    private static final Reason OUT_OF_MATCHES =
            Reason.incomplete("the patterns of the quantifiers have no more matches");
    private static final Reason TOO_MANY = Reason.incomplete("the limit on instances of quantifiers was reached");
    private static final InferenceKind LAMBDA = InferenceKind.definition("lambda");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final Atoms atoms;
    private final Generations generations;
    private final InstanceProfile profile = new InstanceProfile();
    private final InstanceStore instances;
    private final TriggerMatcher matcher;
    private final ActiveQuantifiers active;
    private final InstanceQueue queue;
    private final MissedMatches missed;
    private final List<InstantiationStrategy> strategies;
    private @Nullable Model completed;

    public QuantifierTheory(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.atoms = new Atoms(context.scopes());
        this.generations = new Generations(context.scopes(), candidate.terms());
        this.instances = new InstanceStore(context, generations, profile);
        SearchRelevancy relevancy = new SearchRelevancy(context, candidate.terms());
        this.matcher = new TriggerMatcher(context, candidate.equality().graph(), relevancy, generations);
        this.active = new ActiveQuantifiers(context, candidate, atoms, relevancy, matcher, instances);
        this.queue = new InstanceQueue(context, matcher, relevancy, instances);
        this.missed = new MissedMatches(context, candidate, relevancy, matcher);
        this.strategies = Strategies.create(context);
        strategies.add(round -> {
            if (queue.release(Lazy.of(() -> new PartialModel(context, candidate)), true, PartialModel.Truth.UNKNOWN)) {
                round.noteProgress();
            }
        });
        strategies.add(new Enumeration(context));
    }

    @Override
    public int atom(Term quantifier) {
        int literal = context.newAtom();
        atoms.add(quantifier, literal, generations.maker());
        return literal;
    }

    /** A lambda is an array constant with a quantified definition. */
    @Override
    public void internalize(Term lambda) {
        Binder binder = (Binder) lambda;
        Term array = context.witness("lambda", lambda.sort());
        Term index = context.witness("index", binder.variableSort());
        Term definition = Quantifier.forall(
                        List.of(index), Terms.eq(Terms.select(array, index), binder.instantiate(index)))
                .withId("lambda")
                .toTerm();
        context.state(LAMBDA, Terms.and(Terms.eq(array, lambda), definition));
    }

    @Override
    public void termAdded(Term term) {
        generations.termAdded(term);
    }

    @Override
    public void beginCheck() {
        active.beginCheck();
        strategies.forEach(InstantiationStrategy::beginCheck);
    }

    @Override
    public void scopePopped() {
        active.scopePopped();
    }

    /** New clauses go to the SAT core before the next round of matching, which they may make needless. */
    @Override
    public boolean propagateLast() {
        long stated = instances.stated();
        int nodes = candidate.nodes().size();
        boolean again = active.update();
        matcher.index();
        again |= candidate.nodes().size() > nodes;
        if (!again && instances.stated() == stated) {
            matcher.match();
            again = queue.takeMatches();
        }
        return again && instances.stated() == stated;
    }

    @Override
    public boolean finalCheck(CheckEffort effort) {
        completed = null;
        if (effort != CheckEffort.INSTANTIATION) {
            return true;
        }
        List<QuantifiedAtom> open = new ArrayList<>();
        List<QuantifiedAtom> failing = new ArrayList<>();
        for (Term quantifier : candidate.relevantQuantifiers()) {
            QuantifiedAtom atom = atoms.of(quantifier);
            (context.isTrue(atom.universal()) ? open : failing).add(atom);
        }
        if (open.isEmpty()) {
            return !skolemize(failing);
        }
        if (instances.isAtLimit()) {
            context.giveUp(TOO_MANY);
            return true;
        }
        Supplier<PartialModel> model = Lazy.of(() -> new PartialModel(context, candidate));
        if (missed.includeTheoryTerms()
                || queue.release(model, false, PartialModel.Truth.TRUE)
                || missed.equateEqualValues()
                || missed.separateArguments()
                || context.budget().isExhausted()) {
            return false;
        }
        if (context.instantiation().patternsOnly()) {
            context.giveUp(OUT_OF_MATCHES);
            return true;
        }
        if (skolemize(failing)
                || missed.includeAll()
                || active.speculate()
                || queue.release(model, true, PartialModel.Truth.FALSE)) {
            return false;
        }
        return runStrategies(new FinalRound(context, candidate, instances, generations, open));
    }

    /** Returns whether one of them had no witnesses yet. */
    private boolean skolemize(List<QuantifiedAtom> failing) {
        long stated = instances.stated();
        for (QuantifiedAtom atom : failing) {
            instances.skolemize(atom);
        }
        return instances.stated() > stated;
    }

    private boolean isUndecided(FinalRound round) {
        return !round.open().isEmpty()
                && !round.hasProgress()
                && !context.budget().isExhausted();
    }

    private boolean runStrategies(FinalRound round) {
        for (int i = 0; i < strategies.size() && isUndecided(round); i++) {
            strategies.get(i).run(round);
        }
        if (!round.open().isEmpty() && !context.budget().isExhausted()) {
            round.runDeferred();
        }
        for (int i = 0; i < strategies.size() && isUndecided(round); i++) {
            strategies.get(i).runLast(round);
        }
        if (round.hasProgress() || context.budget().isExhausted()) {
            return false;
        }
        completed = round.completedModel();
        if (!round.open().isEmpty()) {
            context.giveUp(UNCONFIRMED);
        }
        return true;
    }

    @Override
    public void addToModel(ModelDraft model) {
        if (completed != null) {
            model.replaceBy(completed);
        }
    }

    @Override
    public void report(Counters counters) {
        profile.report(counters);
        missed.report(counters);
        for (InstantiationStrategy strategy : strategies) {
            strategy.report(counters);
        }
    }
}
