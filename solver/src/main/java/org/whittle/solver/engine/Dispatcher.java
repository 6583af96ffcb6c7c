package org.whittle.solver.engine;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.backtrack.UndoTrail;
import org.whittle.solver.engine.backtrack.UndoableInt;
import org.whittle.solver.engine.sat.SatCore;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.contract.SatTheory;
import org.whittle.solver.engine.theory.CheckEffort;
import org.whittle.solver.engine.theory.ModelDraft;
import org.whittle.solver.engine.theory.TheorySolver;
import org.whittle.terms.Reason;
import org.whittle.terms.Term;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/** Turns what the SAT core does into events for the solvers: each literal goes to its owner, and all else to all. */
final class Dispatcher implements SatTheory {
    private static final int NOBODY = -1;
    private static final int MOST_IDLE_ROUNDS = 32;
    private static final CheckEffort[] EFFORTS = CheckEffort.values();

    private final SearchParts parts;
    private final ActiveSolvers solvers;
    private final UndoTrail trail;

    /** For each variable, the slot of the solver that hears of it. */
    private final IntList owners;

    /** How many literals of the SAT core's trail have been passed on. */
    private final UndoableInt passedOn;

    /** One bit for each slot whose solver has something to propagate. */
    private long awake;

    private @Nullable Reason doubt;
    private long finalChecks;
    private long progress;
    private int idleRounds;

    Dispatcher(SearchParts parts) {
        this.parts = parts;
        this.solvers = parts.solvers;
        this.trail = parts.trail;
        this.owners = trail.scopes().newIntList();
        this.passedOn = trail.scopes().newInt();
    }

    /** A new variable whose assignments go to the solver in this slot. */
    int newAtom(int slot) {
        int variable = parts.core.newVariable();
        parts.core.observe(variable);
        owners.padTo(variable + 1, NOBODY);
        owners.set(variable, slot);
        awake |= 1L << slot;
        return SatLiterals.positive(variable);
    }

    private int ownerOf(int literal) {
        return SatLiterals.variable(literal) < owners.size() ? owners.get(SatLiterals.variable(literal)) : NOBODY;
    }

    /** Has every solver propagate, because terms or atoms are new. */
    void wakeAll() {
        awake = (1L << solvers.bySlot().length) - 1;
    }

    void termAdded(Term term) {
        for (TheorySolver solver : solvers.bySlot()) {
            solver.termAdded(term);
        }
    }

    void beginCheck() {
        idleRounds = 0;
        for (TheorySolver solver : solvers.byRank()) {
            solver.beginCheck();
        }
    }

    @Override
    public void propagate() {
        SatCore core = parts.core;
        int trailSize = core.trailSize();
        while (passedOn.get() < trailSize && !core.inConflict()) {
            int literal = core.trailLiteral(passedOn.advance());
            int owner = ownerOf(literal);
            if (owner != NOBODY) {
                awake |= 1L << owner;
                solvers.bySlot()[owner].assign(literal);
            }
        }
        // New literals go back to the core first: unit propagation is cheaper than any theory.
        while (!core.inConflict() && core.trailSize() == trailSize) {
            if (awake != 0) {
                int next = Long.numberOfTrailingZeros(awake);
                awake &= awake - 1;
                solvers.bySlot()[next].propagate();
            } else if (!parts.lemmas.flush() && !propagateLast()) {
                return;
            }
        }
    }

    private boolean propagateLast() {
        for (TheorySolver solver : solvers.byRank()) {
            if (solver.propagateLast()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void explain(int literal, int handle, IntList antecedents) {
        parts.gate.explain(literal, handle, antecedents);
    }

    @Override
    public boolean finalCheck() {
        finalChecks++;
        doubt = null;
        boolean accepted = true;
        for (int i = 0; i < EFFORTS.length && accepted; i++) {
            accepted = allAccept(EFFORTS[i]);
        }
        for (TheorySolver solver : solvers.byRank()) {
            accepted = accepted && solver.acceptsAtLast();
        }
        if (!accepted) {
            parts.lemmas.flush();
            wakeAll();
        }
        long before = progress;
        progress = parts.core.conflicts() + parts.core.variableCount();
        idleRounds = !accepted && doubt != null && progress == before ? idleRounds + 1 : 0;
        return accepted || isStalled();
    }

    private boolean allAccept(CheckEffort effort) {
        TheorySolver[] ranked = solvers.byRank();
        boolean accepted = true;
        for (TheorySolver solver : ranked) {
            accepted &= solver.finalCheck(effort) && !parts.lemmas.hasPending();
            if (parts.core.inConflict() || (!accepted && effort != CheckEffort.STRUCTURES)) {
                return false;
            }
        }
        // A solver that has only just been made has missed the lesser efforts.
        return accepted && ranked == solvers.byRank();
    }

    void giveUp(Reason reason) {
        doubt = reason;
    }

    /** Why the assignment just accepted may have no model, if a solver has said so. */
    @Nullable
    Reason doubt() {
        return doubt;
    }

    /**
     * Whether the search was ended with no model. A theory that has given up may report values that no lemma can change,
     * and the others would object to them for ever.
     */
    boolean isStalled() {
        return idleRounds >= MOST_IDLE_ROUNDS;
    }

    @Override
    public int nextDecision() {
        for (TheorySolver solver : solvers.byRank()) {
            int literal = solver.nextDecision();
            if (literal != SatLiterals.NONE) {
                return literal;
            }
        }
        return SatLiterals.NONE;
    }

    @Override
    public int choosePhase(int literal) {
        int owner = ownerOf(literal);
        return owner == NOBODY ? literal : solvers.bySlot()[owner].choosePhase(literal);
    }

    @Override
    public void restarting() {
        if (parts.consultation != null) {
            parts.consultation.offerTurn(parts.budget());
        }
        for (TheorySolver solver : solvers.bySlot()) {
            solver.restarting();
        }
    }

    @Override
    public void pushLevel() {
        trail.levels().push();
    }

    @Override
    public void popLevels(int count) {
        passedOn.set(Math.min(passedOn.get(), parts.core.trailSize()));
        trail.levels().pop(count);
        for (TheorySolver solver : solvers.bySlot()) {
            solver.backtracked();
        }
        wakeAll();
    }

    void pushScope() {
        pushLevel();
        trail.scopes().push();
    }

    void popScope() {
        popLevels(1);
        trail.scopes().pop(1);
        for (TheorySolver solver : solvers.bySlot()) {
            solver.scopePopped();
        }
    }

    void addToModel(ModelDraft model) {
        for (TheorySolver solver : solvers.byRank()) {
            solver.addToModel(model);
        }
    }

    void report(Counters counters) {
        counters.add("engine.final-checks", finalChecks);
        for (TheorySolver solver : solvers.bySlot()) {
            solver.report(counters);
        }
    }
}
