package org.whittle.solver.engine.sat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.SatCore.Status;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Reduction;
import org.whittle.solver.engine.sat.clauses.UnitPropagation;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.contract.SatTheory;
import org.whittle.solver.engine.sat.counting.CountingSchedule;
import org.whittle.solver.engine.sat.decisions.Decisions;
import org.whittle.solver.engine.sat.decisions.Restarts;
import org.whittle.solver.engine.sat.inprocessing.Inprocessing;
import org.whittle.solver.engine.sat.learning.ConflictAnalysis;
import org.whittle.solver.engine.sat.learning.Learning;
import org.whittle.solver.engine.sat.learning.Reasons;
import org.whittle.solver.engine.sat.sums.SumPropagation;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.Counters;
import org.whittle.terms.internal.IntList;

/** The CDCL loop. Assumption {@code i} is the decision of level {@code i + 1}, which is empty if it was already true. */
final class CdclLoop {

    /** A search is theory-heavy if one variable in this many is an atom. */
    private static final int THEORY_SHARE = 10;

    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final SatTheory theory;
    private final Restarts restarts;
    private final int pace;
    private final SearchStyle style;
    private final Reduction reduction;

    final Decisions decisions;
    final Reasons reasons;
    final ConflictAnalysis analysis;
    final Learning learning;
    final CountingSchedule counting;

    /** Made on first use, so that a short run does not even load the techniques. */
    private @Nullable Inprocessing inprocessing;

    private long lastInprocessing;
    private int inprocessingRounds;
    private long inprocessingTicks;

    private int[] assumptions = {};

    /** False while a search only goes on after a pause. */
    boolean isNewProblem = true;

    /** With what the running budget has spent, the work of all searches, theories included. */
    private long earlierWork;

    private long chargedWork;
    private long decisionCount;

    /** After an answer of unsat: the assumptions to blame, and the origin of the clause that forbids them. */
    final IntList failed = new IntList();

    int refutation;

    CdclLoop(CnfFormula formula, SatTheory theory, long seed, SearchStyle style, int pace) {
        this.style = style;
        this.pace = pace;

        this.restarts = new Restarts(pace, style.prefersOtherMode);
        this.formula = formula;
        this.trail = formula.trail;
        this.theory = theory;
        this.reduction = new Reduction(formula, pace);
        this.decisions = new Decisions(formula, seed, style.triesTrueFirst, pace);
        this.reasons = new Reasons(formula, theory);
        this.analysis = new ConflictAnalysis(formula, reasons);
        this.learning = new Learning(formula, theory, decisions, restarts, analysis);
        this.counting = new CountingSchedule(formula, learning, analysis, decisions, pace);
    }

    boolean isUnder(int[] wanted) {
        return Arrays.equals(assumptions, wanted);
    }

    void assume(int[] wanted) {
        isNewProblem |= !isUnder(wanted);
        assumptions = wanted.clone();
        decisions.phases.forgetRecords();

        if (learning.conflicts == 0 && !restarts.isTheoryHeavy()) {
            chooseMode();
        }
    }

    private void chooseMode() {
        restarts.setTheoryHeavy((long) THEORY_SHARE * formula.variables.observedCount() >= formula.variables.count());
        decisions.adopt(restarts);
    }

    Status run(Budget budget) {
        failed.clear();
        if (isNewProblem) {
            counting.begin(reasons.sums != null && reasons.sums.hasLongSums());
        }
        earlierWork -= budget.spent();
        Status status = null;
        while (status == null) {
            status = step(budget);
        }
        earlierWork += budget.spent();
        isNewProblem = status != Status.UNKNOWN;
        if (status == Status.SAT && reasons.sums != null) {
            reasons.sums.noteModel();
        }
        return status;
    }

    /** A method of its own, so that the JIT need not replace a running loop. */
    private @Nullable Status step(Budget budget) {
        boolean settled = !formula.facts.isRefuted() && propagate();
        long work = ticks() / UnitPropagation.TICKS_PER_WORK;
        budget.charge(1 + work - chargedWork);
        chargedWork = work;
        if (formula.facts.isRefuted()) {
            refutation = formula.facts.refutation();
            return Status.UNSAT;
        }
        if (!learning.hasRaised() && budget.isExhausted()) {
            return Status.UNKNOWN;
        }
        return settled ? advance(budget) : null;
    }

    /** The work of search alone. */
    private long ticks() {
        return formula.propagation.ticks + analysis.ticks() - inprocessingTicks;
    }

    /** Does one round, and tells whether clauses and theory both had nothing to add. */
    private boolean propagate() {
        if (learning.hasPending()) {
            learning.processPending();
            return false;
        }
        int conflict = formula.propagation.run();
        if (conflict != ClauseArena.NONE) {
            learning.resolve(conflict);
            return false;
        }
        if (reasons.sums != null && !propagateSums(reasons.sums)) {
            return false;
        }
        theory.propagate();
        return isSettled();
    }

    private boolean propagateSums(SumPropagation sums) {
        IntList conflict = sums.run();
        if (conflict != null) {
            learning.raise(conflict);
        }
        return isSettled();
    }

    /** Draws what follows at level 0, from clauses and theory alike. */
    void settle() {
        boolean settled = false;
        while (!settled) {
            settled = formula.facts.isRefuted() || propagate();
        }
    }

    private boolean isSettled() {
        return trail.propagated == trail.size && !learning.hasPending() && !formula.facts.isRefuted();
    }

    private @Nullable Status advance(Budget budget) {
        if (trail.level >= assumptions.length && formula.isFullyAssigned()) {
            return isAccepted(budget) ? Status.SAT : null;
        }
        if (isMaintenanceDue()) {
            maintain(budget);
        } else if (trail.level < assumptions.length) {
            return decideAssumption(assumptions[trail.level]);
        } else if (counting.isDue(earlierWork + budget.spent())) {
            count(budget);
        } else if (restarts.isDue()) {
            restartOrImport();
        } else {
            decide();
        }
        return null;
    }

    private void count(Budget budget) {
        long before = ticks();
        counting.attempt(reasons.sums, assumptions.length, budget);
        inprocessingTicks += ticks() - before;
    }

    private boolean isAccepted(Budget budget) {
        budget.charge(formula.eliminated.extendModel());
        if (theory.finalCheck() && !learning.hasRaised() && !formula.facts.isRefuted()) {
            return true;
        }
        formula.eliminated.retractModel();
        return false;
    }

    private @Nullable Status decideAssumption(int literal) {
        if (trail.isFalse(literal)) {
            IntList unit = IntList.of(literal);
            analysis.traceToDecisions(formula.clauses.temporary(unit, 0), SatLiterals.NONE);
            refutation = formula.origins.finish();
            failed.add(literal);
            for (int i = 0; i < analysis.learned.size(); i++) {
                failed.add(analysis.learned.get(i) ^ 1);
            }
            return Status.UNSAT;
        }
        openLevel(literal);
        return null;
    }

    private void decide() {
        int literal = theory.nextDecision();
        if (literal != SatLiterals.NONE && formula.variables.isEliminated(literal >> 1)) {
            learning.enqueue(IntList.of(literal, literal ^ 1), 0, ClauseArena.IRREDUNDANT);
        }
        if (!isSettled()) {
            return;
        }
        if (literal == SatLiterals.NONE || trail.isAssigned(literal)) {
            literal = decisions.next();
            if (reasons.sums != null && counting.isEarly()) {
                literal = reasons.sums.helpfulPhase(literal);
            }
            if (style.followsTheory && formula.variables.isObserved(literal >> 1)) {
                literal = theory.choosePhase(literal);
            }
        }
        decisionCount++;
        openLevel(literal);
    }

    private void openLevel(int literal) {
        theory.pushLevel();
        trail.openLevel();
        if (!trail.isAssigned(literal)) {
            trail.assign(literal, ClauseArena.NONE);
        }
    }

    private void restartOrImport() {
        if (learning.hasSharedClausesDue()) {
            restart(0);
            learning.takeSharedClauses();
        } else {
            restart(decisions.reusableLevel(assumptions.length));
        }
    }

    private void restart(int level) {
        restarts.noteRestart();
        theory.restarting();
        if (!learning.hasRaised()) {
            learning.backtrack(level);
        }
    }

    private boolean isMaintenanceDue() {
        return reduction.isDue(learning.conflicts) || isInprocessingDue() || restarts.isSwitchDue(ticks());
    }

    /** Atoms cannot be eliminated, so a theory-heavy search has less to gain and waits longer. */
    private boolean isInprocessingDue() {
        return learning.conflicts - lastInprocessing
                >= pace * (inprocessingRounds + (restarts.isTheoryHeavy() ? 5L : 2L));
    }

    /** All of this happens at level 0, where no clause is a reason and the theory has nothing to undo. */
    private void maintain(Budget budget) {
        if (trail.level > 0) {
            restart(0);
            return;
        }
        long conflicts = learning.conflicts;
        if (reduction.isDue(conflicts)) {
            reduction.run(conflicts);
            budget.charge(formula.arena.end / 64);
        }
        if (restarts.isSwitchDue(ticks())) {
            restarts.switchMode(ticks());
            chooseMode();
            decisions.perturb();
        }
        if (restarts.isStable() && decisions.phases.isRephaseDue(conflicts)) {
            decisions.phases.rephase(conflicts, formula.variables.count());
        }
        if (isInprocessingDue()) {
            inprocess(budget);
        }
        collectGarbage();
    }

    /** Needs level 0, and no clause waiting. */
    void inprocess(Budget budget) {
        if (inprocessing == null) {
            inprocessing = new Inprocessing(formula, analysis);
        }
        long before = ticks();
        inprocessing.run(before, budget);
        inprocessingTicks += ticks() - before;
        lastInprocessing = learning.conflicts;
        inprocessingRounds++;
    }

    void collectGarbage() {
        formula.collectGarbage(pace);
    }

    void report(Counters counters) {
        counters.add("sat.conflicts", learning.conflicts);
        counters.add("sat.decisions", decisionCount);
        counters.add("sat.propagations", formula.propagation.propagations);
        counters.add("sat.restarts", restarts.restarts);
        counters.add("sat.reductions", reduction.reductions);
        counters.add("sat.mode-switches", restarts.switches);
        counters.add("sat.rephasings", decisions.phases.rephasings);
        counters.add("sat.explanations", reasons.explanations);
        counters.add("sat.restored-variables", learning.restoredVariables);
        counting.report(counters);
        if (inprocessing != null) {
            inprocessing.report(counters);
        }
    }
}
