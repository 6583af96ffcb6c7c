package org.whittle.solver.engine.sat.counting;

import java.util.Arrays;
import java.util.List;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.UnitPropagation;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.Relaxation;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.solver.engine.sat.decisions.Phases;
import org.whittle.solver.engine.sat.learning.ConflictAnalysis;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/**
 * One attempt to refute the present assignment by adding up inequalities: the constraints on sums, the theories' rows,
 * the {@link ExclusiveGroups} and the clauses. If each of 11 pigeons sits somewhere, 11 seats are taken; if each of 10
 * holes has at most one, 10 are. Resolution needs exponentially many steps for that, and a linear relaxation one sum.
 *
 * <p>With every variable at one half, all open clauses hold. So there is nothing to try without a sum or a group of
 * three, and only clauses over the variables of sums and longer clauses are worth reading.
 */
final class CountingArgument {
    /** An exclusion between the literals of clauses this long is a sign of counting, and earns more work. */
    private static final int PROMISING_LENGTH = 8;

    private static final long WORK_EARNED_BY_EXCLUSION = 10;
    private static final long MOST_WORK_EARNED = 20_000_000;
    /** Resolution refutes fewer at once. */
    private static final int FEWEST_PIGEONS = 4;

    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final ClauseArena arena;
    private final Budget budget;
    private long allowance;
    private long chargedTicks;

    /** The given rows, then those of the groups, then those of the clauses. */
    private final List<LinearRow> rows;

    private final int givenRows;
    private final IntList clauses = new IntList();
    private final IntList clausesInRows = new IntList();
    private final IntList candidates = new IntList();
    private final boolean[] isCandidate;

    /** How many candidates come from the given rows and the long clauses. */
    private int promising;

    /** After a contradiction, a false clause; after a solution, its literals. */
    final IntList findings = new IntList();

    int origin;

    /** The open literals of the long clauses, as often as they occur there. */
    final IntList longClauseLiterals = new IntList();

    /** The budget must have been made for this attempt, which uses about as much of it as the allowance says. */
    CountingArgument(CnfFormula formula, List<LinearRow> given, Budget budget, long allowance) {
        this.formula = formula;
        this.trail = formula.trail;
        this.arena = formula.arena;
        this.rows = given;
        this.givenRows = given.size();
        this.budget = budget;
        this.allowance = allowance;
        this.chargedTicks = formula.propagation.ticks;
        this.isCandidate = new boolean[2 * formula.variables.count()];
    }

    static long workToRead(CnfFormula formula) {
        return formula.arena.end / 8L + formula.variables.count() / 8L;
    }

    Relaxation.Finding run(Relaxation relaxation, ConflictAnalysis analysis, Phases phases) {
        budget.charge(workToRead(formula));
        chooseCandidates();
        ExclusiveGroups finder = new ExclusiveGroups(formula, candidates);
        Relaxation.Finding finding =
                promising > 0 ? relax(finder, promising, relaxation, analysis, phases) : Relaxation.Finding.NOTHING;
        boolean isFinal =
                finding == Relaxation.Finding.CONTRADICTION || givenRows > 0 || promising == candidates.size();
        return isFinal ? finding : relax(finder, candidates.size(), relaxation, analysis, phases);
    }

    /** Over the first candidates only, since the short clauses of an encoding or a circuit mostly just slow simplex. */
    private Relaxation.Finding relax(
            ExclusiveGroups finder, int count, Relaxation relaxation, ConflictAnalysis analysis, Phases phases) {
        if (budget.spent() > allowance) {
            return Relaxation.Finding.NOTHING;
        }
        tryCandidates(finder, count);
        List<int[]> groups = finder.groups(rest());
        if (givenRows == 0 && !hasPigeons(groups)) {
            return Relaxation.Finding.NOTHING;
        }
        findings.clear();
        addRows(groups, finder.tried());
        Relaxation.Finding finding = relaxation.solve(rows, startingPoint(phases), rest(), findings);
        if (finding == Relaxation.Finding.CONTRADICTION) {
            conclude(groups, finder, analysis);
            chargeTicks();
        }
        return finding;
    }

    /** Whether enough clauses lie within groups of three or more, but for a guard. Few do in a circuit. */
    private boolean hasPigeons(List<int[]> groups) {
        boolean[] isSeat = new boolean[isCandidate.length];
        for (int[] group : groups) {
            for (int i = 0; i < group.length && group.length > 2; i++) {
                isSeat[group[i]] = true;
            }
        }
        int pigeons = 0;
        for (int i = 0; i < clauses.size() && pigeons < FEWEST_PIGEONS; i++) {
            int clause = clauses.get(i);
            int seats = 0;
            int others = 0;
            for (int k = 0; k < arena.size(clause) && arena.size(clause) > 2; k++) {
                int literal = arena.literal(clause, k);
                seats += isSeat[literal] ? 1 : 0;
                others += isSeat[literal] || trail.isAssigned(literal) ? 0 : 1;
            }
            pigeons += seats > 2 && others <= seats / 4 ? 1 : 0;
        }
        return pigeons == FEWEST_PIGEONS;
    }

    private Budget rest() {
        return budget.limitedTo(Math.max(0, allowance - budget.spent()));
    }

    private void chargeTicks() {
        budget.charge((formula.propagation.ticks - chargedTicks) / UnitPropagation.TICKS_PER_WORK);
        chargedTicks = formula.propagation.ticks;
    }

    /** The literals of sums come first, then those of the longest clauses: an encoding's own clauses are short. */
    private void chooseCandidates() {
        for (LinearRow row : rows) {
            for (int i = 0; i < row.columns.length; i++) {
                if (row.columns[i] >= 0) {
                    offer(SatLiterals.negateIf(row.weights[i] < 0, row.columns[i]));
                }
            }
        }
        promising = candidates.size();
        for (int clause = ClauseArena.FIRST; clause < arena.end; clause = arena.next(clause)) {
            if (!arena.isDeleted(clause) && !arena.isRedundant(clause) && !isSatisfied(clause)) {
                clauses.add(clause);
            }
        }
        long[] byLength = new long[clauses.size()];
        int count = 0;
        for (int i = 0; i < clauses.size(); i++) {
            int size = arena.size(clauses.get(i));
            int open = size > 2 ? openLiterals(clauses.get(i)).length : size;
            if (open > 2) {
                byLength[count++] = (long) -open << Integer.SIZE | clauses.get(i);
            }
        }
        Arrays.sort(byLength, 0, count);
        for (int i = 0; i < count; i++) {
            int clause = (int) byLength[i];
            for (int k = 0; k < arena.size(clause); k++) {
                offer(arena.literal(clause, k));
                if (arena.size(clause) >= PROMISING_LENGTH && !trail.isAssigned(arena.literal(clause, k))) {
                    longClauseLiterals.add(arena.literal(clause, k));
                }
            }
            promising = -(byLength[i] >> Integer.SIZE) >= PROMISING_LENGTH ? candidates.size() : promising;
        }
    }

    private void offer(int literal) {
        if (!isCandidate[literal] && formula.isOpen(literal >> 1)) {
            isCandidate[literal] = true;
            candidates.add(literal);
        }
    }

    private boolean isSatisfied(int clause) {
        for (int i = 0; i < arena.size(clause); i++) {
            if (trail.isTrue(arena.literal(clause, i))) {
                return true;
            }
        }
        return false;
    }

    private int[] openLiterals(int clause) {
        IntList open = new IntList(arena.size(clause));
        for (int i = 0; i < arena.size(clause); i++) {
            if (!trail.isAssigned(arena.literal(clause, i))) {
                open.add(arena.literal(clause, i));
            }
        }
        return open.toArray();
    }

    /** Uses at most half of the allowance. */
    private void tryCandidates(ExclusiveGroups finder, int count) {

        while (finder.tried() < count && 2 * budget.spent() < allowance && !budget.isExhausted()) {
            int exclusions = finder.tryNext(promising);
            budget.charge(1 + exclusions / 8);
            chargeTicks();
            if (finder.tried() <= promising) {
                allowance = Math.max(
                        allowance, Math.min(MOST_WORK_EARNED, allowance + WORK_EARNED_BY_EXCLUSION * exclusions));
            }
        }
    }

    private void addRows(List<int[]> groups, int tried) {
        rows.subList(givenRows, rows.size()).clear();
        clausesInRows.clear();
        boolean[] isGrouped = new boolean[isCandidate.length];
        boolean[] isColumn = new boolean[formula.variables.count()];
        for (int i = 0; i < Math.max(tried, promising); i++) {
            isColumn[candidates.get(i) >> 1] = true;
        }
        for (int[] group : groups) {
            int[] negated = new int[group.length];
            for (int i = 0; i < group.length; i++) {
                negated[i] = group[i] ^ 1;
                isGrouped[negated[i]] = true;
            }
            rows.add(LinearRow.atLeast(group.length - 1, negated));
        }
        budget.charge(clauses.size() / 4);
        for (int i = 0; i < clauses.size(); i++) {
            int[] open = openLiterals(clauses.get(i));
            // Two literals that are both in groups most often share one, which says more than their clause.
            boolean isWanted = open.length != 2 || !isGrouped[open[0]] || !isGrouped[open[1]];
            for (int literal : open) {
                isWanted &= isColumn[literal >> 1];
            }
            if (isWanted) {
                rows.add(LinearRow.atLeast(1, open));
                clausesInRows.add(clauses.get(i));
            }
        }
    }

    /** Where there are sums, a solution near the saved phases is of use to the search. */
    private IntList startingPoint(Phases phases) {
        IntList literals = new IntList();
        for (int i = 0; givenRows > 0 && i < promising; i++) {
            literals.add(phases.literalFor(candidates.get(i) >> 1, false));
        }
        return literals;
    }

    private void conclude(List<int[]> groups, ExclusiveGroups finder, ConflictAnalysis analysis) {
        int[] used = findings.toArray();
        findings.clear();
        for (int row : used) {
            int group = row - givenRows;
            if (group < 0) {
                for (int premise : rows.get(row).premises) {
                    findings.add(premise ^ 1);
                }
            } else if (group < groups.size()) {
                origin = formula.origins.join(finder.justify(groups.get(group), analysis, findings), origin);
            } else {
                includeClause(clausesInRows.get(group - groups.size()));
            }
        }
        origin = formula.origins.join(origin, formula.originOfValid(findings));
    }

    private void includeClause(int clause) {
        origin = formula.origins.join(origin, arena.origin(clause));
        for (int i = 0; i < arena.size(clause); i++) {
            if (trail.isFalse(arena.literal(clause, i))) {
                findings.add(arena.literal(clause, i));
            }
        }
    }
}
