package org.whittle.solver.engine.sat;

import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/**
 * Derives the first-UIP clause of a conflict, and drops each literal that the others imply. The origin of every clause
 * and fact used on the way joins the result's.
 */
final class ConflictAnalysis {
    private static final byte SEEN = 1;
    private static final byte IMPLIED = 2;
    private static final byte NOT_IMPLIED = 3;
    private static final int MAX_DEPTH = 100;
    private static final int ABSENT = Integer.MAX_VALUE;

    private final Trail trail;
    private final ClauseArena arena;
    private final Origins origins;
    private final Facts facts;
    private final Reasons reasons;

    /** The asserting literal, then one of the highest level among the rest, then the others. */
    final IntList learned = new IntList();

    /** The variables that took part in the conflict. */
    final IntList involved = new IntList();

    int glue;
    int origin;
    long ticks;

    private byte[] marks = new byte[0];
    private final IntList visited = new IntList();

    /** By level: the first trail position among the learned clause's literals. */
    private int[] earliest = new int[0];

    private final IntList levelsInClause = new IntList();
    private long[] levelStamps = new long[0];
    private long stamp;

    ConflictAnalysis(Formula formula, Reasons reasons) {
        this.trail = formula.trail;
        this.arena = formula.arena;
        this.origins = formula.origins;
        this.facts = formula.facts;
        this.reasons = reasons;
    }

    void reserve(int capacity) {
        marks = Arrays.copyOf(marks, capacity);
    }

    /** Takes a false clause with a literal on the current level, which is above 0. */
    void analyse(int conflict) {
        start();
        learned.add(Literals.NONE);
        int position = trail.size;
        int unresolved = resolveWith(conflict);
        while (true) {
            position = previousMarked(position);
            if (--unresolved == 0) {
                break;
            }
            unresolved += resolveWith(reasons.clauseFor(trail.literals[position] >> 1));
        }
        learned.set(0, trail.literals[position] ^ 1);
        noteLevels();
        minimise();
        moveHighestToSecond();
        glue = Math.max(1, levelsInClause.size());
        origin = origins.finish();
        ticks += involved.size() + visited.size();
    }

    /** Clearing here and not at the end keeps the marks right after a theory's explanation has thrown. */
    private void start() {
        unmark(involved);
        unmark(visited);
        while (!levelsInClause.isEmpty()) {
            earliest[levelsInClause.pop()] = ABSENT;
        }
        if (trail.level >= earliest.length) {
            earliest = new int[2 * trail.level + 2];
            Arrays.fill(earliest, ABSENT);
            levelStamps = new long[earliest.length];
        }
        learned.clear();
        origins.begin(0);
    }

    private void unmark(IntList variables) {
        for (int i = 0; i < variables.size(); i++) {
            marks[variables.get(i)] = 0;
        }
        variables.clear();
    }

    private int previousMarked(int position) {
        int previous = position - 1;
        while (marks[trail.literals[previous] >> 1] == 0) {
            previous--;
        }
        return previous;
    }

    /** Returns how many literals of the current level the clause brings in. */
    private int resolveWith(int clause) {
        origins.include(arena.origin(clause));
        if (arena.isRedundant(clause)) {
            noteUse(clause);
        }
        int[] words = arena.words;
        int current = 0;
        for (int i = clause + ClauseArena.HEADER, end = arena.next(clause); i < end; i++) {
            int literal = words[i];
            int variable = literal >> 1;
            if (marks[variable] != 0) {
                continue;
            }
            int level = trail.levels[variable];
            if (level == 0) {
                origins.include(facts.origin(literal));
                continue;
            }
            marks[variable] = SEEN;
            involved.add(variable);
            if (level == trail.level) {
                current++;
            } else {
                learned.add(literal);
            }
        }
        return current;
    }

    private void noteUse(int clause) {
        int known = arena.glue(clause);
        if (known > Reduction.CORE_GLUE) {
            known = Math.max(1, countLevels(clause, known + 1) - 1);
            arena.setGlue(clause, known);
        }
        arena.setLife(clause, Reduction.lifeFor(known));
    }

    private int countLevels(int clause, int limit) {
        stamp++;
        int count = 0;
        for (int i = clause + ClauseArena.HEADER, end = arena.next(clause); i < end && count < limit; i++) {
            int level = trail.levelOf(arena.words[i]);
            if (levelStamps[level] != stamp) {
                levelStamps[level] = stamp;
                count++;
            }
        }
        return count;
    }

    private void noteLevels() {
        for (int i = 1; i < learned.size(); i++) {
            int variable = learned.get(i) >> 1;
            int level = trail.levels[variable];
            if (earliest[level] == ABSENT) {
                levelsInClause.add(level);
            }
            earliest[level] = Math.min(earliest[level], trail.positions[variable]);
        }
    }

    private void minimise() {
        int kept = 1;
        for (int i = 1; i < learned.size(); i++) {
            int literal = learned.get(i);
            if (!isImplied(literal >> 1, 0)) {
                learned.set(kept++, literal);
            }
        }
        learned.truncate(kept);
    }

    /** Whether the variable's reason leads back to nothing but facts and other literals of the learned clause. */
    private boolean isImplied(int variable, int depth) {
        // What is implied on a level comes after a literal of that level that it follows from.
        if (depth > MAX_DEPTH || trail.positions[variable] <= earliest[trail.levels[variable]]) {
            return false;
        }
        int clause = reasons.clauseFor(variable);
        int end = arena.next(clause);
        boolean usesFacts = false;
        for (int i = clause + ClauseArena.HEADER; i < end; i++) {
            int other = arena.words[i] >> 1;
            if (other == variable || marks[other] == SEEN || marks[other] == IMPLIED) {
                continue;
            }
            if (marks[other] == NOT_IMPLIED) {
                return false;
            }
            if (trail.levels[other] == 0) {
                usesFacts = true;
                continue;
            }
            boolean implied = isImplied(other, depth + 1);
            marks[other] = implied ? IMPLIED : NOT_IMPLIED;
            visited.add(other);
            if (!implied) {
                return false;
            }
        }
        origins.include(arena.origin(clause));
        if (usesFacts) {
            includeFacts(clause);
        }
        return true;
    }

    private void includeFacts(int clause) {
        for (int i = 0; i < arena.size(clause); i++) {
            int literal = arena.literal(clause, i);
            if (trail.levelOf(literal) == 0) {
                origins.include(facts.origin(literal));
            }
        }
    }

    private void moveHighestToSecond() {
        for (int i = 2; i < learned.size(); i++) {
            int literal = learned.get(i);
            if (trail.levelOf(literal) > trail.levelOf(learned.get(1))) {
                learned.set(i, learned.get(1));
                learned.set(1, literal);
            }
        }
    }

    /**
     * Finds the decisions that make a clause false, and leaves their negations in {@link #learned}. The exempt literal,
     * if there is one, is true and is passed over. The join of the origins is left open for the caller to finish.
     */
    void traceToDecisions(int clause, int exempt) {
        start();
        markAntecedents(clause, exempt >> 1);
        for (int i = 0; i < involved.size(); i++) {
            int variable = involved.get(i);
            int reason = reasons.clauseFor(variable);
            if (reason == ClauseArena.NONE) {
                learned.add(trail.literals[trail.positions[variable]] ^ 1);
            } else {
                markAntecedents(reason, variable);
            }
        }
        ticks += involved.size();
    }

    private void markAntecedents(int clause, int implied) {
        origins.include(arena.origin(clause));
        for (int i = 0; i < arena.size(clause); i++) {
            int literal = arena.literal(clause, i);
            int variable = literal >> 1;
            if (variable == implied || marks[variable] != 0) {
                continue;
            }
            if (trail.levels[variable] == 0) {
                origins.include(facts.origin(literal));
            } else {
                marks[variable] = SEEN;
                involved.add(variable);
            }
        }
    }
}
