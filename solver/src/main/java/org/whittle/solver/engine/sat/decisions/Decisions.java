package org.whittle.solver.engine.sat.decisions;

import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.IntList;

/** Chooses the next literal, by the order and the phases of the current mode. */
public final class Decisions {
    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final RecencyQueue queue;

    /** Made on first use, which a short run on plain clauses never lives to see. */
    private @Nullable ActivityHeap heap;

    private VariableOrder order;
    private boolean useTarget;
    private long random;

    public final Phases phases;

    public Decisions(CnfFormula formula, long seed, boolean triesTrueFirst, int pace) {
        this.formula = formula;
        this.trail = formula.trail;
        this.queue = new RecencyQueue(formula);
        this.order = queue;
        this.phases = new Phases(trail, triesTrueFirst, pace);
        this.random = seed;
    }

    public void reserve(int capacity) {
        phases.reserve(capacity);
        queue.reserve(capacity);
        if (heap != null) {
            heap.reserve(capacity);
        }
    }

    public void add(int variable) {
        phases.add(variable);
        queue.add(variable);
        if (heap != null) {
            heap.add(variable);
        }
    }

    public void remove(int variable) {
        queue.remove(variable);
        if (heap != null) {
            heap.remove(variable);
        }
    }

    public void reopen(int variable) {
        order.reopen(variable);
    }

    /** The trail is about to be cut to this size. */
    public void reopenFrom(int position) {
        for (int i = position; i < trail.size; i++) {
            phases.save(trail.literals[i]);
            order.reopen(trail.literals[i] >> 1);
        }
    }

    public void bump(IntList variables) {
        order.bumpAll(variables);
    }

    public void prefer(int literal) {
        if (literal > SatLiterals.FALSE) {
            phases.force(literal);
            order.moveToFront(literal >> 1);
        }
    }

    /** There must be an open variable. */
    public int next() {
        return phases.literalFor(order.best(), useTarget);
    }

    /** The highest level, from the given one up, that a restart would only build again. */
    public int reusableLevel(int lowest) {
        int next = order.best();
        int level = lowest;
        while (level < trail.level && order.precedes(trail.literals[trail.start(level + 1)] >> 1, next)) {
            level++;
        }
        return level;
    }

    /** Recency changes its mind too fast for a theory that must follow, so there activity serves both modes. */
    public void adopt(Restarts mode) {
        useTarget = mode.isStable();
        VariableOrder wanted = mode.isStable() || mode.isTheoryHeavy() ? heap() : queue;
        if (wanted != order) {
            order = wanted;
            for (int variable = 1; variable < formula.variables.count(); variable++) {
                order.reopen(variable);
            }
        }
    }

    /** Puts one variable, drawn from the seed, in front: that is enough to send two seeds different ways. */
    public void perturb() {
        int count = formula.variables.count();
        random = random * 6364136223846793005L + 1442695040888963407L;
        if (count > 1) {
            order.moveToFront(1 + (int) ((random >>> 33) % (count - 1)));
        }
    }

    private ActivityHeap heap() {
        if (heap == null) {
            heap = new ActivityHeap(formula);
            heap.reserve(formula.variables.capacity());
        }
        return heap;
    }
}
