package org.whittle.solver.engine.sat.decisions;

import java.util.Arrays;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.contract.SatLiterals;

/**
 * The value to try for each variable. The saved phase is its last value. The target phase is its value in the longest
 * assignment without a conflict since the last rephasing, which pulls a stable search towards a model. Now and then
 * all saved phases are replaced, by the best assignment or by something different, to leave a barren region.
 */
public final class Phases {
    private final AssignmentTrail trail;
    private final int pace;
    private final boolean triesTrueFirst;
    private byte[] saved = new byte[0];

    /** 0 where there is none. */
    private byte[] target = new byte[0];

    private byte[] best = new byte[0];
    private int targetSize;
    private int bestSize;
    private long nextRephase;

    public int rephasings;

    Phases(AssignmentTrail trail, boolean triesTrueFirst, int pace) {
        this.triesTrueFirst = triesTrueFirst;
        this.pace = pace;
        this.trail = trail;
    }

    void reserve(int capacity) {
        saved = Arrays.copyOf(saved, capacity);
        target = Arrays.copyOf(target, capacity);
        best = Arrays.copyOf(best, capacity);
    }

    private static byte sign(int literal) {
        return (byte) (1 - 2 * (literal & 1));
    }

    private int initialLiteral(int variable) {
        return SatLiterals.negateIf(!triesTrueFirst, SatLiterals.positive(variable));
    }

    void add(int variable) {
        force(initialLiteral(variable));
    }

    void force(int literal) {
        save(literal);
        target[literal >> 1] = 0;
        best[literal >> 1] = 0;
    }

    void save(int literal) {
        saved[literal >> 1] = sign(literal);
    }

    public int literalFor(int variable, boolean useTarget) {
        byte phase = useTarget && target[variable] != 0 ? target[variable] : saved[variable];
        return SatLiterals.negateIf(phase < 0, SatLiterals.positive(variable));
    }

    /** The first literals of the trail led to no conflict. */
    public void noteConsistent(int count) {
        if (count > targetSize) {
            targetSize = count;
            copyTrail(count, target);
        }
        if (count > bestSize) {
            bestSize = count;
            copyTrail(count, best);
        }
    }

    private void copyTrail(int count, byte[] phases) {
        for (int i = trail.start(1); i < count; i++) {
            phases[trail.literals[i] >> 1] = sign(trail.literals[i]);
        }
    }

    /** Lengths reached under other clauses or assumptions are no measure for the search to come. */
    public void forgetRecords() {
        targetSize = 0;
        bestSize = 0;
    }

    public boolean isRephaseDue(long conflicts) {
        return conflicts >= nextRephase;
    }

    /** Goes round best, initial, best, inverted. */
    public void rephase(long conflicts, int variableCount) {
        int turn = rephasings++ % 4;
        for (int variable = 1; variable < variableCount; variable++) {
            if (turn % 2 == 1) {
                save(SatLiterals.negateIf(turn == 3, initialLiteral(variable)));
            } else if (best[variable] != 0) {
                saved[variable] = best[variable];
            }
            target[variable] = 0;
        }
        forgetRecords();
        nextRephase = conflicts + (long) pace * (rephasings + 1);
    }
}
