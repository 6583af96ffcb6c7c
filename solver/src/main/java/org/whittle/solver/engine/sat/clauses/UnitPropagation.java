package org.whittle.solver.engine.sat.clauses;

import static org.whittle.solver.engine.sat.clauses.ClauseArena.HEADER;
import static org.whittle.solver.engine.sat.clauses.ClauseArena.NONE;
import static org.whittle.solver.engine.sat.clauses.ClauseArena.RESUME;
import static org.whittle.solver.engine.sat.clauses.ClauseArena.SIZE;

/** Unit propagation with two watched literals and blockers. */
public final class UnitPropagation {
    /** A tick is about half a unit of a budget's work. */
    public static final int TICKS_PER_WORK = 2;

    private final AssignmentTrail trail;
    private final ClauseArena arena;
    private final Watches watches;
    private final Facts facts;

    public long propagations;

    /** An estimate of the cache lines touched, which is the clock of every schedule in this package. */
    public long ticks;

    UnitPropagation(AssignmentTrail trail, ClauseArena arena, Watches watches, Facts facts) {
        this.trail = trail;
        this.arena = arena;
        this.watches = watches;
        this.facts = facts;
    }

    /** Propagates to a fixed point, or returns a false clause. At level 0 such a clause is also the refutation. */
    public int run() {
        int oldSize = trail.size;
        int conflict = NONE;
        while (conflict == NONE && trail.propagated < trail.size) {
            conflict = visitWatches(trail.literals[trail.propagated++] ^ 1);
        }
        if (trail.level == 0) {
            facts.adoptFrom(oldSize);
            if (conflict != NONE) {
                facts.refuteBy(conflict);
            }
        }
        return conflict;
    }

    private int visitWatches(int falsified) {
        byte[] values = trail.values;
        int[] words = arena.words;
        int[] list = watches.lists[falsified];
        int end = list[0];
        int read = Watches.START;
        int write = Watches.START;
        int conflict = NONE;
        int visits = 1 + (end >> 4);
        while (read < end) {
            int implied = list[read];
            int clause = list[read + 1];
            list[write] = implied;
            list[write + 1] = clause;
            read += 2;
            write += 2;
            if (values[implied] > 0) {
                continue;
            }
            if (clause > 0) {
                visits++;
                implied = words[clause + HEADER] ^ words[clause + HEADER + 1] ^ falsified;
                list[write - 2] = implied;
                if (values[implied] > 0) {
                    continue;
                }
                int found = findNotFalse(words, values, clause);
                if (found != NONE) {
                    int replacement = words[found];
                    words[clause + HEADER] = implied;
                    words[clause + HEADER + 1] = replacement;
                    words[found] = falsified;
                    watches.add(replacement, implied, clause);
                    write -= 2;
                    continue;
                }
            } else {
                clause = -clause;
            }
            if (values[implied] < 0) {
                conflict = clause;
                System.arraycopy(list, read, list, write, end - read);
                break;
            }
            trail.assign(implied, clause);
        }
        list[0] = write + end - read;
        propagations++;
        ticks += visits;
        return conflict;
    }

    /** The address of an unwatched literal that is not false. Going round from the last one keeps long clauses linear. */
    private static int findNotFalse(int[] words, byte[] values, int clause) {
        int size = words[clause + SIZE];
        int resume = words[clause + RESUME];
        int index = resume;
        do {
            if (values[words[clause + HEADER + index]] >= 0) {
                words[clause + RESUME] = index;
                return clause + HEADER + index;
            }
            index = index + 1 == size ? 2 : index + 1;
        } while (index != resume);
        return NONE;
    }
}
