package org.whittle.solver.engine.sat.inprocessing;

import static org.whittle.solver.engine.sat.clauses.ClauseArena.NONE;

import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Sorter;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.learning.ConflictAnalysis;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/**
 * Shortens a clause by deciding its literals false, one by one. At a conflict, or when another of its literals becomes
 * true, only the decisions that led there are needed. Frequent literals go first and clauses that start alike come
 * together, so that most decisions serve several clauses. Each clause is tried once.
 */
final class Vivification implements Technique {
    private static final int TICKS_PER_CANDIDATE = 100;

    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final ClauseArena arena;
    private final ConflictAnalysis analysis;
    private final int lowestGlue;
    private final int[] tiers;
    private final Sorter order = new Sorter();

    private int[] counts = new int[0];
    private long shortened;

    /** Works through tiers in order. Each is given by its highest glue, and the first starts at the lowest. */
    Vivification(CnfFormula formula, ConflictAnalysis analysis, int lowestGlue, int... tiers) {
        this.lowestGlue = lowestGlue;
        this.tiers = tiers;
        this.formula = formula;
        this.trail = formula.trail;
        this.arena = formula.arena;
        this.analysis = analysis;
    }

    @Override
    public void run(TickAllowance effort) {
        for (int i = 0; i < tiers.length; i++) {
            vivifyTier(i == 0 ? lowestGlue : tiers[i - 1] + 1, tiers[i], effort);
        }
        counts = new int[0];
    }

    private void vivifyTier(int minGlue, int maxGlue, TickAllowance effort) {
        if (!effort.remains()) {
            return;
        }
        IntList candidates = candidates(minGlue, maxGlue, effort.left() / TICKS_PER_CANDIDATE);
        Sorter schedule = new Sorter();
        for (int i = 0; i < candidates.size(); i++) {
            sortLiterals(candidates.get(i));
            int frequency = Math.min(counts[order.item(0)], 0x3ff);
            int prefix = ((order.item(0) & 0x7ff) << 10) | (order.item(1) & 0x3ff);
            schedule.add(-((frequency << 21) | prefix), candidates.get(i));
        }
        schedule.sort();
        effort.spend(TickAllowance.ticksForPass(formula) / 2 + 8L * candidates.size());
        for (int i = 0; i < schedule.size() && effort.remains(); i++) {
            vivify(schedule.item(i));
        }
        trail.cutToLevel(0);
    }

    private IntList candidates(int minGlue, int maxGlue, long limit) {
        counts = new int[2 * formula.variables.count()];
        IntList found = new IntList();
        for (int clause = ClauseArena.FIRST; clause < arena.end && found.size() <= limit; clause = arena.next(clause)) {
            int glue = arena.glue(clause);
            if (glue >= minGlue && glue <= maxGlue && isUntried(clause)) {
                found.add(clause);
                countLiterals(clause);
            }
        }
        return found;
    }

    private boolean isUntried(int clause) {
        return arena.size(clause) > 2 && !arena.isDeleted(clause) && !arena.isVivified(clause);
    }

    private void countLiterals(int clause) {
        for (int i = 0; i < arena.size(clause); i++) {
            counts[arena.literal(clause, i)]++;
        }
    }

    private void sortLiterals(int clause) {
        order.clear();
        for (int i = 0; i < arena.size(clause); i++) {
            order.add(-counts[arena.literal(clause, i)], arena.literal(clause, i));
        }
        order.sort();
    }

    private void vivify(int clause) {
        arena.markVivified(clause);
        sortLiterals(clause);
        int level = 0;
        for (int i = 0; i < order.size(); i++) {
            int literal = order.item(i);
            if (level < trail.level && trail.literals[trail.start(level + 1)] == (literal ^ 1)) {
                level++;
            } else if (!trail.isFalse(literal) || trail.levelOf(literal) > level) {
                trail.cutToLevel(level++);
                if (isDecisive(clause, literal)) {
                    return;
                }
            }
        }
    }

    /** Decides the literal false, and tells whether that ends the work on the clause. */
    private boolean isDecisive(int clause, int literal) {
        if (trail.isTrue(literal)) {
            if (trail.levelOf(literal) > 0) {
                analysis.traceToDecisions(trail.reasons[literal >> 1], literal);
                analysis.learned.add(literal);
                shorten(clause);
            }
            return true;
        }
        trail.openLevel();
        trail.assign(literal ^ 1, NONE);
        int conflict = formula.propagation.run();
        if (conflict == NONE) {
            return false;
        }
        analysis.traceToDecisions(conflict, SatLiterals.NONE);
        trail.cutToLevel(trail.level - 1);
        shorten(clause);
        return true;
    }

    private void shorten(int clause) {
        if (analysis.learned.size() >= arena.size(clause)
                || !formula.clauses.outlasts(formula.origins.joinedScope(), clause)) {
            return;
        }
        trail.cutToLevel(0);
        int replacement = formula.clauses.replace(clause, analysis.learned, formula.origins.finish());
        if (replacement != NONE) {
            arena.markVivified(replacement);
        }
        formula.propagateFacts();
        shortened++;
    }

    @Override
    public void report(Counters counters) {
        counters.add("sat.vivified-clauses", shortened);
    }
}
