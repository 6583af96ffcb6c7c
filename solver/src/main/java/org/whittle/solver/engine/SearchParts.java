package org.whittle.solver.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.backend.InstantiationOptions;
import org.whittle.solver.engine.backtrack.UndoTrail;
import org.whittle.solver.engine.combination.RelevancyRoots;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.SearchStyle;
import org.whittle.solver.engine.theory.ModelDraft;
import org.whittle.solver.engine.theory.ValueTheory;
import org.whittle.terms.Budget;
import org.whittle.terms.Sort;
import org.whittle.terms.Symbol;
import org.whittle.terms.Term;
import org.whittle.terms.model.BoolValue;
import org.whittle.terms.model.Value;

/** The parts of one search, through which they find each other, and the budget of its running check. */
final class SearchParts {
    final long seed;
    final UndoTrail trail = new UndoTrail();
    final RelevancyRoots roots = new RelevancyRoots(trail.scopes());
    final List<Term> inputs = trail.scopes().newList();
    final ActiveSolvers solvers;
    final Dispatcher dispatcher;
    final SatCore core;
    final InferenceGate gate;
    final Internalizer internalizer;
    final Clausifier clausifier;
    final LemmaQueue lemmas;
    final @Nullable SearchRecord record;

    private Budget budget = Budget.unlimited();
    private long witnesses;
    boolean hasPropagators;

    /** Set while a check runs that may consult a specialist. */
    @Nullable
    Consultation consultation;

    InstantiationOptions instantiation = InstantiationOptions.DEFAULTS;

    SearchParts(long seed, SearchStyle style, boolean isProving) {
        this.seed = seed;
        solvers = new ActiveSolvers(this);
        dispatcher = new Dispatcher(this);
        core = new SatCore(dispatcher, seed, style);
        gate = new InferenceGate(core, solvers);
        if (isProving) {
            record = new SearchRecord(core);
            gate.listen(record);
        } else {
            record = null;
            core.countWith(SolverRegistry.relaxation());
        }
        internalizer = new Internalizer(this);
        clausifier = new Clausifier(this);
        lemmas = new LemmaQueue(this);
    }

    Budget budget() {
        return budget;
    }

    void chargeTo(Budget next) {
        budget = next;
        internalizer.chargeTo(next);
    }

    Term newWitness(String prefix, Sort sort) {
        return Symbol.witness(prefix, witnesses++, sort).apply();
    }

    /** The value of a formula, or of a term whose theory has just found values; null for any other term. */
    @Nullable
    Value valueOf(Term term) {
        if (term.sort().isBool()) {
            return BoolValue.of(core.isTrue(internalizer.literalOf(term)));
        }
        ValueTheory theory = solvers.valueTheoryOf(term.sort());
        return theory == null ? null : theory.value(term);
    }

    /** The model of an assignment that the theories of the ground terms have accepted. */
    ModelDraft draftModel() {
        ModelDraft model = new ModelDraft();
        for (Term constant : internalizer.constants()) {
            Value value = valueOf(constant);
            value = value != null ? value : solvers.combination().valueIfNeeded(constant);
            if (value != null) {
                model.addConstant((Symbol) constant.operator(), value);
            }
        }
        dispatcher.addToModel(model);
        return model;
    }
}
