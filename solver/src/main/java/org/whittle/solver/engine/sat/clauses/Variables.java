package org.whittle.solver.engine.sat.clauses;

import java.util.Arrays;

/** How many variables there are, the scope of each, and what inprocessing may do to it. */
public final class Variables {
    private static final byte OBSERVED = 1;
    private static final byte FROZEN = 2;
    private static final byte ELIMINATED = 4;

    private byte[] flags = new byte[0];
    private int[] scopes = new int[0];
    private int count;
    private int observedCount;
    private int eliminatedCount;

    void reserve(int capacity) {
        flags = Arrays.copyOf(flags, capacity);
        scopes = Arrays.copyOf(scopes, capacity);
    }

    public int capacity() {
        return flags.length;
    }

    public int add(int scope) {
        flags[count] = 0;
        scopes[count] = scope;
        return count++;
    }

    void removeLast() {
        count--;
        observedCount -= isObserved(count) ? 1 : 0;
        eliminatedCount -= isEliminated(count) ? 1 : 0;
    }

    public int count() {
        return count;
    }

    public int observedCount() {
        return observedCount;
    }

    public int eliminatedCount() {
        return eliminatedCount;
    }

    public int scope(int variable) {
        return scopes[variable];
    }

    public void observe(int variable) {
        observedCount += isObserved(variable) ? 0 : 1;
        flags[variable] |= OBSERVED | FROZEN;
    }

    public boolean isObserved(int variable) {
        return (flags[variable] & OBSERVED) != 0;
    }

    public void freeze(int variable) {
        flags[variable] |= FROZEN;
    }

    public boolean isFrozen(int variable) {
        return (flags[variable] & FROZEN) != 0;
    }

    void setEliminated(int variable, boolean eliminated) {
        eliminatedCount += eliminated ? 1 : -1;
        flags[variable] = (byte) (eliminated ? flags[variable] | ELIMINATED : flags[variable] & ~ELIMINATED);
    }

    public boolean isEliminated(int variable) {
        return (flags[variable] & ELIMINATED) != 0;
    }
}
