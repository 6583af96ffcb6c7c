package org.whittle.solver.engine.sat;

import org.jspecify.annotations.Nullable;
import org.whittle.terms.internal.IntList;

/** Chooses the next literal, by the order and the phases of the current mode. */
final class Decisions {
    private final Formula formula;
    private final Trail trail;
    private final RecencyQueue queue;

    /** Made on first use, which a short run on plain clauses never lives to see. */
    private @Nullable ActivityHeap heap;

    private VariableOrder order;
    private boolean useTarget;
    private long random;

    final Phases phases;

    Decisions(Formula formula, long seed, boolean triesTrueFirst, int pace) {
        this.formula = formula;
        this.trail = formula.trail;
        this.queue = new RecencyQueue(formula);
        this.order = queue;
        this.phases = new Phases(trail, triesTrueFirst, pace);
        this.random = seed;
    }

    void reserve(int capacity) {
        phases.reserve(capacity);
        queue.reserve(capacity);
        if (heap != null) {
            heap.reserve(capacity);
        }
    }

    void add(int variable) {
        phases.add(variable);
        queue.add(variable);
        if (heap != null) {
            heap.add(variable);
        }
    }

    void remove(int variable) {
        queue.remove(variable);
        if (heap != null) {
            heap.remove(variable);
        }
    }

    void reopen(int variable) {
        order.reopen(variable);
    }

    /** The trail is about to be cut to this size. */
    void reopenFrom(int position) {
        for (int i = position; i < trail.size; i++) {
            phases.save(trail.literals[i]);
            order.reopen(trail.literals[i] >> 1);
        }
    }

    void bump(IntList variables) {
        order.bumpAll(variables);
    }

    void prefer(int literal) {
        if (literal > Literals.FALSE) {
            phases.force(literal);
            order.moveToFront(literal >> 1);
        }
    }

    /** There must be an open variable. */
    int next() {
        return phases.literalFor(order.best(), useTarget);
    }

    /** The highest level, from the given one up, that a restart would only build again. */
    int reusableLevel(int lowest) {
        int next = order.best();
        int level = lowest;
        while (level < trail.level && order.precedes(trail.literals[trail.start(level + 1)] >> 1, next)) {
            level++;
        }
        return level;
    }

    /** Recency changes its mind too fast for a theory that must follow, so there activity serves both modes. */
    void adopt(Restarts mode) {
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
    void perturb() {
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
