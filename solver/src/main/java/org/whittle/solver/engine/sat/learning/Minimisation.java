package org.whittle.solver.engine.sat.learning;

import static org.whittle.solver.engine.sat.learning.ConflictMarks.IMPLIED;
import static org.whittle.solver.engine.sat.learning.ConflictMarks.NOT_IMPLIED;
import static org.whittle.solver.engine.sat.learning.ConflictMarks.UNMARKED;

import java.util.Arrays;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Facts;
import org.whittle.solver.engine.sat.clauses.Origins;
import org.whittle.solver.engine.sat.clauses.Sorter;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.IntList;

/**
 * Shortens a first-UIP clause, level by level. The literals of a level give way to one that implies them all, if that
 * needs nothing from lower levels that the clause does not imply already. Failing that, each literal that the others
 * imply is dropped. The levels stay the same, and so does the glue.
 *
 * <p>If deciding {@code a} gave {@code b} and {@code c}, then {@code ¬u ∨ ¬b ∨ ¬c} becomes {@code ¬u ∨ ¬a}.
 */
final class Minimisation {
    private static final int MAX_DEPTH = 100;
    private static final int ABSENT = Integer.MAX_VALUE;

    private final AssignmentTrail trail;
    private final ClauseArena arena;
    private final Origins origins;
    private final Facts facts;
    private final Reasons reasons;
    private final ConflictMarks marks;

    private final Sorter latestFirst = new Sorter();

    /** By level: the first trail position among the clause's literals. */
    private int[] earliest = new int[0];

    private final IntList levels = new IntList();

    /** The variables of one level that a dominator must imply, and the reasons resolved on the way to it. */
    private final IntList block = new IntList();

    private final IntList resolved = new IntList();
    private boolean[] inBlock = new boolean[0];

    long ticks;

    Minimisation(CnfFormula formula, Reasons reasons, ConflictMarks marks) {
        this.trail = formula.trail;
        this.arena = formula.arena;
        this.origins = formula.origins;
        this.facts = formula.facts;
        this.reasons = reasons;
        this.marks = marks;
    }

    void reserve(int capacity) {
        inBlock = Arrays.copyOf(inBlock, capacity);
    }

    /**
     * Takes a clause whose variables are marked as implied, and leaves all but its first literal in order of falling
     * level. What it uses joins the open origin. Returns the number of levels among those literals.
     */
    int minimise(IntList learned) {
        sortByLevel(learned);
        learned.truncate(1);
        int to = 0;
        while (to < latestFirst.size()) {
            int from = to;
            int first = earliest[trail.levelOf(latestFirst.item(from))];
            while (trail.positions[latestFirst.item(to) >> 1] != first) {
                to++;
            }
            minimiseLevel(from, ++to, learned);
        }
        return levels.size();
    }

    private void sortByLevel(IntList learned) {
        while (!levels.isEmpty()) {
            earliest[levels.pop()] = ABSENT;
        }
        if (trail.level >= earliest.length) {
            earliest = new int[2 * trail.level];
            Arrays.fill(earliest, ABSENT);
        }
        latestFirst.clear();
        for (int i = 1; i < learned.size(); i++) {
            int level = trail.levelOf(learned.get(i));
            int position = trail.positions[learned.get(i) >> 1];
            if (earliest[level] == ABSENT) {
                levels.add(level);
            }
            earliest[level] = Math.min(earliest[level], position);
            latestFirst.add(-position, learned.get(i));
        }
        latestFirst.sort();
    }

    private void minimiseLevel(int from, int to, IntList learned) {
        int dominator = to - from == 1 ? latestFirst.item(from) : dominator(from, to);
        if (dominator != SatLiterals.NONE) {
            learned.add(dominator);
            return;
        }
        for (int i = from; i < to; i++) {
            if (!followsFromReason(latestFirst.item(i) >> 1, 0)) {
                learned.add(latestFirst.item(i));
            }
        }
    }

    /** The false literal that can stand for these literals of one level, if there is one. */
    private int dominator(int from, int to) {
        while (!block.isEmpty()) {
            inBlock[block.pop()] = false;
        }
        resolved.clear();
        for (int i = from; i < to; i++) {
            addToBlock(latestFirst.item(i) >> 1);
        }
        int position = trail.positions[block.get(0)];
        while (block.size() - resolved.size() > 1) {
            if (!resolveWithinLevel(trail.literals[position] >> 1)) {
                return SatLiterals.NONE;
            }
            do {
                position--;
            } while (!inBlock[trail.literals[position] >> 1]);
        }
        for (int i = 0; i < resolved.size(); i++) {
            includeOrigins(resolved.get(i));
        }
        return trail.literals[position] ^ 1;
    }

    private void addToBlock(int variable) {
        inBlock[variable] = true;
        block.add(variable);
    }

    private boolean resolveWithinLevel(int variable) {
        int clause = reasons.clauseFor(variable);
        resolved.add(clause);
        ticks++;
        for (int i = clause + ClauseArena.HEADER, end = arena.next(clause); i < end; i++) {
            int other = arena.words[i] >> 1;
            if (inBlock[other]) {
                continue;
            }
            if (trail.levels[other] == trail.levels[variable]) {
                addToBlock(other);
            } else if (!isImplied(other, 1)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the variable's value follows from facts and the literals of the clause. */
    private boolean isImplied(int variable, int depth) {
        byte mark = marks.of(variable);
        if (mark != UNMARKED) {
            return mark == IMPLIED;
        }
        if (trail.levels[variable] == 0) {
            return true;
        }
        boolean implied = followsFromReason(variable, depth);
        marks.set(variable, implied ? IMPLIED : NOT_IMPLIED);
        return implied;
    }

    private boolean followsFromReason(int variable, int depth) {
        // What is implied on a level comes after a literal of that level that it follows from.
        if (depth > MAX_DEPTH || trail.positions[variable] <= earliest[trail.levels[variable]]) {
            return false;
        }
        int clause = reasons.clauseFor(variable);
        ticks++;
        for (int i = clause + ClauseArena.HEADER, end = arena.next(clause); i < end; i++) {
            int other = arena.words[i] >> 1;
            if (other != variable && !isImplied(other, depth + 1)) {
                return false;
            }
        }
        includeOrigins(clause);
        return true;
    }

    private void includeOrigins(int clause) {
        origins.include(arena.origin(clause));
        if (facts.anyHasOrigin()) {
            for (int i = clause + ClauseArena.HEADER, end = arena.next(clause); i < end; i++) {
                if (trail.levelOf(arena.words[i]) == 0) {
                    origins.include(facts.origin(arena.words[i]));
                }
            }
        }
    }
}
