package org.whittle.solver.engine.quant;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.quant.instances.FinalRound;
import org.whittle.solver.engine.quant.instances.Generations;
import org.whittle.solver.engine.quant.instances.Instances;
import org.whittle.solver.engine.quant.instances.InstantiationStrategy;
import org.whittle.solver.engine.quant.instances.QuantifiedAtom;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.ModelDraft;
import org.whittle.solver.engine.theory.TheoryContext;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.TermMap;
import org.whittle.terms.model.Model;

/**
 * Quantifiers as atoms. One that must fail gets witnesses, one that must hold gets instances, and an assignment is a
 * model only if a strategy has confirmed each of the latter.
 */
public final class QuantifierTheory implements TheorySolver {
    private static final Reason UNCONFIRMED =
            Reason.incomplete("no model was found for the quantifiers, and no further instance");

    private final TheoryContext context;
    private final CandidateModel candidate;
    private final TermMap<QuantifiedAtom> atoms;
    private final Generations generations;
    private final Instances instances;
    private final List<InstantiationStrategy> strategies;
    private @Nullable Model completed;

    public QuantifierTheory(TheoryContext context, CandidateModel candidate) {
        this.context = context;
        this.candidate = candidate;
        this.atoms = context.scopes().terms(new TermMap<>());
        this.generations = new Generations(context.scopes(), candidate.terms());
        this.instances = new Instances(context, generations);
        this.strategies = Strategies.create(context);
    }

    @Override
    public int atom(Term quantifier) {
        int literal = context.newAtom();
        atoms.put(quantifier, new QuantifiedAtom(atoms.size(), quantifier, literal));
        return literal;
    }

    @Override
    public void termAdded(Term term) {
        generations.termAdded(term);
    }

    @Override
    public boolean finalCheck(CheckEffort effort) {
        completed = null;
        if (effort != CheckEffort.INSTANTIATION) {
            return true;
        }
        List<QuantifiedAtom> open = new ArrayList<>();
        boolean skolemized = false;
        for (Term quantifier : List.copyOf(candidate.relevantQuantifiers())) {
            QuantifiedAtom atom = Objects.requireNonNull(atoms.get(quantifier));
            if (context.isTrue(atom.universal())) {
                open.add(atom);
            } else {
                skolemized |= instances.skolemize(atom);
            }
        }
        return !skolemized
                && (open.isEmpty() || runStrategies(new FinalRound(context, candidate, instances, generations, open)));
    }

    private boolean runStrategies(FinalRound round) {
        for (int i = 0; i < strategies.size() && !round.open().isEmpty(); i++) {
            strategies.get(i).run(round);
            if (round.hasProgress() || context.budget().isExhausted()) {
                return false;
            }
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
        instances.report(counters);
        for (InstantiationStrategy strategy : strategies) {
            strategy.report(counters);
        }
    }
}
