package org.whittle.solver.engine.sat.inprocessing;

import java.util.Arrays;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;

/** For each literal, the clauses that hold it, in segments of one array. Deleted clauses linger until a list is pruned. */
final class Occurrences {
    private final ClauseArena arena;
    private final int[] starts;
    private final int[] sizes;
    private final int[] capacities;
    private int[] pool;
    private int poolEnd;

    /** Lists the irredundant clauses, and the redundant ones up to a glue. */
    Occurrences(CnfFormula formula, int maxGlue, TickAllowance effort) {
        arena = formula.arena;
        starts = new int[2 * formula.variables.count()];
        sizes = new int[starts.length];
        capacities = new int[starts.length];
        for (int clause = ClauseArena.FIRST; clause < arena.end; clause = arena.next(clause)) {
            if (!arena.isDeleted(clause) && arena.glue(clause) <= maxGlue) {
                makeRoomFor(clause);
            }
        }
        for (int literal = 0; literal < starts.length; literal++) {
            starts[literal] = poolEnd;
            poolEnd += capacities[literal];
        }
        pool = new int[poolEnd + poolEnd / 2];
        for (int clause = ClauseArena.FIRST; clause < arena.end; clause = arena.next(clause)) {
            if (!arena.isDeleted(clause) && arena.glue(clause) <= maxGlue) {
                add(clause);
            }
        }
        effort.spendOnPasses(3);
    }

    private void makeRoomFor(int clause) {
        for (int i = 0; i < arena.size(clause); i++) {
            capacities[arena.literal(clause, i)]++;
        }
    }

    void add(int clause) {
        for (int i = 0; i < arena.size(clause); i++) {
            int literal = arena.literal(clause, i);
            if (sizes[literal] == capacities[literal]) {
                relocate(literal);
            }
            pool[starts[literal] + sizes[literal]++] = clause;
        }
    }

    private void relocate(int literal) {
        int capacity = 2 * sizes[literal] + 2;
        if (poolEnd + capacity > pool.length) {
            pool = Arrays.copyOf(pool, poolEnd + poolEnd / 2 + capacity);
        }
        System.arraycopy(pool, starts[literal], pool, poolEnd, sizes[literal]);
        starts[literal] = poolEnd;
        capacities[literal] = capacity;
        poolEnd += capacity;
    }

    int size(int literal) {
        return sizes[literal];
    }

    int clause(int literal, int index) {
        return pool[starts[literal] + index];
    }

    /** Drops the deleted clauses from a list, and returns how many are left. */
    int prune(int literal) {
        int write = starts[literal];
        for (int read = write, end = write + sizes[literal]; read < end; read++) {
            if (!arena.isDeleted(pool[read])) {
                pool[write++] = pool[read];
            }
        }
        sizes[literal] = write - starts[literal];
        return sizes[literal];
    }
}
