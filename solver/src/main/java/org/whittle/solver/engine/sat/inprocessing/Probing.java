package org.whittle.solver.engine.sat.inprocessing;

import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Watches;
import org.whittle.solver.engine.sat.learning.ConflictAnalysis;
import org.whittle.terms.internal.Counters;

/**
 * Failed-literal probing: a literal whose propagation ends in a conflict gives a fact. Only roots of the binary
 * implications are tried, since a root propagates all that the literals below it do. Each run goes on where the last
 * one stopped.
 */
final class Probing implements Technique {
    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final ConflictAnalysis analysis;
    private int cursor;
    private long failed;

    Probing(CnfFormula formula, ConflictAnalysis analysis) {
        this.formula = formula;
        this.trail = formula.trail;
        this.analysis = analysis;
    }

    @Override
    public void run(TickAllowance effort) {
        int literalCount = 2 * formula.variables.count();
        for (int tried = 0; tried < literalCount && effort.remains(); tried++) {
            cursor = (cursor + 1) % literalCount;
            effort.spend(1);
            if (formula.isOpen(cursor >> 1) && inBinaryClause(cursor ^ 1) && !inBinaryClause(cursor)) {
                probe(cursor);
            }
        }
    }

    private boolean inBinaryClause(int literal) {
        int[] list = formula.watches.lists[literal];
        for (int i = Watches.START; i < list[0]; i += 2) {
            if (list[i + 1] < 0 && !trail.isTrue(list[i])) {
                return true;
            }
        }
        return false;
    }

    private void probe(int literal) {
        trail.openLevel();
        trail.assign(literal, ClauseArena.NONE);
        int conflict = formula.propagation.run();
        if (conflict == ClauseArena.NONE) {
            trail.cutToLevel(0);
            return;
        }
        analysis.analyse(conflict);
        trail.cutToLevel(0);
        formula.facts.add(analysis.learned.get(0), analysis.origin);
        formula.propagateFacts();
        failed++;
    }

    @Override
    public void report(Counters counters) {
        counters.add("sat.failed-literals", failed);
    }
}
