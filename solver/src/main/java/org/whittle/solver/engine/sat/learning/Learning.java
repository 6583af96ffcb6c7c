package org.whittle.solver.engine.sat.learning;

import static org.whittle.solver.engine.sat.clauses.ClauseArena.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.ClauseDatabase;
import org.whittle.solver.engine.sat.clauses.ClauseQueue;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.contract.ClauseSharing;
import org.whittle.solver.engine.sat.contract.SatTheory;
import org.whittle.solver.engine.sat.decisions.Decisions;
import org.whittle.solver.engine.sat.decisions.Restarts;
import org.whittle.terms.internal.IntList;

/**
 * Brings new clauses into the search, whether learned from a conflict or given from outside, and backtracks to the
 * level at which each first has something to say.
 */
public final class Learning {
    private static final int LONGEST_SHARED = 8;
    private static final int GREATEST_SHARED_GLUE = 3;
    /** Taking clauses in costs a full restart. */
    private static final int CONFLICTS_BETWEEN_IMPORTS = 200;

    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final ClauseArena arena;
    private final SatTheory theory;
    private final Decisions decisions;
    private final Restarts restarts;
    private final ConflictAnalysis analysis;

    private final ClauseQueue queue = new ClauseQueue();
    private final IntList taken = new IntList();

    /** A false clause that the theory has raised and that is not analysed yet. */
    private int raised = NONE;

    private boolean wantsRoot;

    private @Nullable LateImplications late;

    public @Nullable ClauseSharing sharing;

    private long lastImport;

    public long conflicts;
    public long restoredVariables;

    public Learning(
            CnfFormula formula, SatTheory theory, Decisions decisions, Restarts restarts, ConflictAnalysis analysis) {
        this.formula = formula;
        this.trail = formula.trail;
        this.arena = formula.arena;
        this.theory = theory;
        this.decisions = decisions;
        this.restarts = restarts;
        this.analysis = analysis;
    }

    /** From now on, a new clause makes the search backtrack only if it is false. */
    public void implyInPlace() {
        if (late == null) {
            late = new LateImplications(formula);
        }
    }

    public void backtrack(int level) {
        int undone = trail.level - level;
        if (undone > 0) {
            raised = NONE;
            decisions.reopenFrom(trail.start(level + 1));
            trail.cutToLevel(level);
            theory.popLevels(undone);
            if (late != null) {
                late.backtracked();
            }
        }
    }

    /** Learns from a false clause, all of whose literals may be below the current level. */
    public void resolve(int conflict) {
        conflicts++;
        int level = highestLevel(conflict);
        if (level == 0) {
            formula.facts.refuteBy(conflict);
            return;
        }
        backtrack(level);
        if (restarts.isStable()) {
            decisions.phases.noteConsistent(trail.start(level));
        }
        analysis.analyse(conflict);
        decisions.bump(analysis.involved);
        restarts.noteConflict(analysis.glue);
        IntList learned = analysis.learned;
        // Listing the tracked inputs of a clause would cost more than the clause is worth to others.
        if (sharing != null
                && learned.size() <= LONGEST_SHARED
                && analysis.glue <= GREATEST_SHARED_GLUE
                && analysis.origin >= 0) {
            sharing.offer(learned);
        }
        if (learned.size() == 1) {
            backtrack(0);
            formula.facts.add(learned.get(0), analysis.origin);
        } else {
            backtrack(trail.levelOf(learned.get(1)));
            trail.assign(learned.get(0), formula.clauses.storeAsItIs(learned, analysis.origin, analysis.glue));
        }
    }

    public boolean hasSharedClausesDue() {
        return sharing != null && conflicts - lastImport >= CONFLICTS_BETWEEN_IMPORTS && sharing.hasNews();
    }

    public void takeSharedClauses() {
        lastImport = conflicts;
        while (sharing != null && sharing.take(taken)) {
            if (!formula.mentionsEliminated(taken)) {
                queue.add(taken, formula.scope(), Math.max(1, Math.min(GREATEST_SHARED_GLUE, taken.size() - 1)));
            }
        }
    }

    private int highestLevel(int clause) {
        int level = 0;
        for (int i = 0; i < arena.size(clause); i++) {
            level = Math.max(level, trail.levelOf(arena.literal(clause, i)));
        }
        return level;
    }

    /** Notes a valid clause that is false, without backtracking. */
    public void raise(IntList literals) {
        assert Arrays.stream(literals.toArray()).allMatch(trail::isFalse) : "a conflict must be false";
        int clause = formula.clauses.temporary(literals, formula.originOfValid(literals));
        if (highestLevel(clause) == 0) {
            formula.facts.refuteBy(clause);
        } else {
            raised = clause;
        }
    }

    /** Has all decisions undone once the theory has returned. */
    public void requestRoot() {
        wantsRoot = true;
    }

    public boolean hasRaised() {
        return raised != NONE;
    }

    public void enqueue(IntList literals, int origin, int glue) {
        queue.add(literals, origin, glue);
    }

    public boolean hasPending() {
        return raised != NONE || wantsRoot || !queue.isEmpty() || (late != null && late.hasPending());
    }

    /** The conflict goes first, while the trail is as the theory saw it. */
    public void processPending() {
        if (raised != NONE) {
            int conflict = raised;
            raised = NONE;
            resolve(conflict);
        }
        if (wantsRoot) {
            wantsRoot = false;
            backtrack(0);
        }
        restoreLate();
        while (!queue.isEmpty()) {
            queue.take(taken);
            add(taken, queue.origin(), queue.glue());
            restoreLate();
        }
    }

    private void restoreLate() {
        while (late != null && late.hasPending()) {
            int conflict = late.restore();
            if (conflict != NONE) {
                resolve(conflict);
                backtrack(formula.facts.isRefuted() ? 0 : trail.level);
            }
        }
    }

    /** Adds a clause at once. The clauses of eliminated variables that it mentions join the queue. */
    public void add(IntList literals, int origin, int glue) {
        if (formula.variables.eliminatedCount() > 0) {
            restoreVariablesOf(literals);
        }
        if (trail.level == 0) {
            formula.clauses.add(literals, origin, glue);
            return;
        }
        int clause = formula.clauses.store(literals, origin, glue);
        int level = clause == NONE ? ClauseDatabase.NO_LEVEL : formula.clauses.assertingLevel(clause);
        if (level == ClauseDatabase.NO_LEVEL) {
            return;
        }
        if (late != null && level < trail.level && arena.size(clause) > 0 && !trail.isFalse(arena.literal(clause, 0))) {
            late.add(clause);
            return;
        }
        backtrack(level);
        if (level == 0) {
            formula.clauses.assertAtRoot(clause);
        } else if (trail.isFalse(arena.literal(clause, 0))) {
            resolve(clause);
        } else {
            trail.assign(arena.literal(clause, 0), clause);
        }
    }

    private void restoreVariablesOf(IntList literals) {
        for (int i = 0; i < literals.size(); i++) {
            int variable = literals.get(i) >> 1;
            if (formula.variables.isEliminated(variable)) {
                formula.eliminated.restore(variable, queue);
                decisions.reopen(variable);
                restoredVariables++;
            }
        }
    }
}
