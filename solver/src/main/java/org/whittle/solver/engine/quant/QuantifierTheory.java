package org.whittle.solver.engine.quant;

import java.util.ArrayList;
import java.util.List;
import org.whittle.solver.engine.combination.CandidateModel;
import org.whittle.solver.engine.quant.instances.Generations;
import org.whittle.solver.engine.quant.instances.InstanceProfile;
import org.whittle.solver.engine.quant.instances.InstanceStore;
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
import org.whittle.terms.Term;
import org.whittle.terms.Terms;
import org.whittle.terms.internal.Counters;

/**
 * Quantifiers as atoms. One that must fail gets witnesses, one that must hold gets instances, and an assignment is a
 * model only if a strategy has confirmed each of the latter.
 */
public final class QuantifierTheory implements TheorySolver {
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
    private final FinalEffort finalEffort;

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
        this.finalEffort = new FinalEffort(context, candidate, instances, generations, active, queue, missed);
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
        finalEffort.beginCheck();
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
        finalEffort.forgetModel();
        if (effort != CheckEffort.INSTANTIATION) {
            return true;
        }
        List<QuantifiedAtom> open = new ArrayList<>();
        List<QuantifiedAtom> failing = new ArrayList<>();
        for (Term quantifier : candidate.relevantQuantifiers()) {
            QuantifiedAtom atom = atoms.of(quantifier);
            (context.isTrue(atom.universal()) ? open : failing).add(atom);
        }
        return finalEffort.accepts(open, failing);
    }

    @Override
    public void addToModel(ModelDraft model) {
        finalEffort.addToModel(model);
    }

    @Override
    public void report(Counters counters) {
        profile.report(counters);
        missed.report(counters);
        finalEffort.report(counters);
    }
}
