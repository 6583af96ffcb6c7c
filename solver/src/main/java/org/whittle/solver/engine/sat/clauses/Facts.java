package org.whittle.solver.engine.sat.clauses;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.IntList;

/** The literals of level 0 with their origins, and the origin of the empty clause once it is derived. */
public final class Facts implements Origins.Holder {
    private final AssignmentTrail trail;
    private final ClauseArena arena;
    private final Origins origins;

    private int[] originByVariable = new int[0];
    private boolean refuted;
    private int refutation;

    /** Pairs of a unit and its origin. Each is contradicted now, but may outlive the scope that contradicts it. */
    private IntList blocked = new IntList();

    /** How many facts there have been, popped ones included. */
    public long derived;

    private boolean anyHasOrigin;

    Facts(AssignmentTrail trail, ClauseArena arena, Origins origins) {
        this.trail = trail;
        this.arena = arena;
        this.origins = origins;
    }

    void reserve(int capacity) {
        originByVariable = Arrays.copyOf(originByVariable, capacity);
    }

    /** The origin of this literal or its negation, whichever is a fact. */
    public int origin(int literal) {
        return originByVariable[literal >> 1];
    }

    int scope(int literal) {
        return origins.scope(origin(literal));
    }

    /** Asserts a unit clause. The trail must be at level 0. */
    public void add(int literal, int joined) {
        int origin = origins.ofUnit(joined, literal);
        if (trail.isFalse(literal)) {
            blocked.add(literal);
            blocked.add(origin);
            refute(origins.join(origin, origin(literal)));
        } else if (!trail.isTrue(literal)) {
            derived++;
            trail.assign(literal, ClauseArena.NONE);
            setOrigin(literal, origin);
        } else if (origins.scope(origin) < scope(literal)) {
            setOrigin(literal, origin);
        }
    }

    private void setOrigin(int literal, int origin) {
        originByVariable[literal >> 1] = origin;
        anyHasOrigin |= origin != 0;
    }

    /** False as long as no fact has had a scope or a tracked input, so that a join can pass over them all. */
    public boolean anyHasOrigin() {
        return anyHasOrigin;
    }

    /** Asserts the one literal of a clause that facts have not made false. */
    public void addImplied(int literal, int clause) {
        add(literal, originWithout(literal, clause));
    }

    /** Turns the reasons of the literals that were propagated from a position on into origins. */
    void adoptFrom(int position) {
        derived += trail.size - position;
        for (int i = position; i < trail.size; i++) {
            int literal = trail.literals[i];
            setOrigin(literal, origins.ofUnit(originWithout(literal, trail.reasons[literal >> 1]), literal));
        }
    }

    private int originWithout(int implied, int clause) {
        origins.begin(arena.origin(clause));
        for (int i = 0; i < arena.size(clause); i++) {
            int literal = arena.literal(clause, i);
            if (literal != implied) {
                origins.include(origin(literal));
            }
        }
        return origins.finish();
    }

    /** Derives the empty clause from one that facts make false. */
    public void refuteBy(int clause) {
        refute(originWithout(SatLiterals.NONE, clause));
    }

    public void refute(int origin) {
        if (!refuted || origins.scope(origin) < origins.scope(refutation)) {
            refutation = origin;
        }
        refuted = true;
    }

    public boolean isRefuted() {
        return refuted;
    }

    public int refutation() {
        return refutation;
    }

    /** Cuts the trail to a size, and asserts again what was cut and rests on no scope deeper than the given one. */
    void popTo(int scope, int trailSize) {
        refuted = refuted && origins.scope(refutation) <= scope;
        int oldSize = trail.size;
        trail.cutToSize(trailSize);
        for (int i = trailSize; i < oldSize; i++) {
            int literal = trail.literals[i];
            if (scope(literal) <= scope) {
                trail.assign(literal, ClauseArena.NONE);
            }
        }
        if (!blocked.isEmpty()) {
            IntList units = blocked;
            blocked = new IntList();
            for (int i = 0; i < units.size(); i += 2) {
                if (origins.scope(units.get(i + 1)) <= scope) {
                    add(units.get(i), units.get(i + 1));
                }
            }
        }
    }

    @Override
    public void replaceOrigins(IntUnaryOperator replacement) {
        for (int i = 0; i < trail.size; i++) {
            int variable = trail.literals[i] >> 1;
            originByVariable[variable] = replacement.applyAsInt(originByVariable[variable]);
        }
        for (int i = 1; i < blocked.size(); i += 2) {
            blocked.set(i, replacement.applyAsInt(blocked.get(i)));
        }
        refutation = refuted ? replacement.applyAsInt(refutation) : 0;
    }
}
