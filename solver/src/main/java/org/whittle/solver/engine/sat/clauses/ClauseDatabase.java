package org.whittle.solver.engine.sat.clauses;

import static org.whittle.solver.engine.sat.clauses.ClauseArena.NONE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.whittle.terms.internal.IntList;

/**
 * Adds, deletes and compacts clauses, keeping the arena and the watches in step.
 *
 * <p>Two invariants make {@code pop} a matter of deleting. A clause's scope is at least that of each of its variables.
 * And an irredundant clause is dropped or replaced only for a reason that lasts as long as it does: a fact of scope 2
 * removes nothing from a clause of scope 1.
 */
public final class ClauseDatabase implements Origins.Holder {
    /** What {@link #assertingLevel} says of a clause that implies nothing new. */
    public static final int NO_LEVEL = -1;

    private final AssignmentTrail trail;
    private final ClauseArena arena;
    private final Watches watches;
    private final Origins origins;
    private final Facts facts;

    /** For each open scope, the address below which no clause belongs to it. */
    private final IntList scopeStarts = new IntList();

    private final IntList kept = new IntList();
    private boolean[] isKept = new boolean[0];
    private int firstDeleted = Integer.MAX_VALUE;
    private long deletedWords;

    ClauseDatabase(AssignmentTrail trail, ClauseArena arena, Watches watches, Origins origins, Facts facts) {
        this.trail = trail;
        this.arena = arena;
        this.watches = watches;
        this.origins = origins;
        this.facts = facts;
    }

    void reserve(int capacity) {
        isKept = Arrays.copyOf(isKept, 2 * capacity);
    }

    /** Adds a clause at level 0, and asserts what it implies. Returns it if it is watched, else {@code NONE}. */
    public int add(IntList literals, int origin, int glue) {
        int clause = store(literals, origin, glue);
        if (clause == NONE) {
            return NONE;
        }
        if (arena.size(clause) < 2 || trail.isFalse(arena.literal(clause, 1))) {
            assertAtRoot(clause);
        }
        return arena.isWatched(clause) ? clause : NONE;
    }

    /** Takes a stored clause in which facts have made all literals false, except perhaps the first. */
    public void assertAtRoot(int clause) {
        if (arena.size(clause) == 0) {
            facts.refuteBy(clause);
        } else {
            facts.addImplied(arena.literal(clause, 0), clause);
        }
    }

    /**
     * Cleans a clause and watches the two literals that were or will be falsified last. Returns {@code NONE} if it is
     * true for good. One of fewer than two literals lasts only until the next compaction.
     */
    public int store(IntList literals, int origin, int glue) {
        origins.begin(origin);
        boolean needed = keepOpenLiterals(literals, origins.scope(origin));
        for (int i = 0; i < kept.size(); i++) {
            isKept[kept.get(i)] = false;
        }
        if (!needed) {
            return NONE;
        }
        if (kept.size() < 2) {
            return temporary(kept, origins.finish());
        }
        moveBestWatchTo(0);
        moveBestWatchTo(1);
        return storeAsItIs(kept, origins.finish(), glue);
    }

    private boolean keepOpenLiterals(IntList literals, int scope) {
        kept.clear();
        for (int i = 0; i < literals.size(); i++) {
            int literal = literals.get(i);
            if (trail.isAssigned(literal) && trail.levelOf(literal) == 0 && facts.scope(literal) <= scope) {
                if (trail.isTrue(literal)) {
                    return false;
                }
                origins.include(facts.origin(literal));
            } else if (isKept[literal ^ 1]) {
                return false;
            } else if (!isKept[literal]) {
                isKept[literal] = true;
                kept.add(literal);
            }
        }
        return true;
    }

    private void moveBestWatchTo(int slot) {
        int best = kept.get(slot);
        for (int i = slot + 1; i < kept.size() && trail.isFalse(best); i++) {
            int other = kept.get(i);
            if (!trail.isFalse(other) || trail.positions[other >> 1] > trail.positions[best >> 1]) {
                kept.set(i, best);
                best = other;
            }
        }
        kept.set(slot, best);
    }

    /** Watches the first two of at least two distinct literals. */
    public int storeAsItIs(IntList literals, int origin, int glue) {
        int clause = arena.allocate(literals, origins.ofDerived(origin, literals), glue);
        arena.setLife(clause, Reduction.lifeFor(glue));
        arena.markWatched(clause);
        watch(clause);
        return clause;
    }

    private void watch(int clause) {
        int first = arena.literal(clause, 0);
        int second = arena.literal(clause, 1);
        int entry = arena.size(clause) == 2 ? -clause : clause;
        watches.add(first, second, entry);
        watches.add(second, first, entry);
    }

    /** An unwatched clause, which lasts until the next compaction. */
    public int temporary(IntList literals, int origin) {
        int clause = arena.allocate(literals, origins.ofDerived(origin, literals), ClauseArena.IRREDUNDANT);
        delete(clause);
        return clause;
    }

    /** The level at which a clause that was just stored became unit or false, unless it was true by then. */
    public int assertingLevel(int clause) {
        if (arena.size(clause) < 2) {
            return 0;
        }
        int first = arena.literal(clause, 0);
        int second = arena.literal(clause, 1);
        if (!trail.isFalse(second) || (trail.isTrue(first) && trail.levelOf(first) <= trail.levelOf(second))) {
            return NO_LEVEL;
        }
        return trail.levelOf(second);
    }

    /** The clause stays watched until the next compaction. */
    public void delete(int clause) {
        arena.markDeleted(clause);
        firstDeleted = Math.min(firstDeleted, clause);
        deletedWords += ClauseArena.HEADER + arena.size(clause);
    }

    /** Whether a reason lasts as long as a clause, and so may delete or replace it. */
    public boolean outlasts(int origin, int clause) {
        return origins.scope(origin) <= origins.scope(arena.origin(clause));
    }

    /** Deletes a clause and {@link #add}s another of the same standing. */
    public int replace(int clause, IntList literals, int origin) {
        delete(clause);
        return add(literals, origin, Math.min(arena.glue(clause), Math.max(1, literals.size() - 1)));
    }

    boolean isMostlyDeleted() {
        return deletedWords > 4096 + arena.end / 2;
    }

    /** Removes the deleted clauses. The trail must be at level 0, where no clause is a reason. */
    public void compact() {
        compactFrom(firstDeleted);
    }

    private void compactFrom(int start) {
        if (start >= arena.end) {
            return;
        }
        unwatchFrom(start);
        int scope = scopeStarts.size();
        while (scope > 0 && scopeStarts.get(scope - 1) > start) {
            scope--;
        }
        int write = start;
        for (int clause = start; clause < arena.end; ) {
            while (scope < scopeStarts.size() && scopeStarts.get(scope) <= clause) {
                scopeStarts.set(scope++, write);
            }
            int next = arena.next(clause);
            write += moveUnlessDeleted(clause, write);
            clause = next;
        }
        while (scope < scopeStarts.size()) {
            scopeStarts.set(scope++, write);
        }
        deletedWords -= arena.end - write;
        arena.end = write;
        firstDeleted = firstDeleted >= start ? Integer.MAX_VALUE : firstDeleted;
    }

    private void unwatchFrom(int start) {
        for (int clause = start; clause < arena.end; clause = arena.next(clause)) {
            if (arena.isWatched(clause)) {
                watches.doom(arena.literal(clause, 0));
                watches.doom(arena.literal(clause, 1));
            }
        }
        watches.removeDoomed(start);
    }

    private int moveUnlessDeleted(int clause, int target) {
        if (arena.isDeleted(clause)) {
            return 0;
        }
        int length = arena.next(clause) - clause;
        System.arraycopy(arena.words, clause, arena.words, target, length);
        watch(target);
        return length;
    }

    void push() {
        scopeStarts.add(arena.end);
    }

    /** Looks only at the clauses made since the scope was opened. */
    void pop() {
        int start = scopeStarts.pop();
        for (int clause = start; clause < arena.end; clause = arena.next(clause)) {
            if (!arena.isDeleted(clause) && origins.scope(arena.origin(clause)) > scopeStarts.size()) {
                delete(clause);
            }
        }
        compactFrom(Math.max(start, firstDeleted));
    }

    @Override
    public void replaceOrigins(IntUnaryOperator replacement) {
        for (int clause = ClauseArena.FIRST; clause < arena.end; clause = arena.next(clause)) {
            if (!arena.isDeleted(clause)) {
                arena.setOrigin(clause, replacement.applyAsInt(arena.origin(clause)));
            }
        }
    }
}
