package org.whittle.solver.engine.sat.inprocessing;

import static org.whittle.solver.engine.sat.clauses.ClauseArena.NONE;

import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Reduction;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * Deletes the clauses that contain another, and strengthens those that do but for one negated literal: {@code a ∨ b}
 * deletes {@code a ∨ b ∨ c}, and turns {@code a ∨ ¬b ∨ c} into {@code a ∨ c}. Either way the larger clause holds every
 * variable of the smaller, so only the occurrences of the rarest one are read.
 */
final class Subsumption implements Technique {
    private static final int MAX_SIZE = 30;
    private static final int MAX_OCCURRENCES = 500;

    private final CnfFormula formula;
    private final ClauseArena arena;
    private final IntList literals = new IntList();
    private boolean[] inSmaller = new boolean[0];
    private long subsumed;
    private long strengthened;

    Subsumption(CnfFormula formula) {
        this.formula = formula;
        this.arena = formula.arena;
    }

    @Override
    public void run(TickAllowance effort) {
        Occurrences occurrences = new Occurrences(formula, Reduction.MIDDLE_GLUE, effort);
        boolean[] touched = new boolean[formula.variables.count()];
        IntList old = new IntList();
        for (int clause = ClauseArena.FIRST; clause < arena.end && effort.remains(); clause = arena.next(clause)) {
            if (!isCandidate(clause)) {
                continue;
            }
            if (!arena.isCompared(clause)) {
                arena.markCompared(clause);
                touch(clause, touched);
                simplifyWith(clause, occurrences, effort);
            } else {
                old.add(clause);
            }
        }
        for (int i = 0; i < old.size() && effort.remains(); i++) {
            if (!arena.isDeleted(old.get(i)) && isAllTouched(old.get(i), touched)) {
                simplifyWith(old.get(i), occurrences, effort);
            }
        }
    }

    private boolean isCandidate(int clause) {
        return !arena.isDeleted(clause) && arena.glue(clause) <= Reduction.MIDDLE_GLUE;
    }

    private void touch(int clause, boolean[] touched) {
        for (int i = 0; i < arena.size(clause); i++) {
            touched[arena.literal(clause, i) >> 1] = true;
        }
    }

    /** An old clause can simplify a new one only if all its variables occur in new ones. */
    private boolean isAllTouched(int clause, boolean[] touched) {
        for (int i = 0; i < arena.size(clause); i++) {
            if (!touched[arena.literal(clause, i) >> 1]) {
                return false;
            }
        }
        return true;
    }

    /** Simplifies the listed clauses with this one. Their replacements are listed too. */
    void simplifyWith(int smaller, Occurrences occurrences, TickAllowance effort) {
        if (arena.size(smaller) > MAX_SIZE) {
            return;
        }
        if (inSmaller.length < 2 * formula.variables.count()) {
            inSmaller = new boolean[2 * formula.variables.capacity()];
        }
        int rarest = NONE;
        int fewest = MAX_OCCURRENCES;
        for (int i = 0; i < arena.size(smaller); i++) {
            int literal = arena.literal(smaller, i);
            inSmaller[literal] = true;
            int count = occurrences.size(literal) + occurrences.size(literal ^ 1);
            if (count < fewest) {
                fewest = count;
                rarest = literal;
            }
        }
        if (rarest != NONE) {
            effort.spend(2 + fewest);
            compareAll(smaller, rarest, occurrences);
            compareAll(smaller, rarest ^ 1, occurrences);
        }
        for (int i = 0; i < arena.size(smaller); i++) {
            inSmaller[arena.literal(smaller, i)] = false;
        }
    }

    private void compareAll(int smaller, int literal, Occurrences occurrences) {
        for (int i = occurrences.size(literal) - 1; i >= 0; i--) {
            int larger = occurrences.clause(literal, i);
            if (larger != smaller && !arena.isDeleted(larger)) {
                compare(smaller, larger, occurrences);
            }
        }
    }

    private void compare(int smaller, int larger, Occurrences occurrences) {
        int spare = arena.size(larger) - arena.size(smaller);
        int negated = SatLiterals.NONE;
        for (int i = larger + ClauseArena.HEADER, end = arena.next(larger); i < end && spare >= 0; i++) {
            int literal = arena.words[i];
            if (negated == SatLiterals.NONE && inSmaller[literal ^ 1]) {
                negated = literal;
            } else if (!inSmaller[literal]) {
                spare--;
            }
        }
        if (spare >= 0 && formula.clauses.outlasts(arena.origin(smaller), larger)) {
            if (negated == SatLiterals.NONE) {
                subsume(smaller, larger);
            } else {
                strengthen(smaller, larger, negated, occurrences);
            }
        }
    }

    /** The smaller clause takes over the larger one's claim to be kept. */
    private void subsume(int smaller, int larger) {
        arena.setGlue(smaller, Math.min(arena.glue(smaller), arena.glue(larger)));
        arena.setLife(smaller, Math.max(arena.life(smaller), arena.life(larger)));
        formula.clauses.delete(larger);
        subsumed++;
    }

    private void strengthen(int smaller, int larger, int negated, Occurrences occurrences) {
        literals.clear();
        for (int i = 0; i < arena.size(larger); i++) {
            if (arena.literal(larger, i) != negated) {
                literals.add(arena.literal(larger, i));
            }
        }
        int origin = formula.origins.join(arena.origin(smaller), arena.origin(larger));
        int replacement = formula.clauses.replace(larger, literals, origin);
        if (replacement != NONE) {
            occurrences.add(replacement);
        }
        strengthened++;
    }

    @Override
    public void report(Counters counters) {
        counters.add("sat.subsumed-clauses", subsumed);
        counters.add("sat.strengthened-clauses", strengthened);
    }
}
