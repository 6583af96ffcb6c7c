package org.whittle.solver.engine.arith.counting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.whittle.solver.engine.arith.linear.DeltaRational;
import org.whittle.solver.engine.arith.linear.SeededRandom;
import org.whittle.solver.engine.arith.linear.SimplexVariable;
import org.whittle.solver.engine.arith.linear.Sum;
import org.whittle.solver.engine.arith.linear.VariableBound;
import org.whittle.solver.engine.arith.simplex.Simplex;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.solver.engine.sat.contract.Relaxation;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.Budget;
import org.whittle.terms.Rational;
import org.whittle.terms.internal.IntList;

/** The unknowns and the tableau of one relaxation. The literal of a bound is the position of its row. */
final class RelaxedProblem {
    private static final int NO_ROW = -1;

    private final List<LinearRow> rows;
    private final List<SimplexVariable> unknowns = new ArrayList<>();
    private final Simplex simplex = new Simplex(unknowns, new SeededRandom(0));

    /** The unknown of each number and of each positive literal, and those columns in the order of their unknowns. */
    private final Map<Integer, SimplexVariable> byColumn = new HashMap<>();

    private final IntList columns = new IntList();
    private final int preferredCount;

    /** For each row, what its left side has beyond the least that it may; and the rows that are not in the tableau. */
    private final Sum[] surpluses;

    private final IntList waiting = new IntList();
    private final DeltaRational zero = new DeltaRational();
    private final DeltaRational half = new DeltaRational(Rational.of(1, 2), 0);

    RelaxedProblem(List<LinearRow> rows, IntList preferred) {
        this.rows = rows;
        this.surpluses = new Sum[rows.size()];
        for (int i = 0; i < preferred.size(); i++) {
            unknownOf(preferred.get(i)).value.set(SatLiterals.isNegative(preferred.get(i)) ? zero : DeltaRational.ONE);
        }
        this.preferredCount = unknowns.size();
    }

    private SimplexVariable unknownOf(int column) {
        int key = column < 0 ? column : SatLiterals.positive(SatLiterals.variable(column));
        SimplexVariable unknown = byColumn.get(key);
        if (unknown == null) {
            unknown = new SimplexVariable(unknowns.size(), false);
            unknowns.add(unknown);
            byColumn.put(key, unknown);
            columns.add(key);
            if (key >= 0) {
                unknown.lower = new VariableBound(unknown, false, zero, NO_ROW);
                unknown.upper = new VariableBound(unknown, true, DeltaRational.ONE, NO_ROW);
                unknown.value.set(half);
            }
        }
        return unknown;
    }

    Relaxation.Finding solve(Budget budget, IntList findings) {

        for (int row = 0; row < surpluses.length; row++) {
            surpluses[row] = surplusOf(rows.get(row));
            waiting.add(row);
            budget.charge(1 + surpluses[row].size());
            if (budget.isExhausted()) {
                return Relaxation.Finding.NOTHING;
            } else if (surpluses[row].isConstant() && surpluses[row].constant.signum() < 0) {
                findings.add(row);
                return Relaxation.Finding.CONTRADICTION;
            }
        }
        Simplex.Verdict verdict = check(budget);
        if (verdict == Simplex.Verdict.OUT_OF_BUDGET) {
            return Relaxation.Finding.NOTHING;
        }
        if (verdict == Simplex.Verdict.INFEASIBLE) {
            listRows(simplex.conflict(), findings);
            return Relaxation.Finding.CONTRADICTION;
        }
        round(budget);
        listTrueLiterals(findings);
        return Relaxation.Finding.SOLUTION;
    }

    private Simplex.Verdict check(Budget budget) {
        Simplex.Verdict verdict = simplex.check(budget);
        while (verdict == Simplex.Verdict.FEASIBLE && admitViolated(budget)) {
            verdict = simplex.check(budget);
        }
        return verdict;
    }

    /** Fixes the fractions among the preferred literals one by one, for as long as the rows can follow. */
    private void round(Budget budget) {
        boolean follows = true;
        boolean changed = true;
        while (follows && changed) {
            changed = false;
            for (int i = 0; follows && i < preferredCount; i++) {
                SimplexVariable unknown = unknowns.get(i);
                if (!unknown.value.isInteger()) {
                    changed = true;
                    boolean up = unknown.value.compare(half) >= 0;
                    follows = !budget.isExhausted() && (fix(unknown, up, budget) || fix(unknown, !up, budget));
                }
            }
        }
    }

    private boolean fix(SimplexVariable unknown, boolean truth, Budget budget) {
        unknown.lower = new VariableBound(unknown, false, truth ? DeltaRational.ONE : zero, NO_ROW);
        unknown.upper = new VariableBound(unknown, true, truth ? DeltaRational.ONE : zero, NO_ROW);
        simplex.touch(unknown);
        return check(budget) == Simplex.Verdict.FEASIBLE;
    }

    private Sum surplusOf(LinearRow row) {
        Sum.Builder surplus = new Sum.Builder().add(Rational.of(row.least).negate());
        for (int i = 0; i < row.columns.length; i++) {
            Rational weight = Rational.of(row.weights[i]);
            if (row.columns[i] >= 0 && SatLiterals.isNegative(row.columns[i])) {
                surplus.add(weight).add(unknownOf(row.columns[i]), weight.negate());
            } else {
                surplus.add(unknownOf(row.columns[i]), weight);
            }
        }
        return surplus.build();
    }

    private boolean admitViolated(Budget budget) {
        int before = waiting.size();
        int kept = 0;
        for (int i = 0; i < before; i++) {
            int row = waiting.get(i);
            budget.charge(1 + surpluses[row].size() / 2);
            if (surpluses[row].evaluate().signum() >= 0) {
                waiting.set(kept++, row);
                continue;
            }
            Sum coprime = surpluses[row].times(surpluses[row].content().reciprocal());
            SimplexVariable slack = new SimplexVariable(unknowns.size(), coprime.withConstant(Rational.ZERO));
            slack.lower = new VariableBound(slack, false, new DeltaRational(coprime.constant.negate(), 0), row);
            unknowns.add(slack);
            simplex.touch(slack);
        }
        waiting.truncate(kept);
        return kept < before;
    }

    private static void listRows(IntList bounds, IntList findings) {
        for (int i = 0; i < bounds.size(); i++) {
            if (bounds.get(i) != NO_ROW) {
                findings.add(bounds.get(i));
            }
        }
    }

    private void listTrueLiterals(IntList findings) {

        for (int i = 0; i < columns.size(); i++) {
            int order = unknowns.get(i).value.compare(half);
            if (columns.get(i) >= 0 && order != 0) {
                findings.add(SatLiterals.negateIf(order < 0, columns.get(i)));
            }
        }
    }
}
