package org.whittle.solver.engine.sat.decisions;

import java.util.Arrays;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.clauses.Sorter;
import org.whittle.terms.internal.IntList;

/**
 * Orders variables by their last conflict, in a linked list (variable move-to-front). No variable in front of the
 * cursor is open, so a whole descent walks the list once. Variable 0 closes the list into a ring.
 */
final class RecencyQueue implements VariableOrder {
    private final CnfFormula formula;
    private final Sorter sorter = new Sorter();
    private int[] older = new int[0];
    private int[] newer = new int[0];
    private int[] stamps = new int[0];
    private int newestStamp;
    private int oldestStamp;
    private int cursor;

    RecencyQueue(CnfFormula formula) {
        this.formula = formula;
    }

    @Override
    public void reserve(int capacity) {
        older = Arrays.copyOf(older, capacity);
        newer = Arrays.copyOf(newer, capacity);
        stamps = Arrays.copyOf(stamps, capacity);
        stamps[0] = Integer.MIN_VALUE;
    }

    @Override
    public void add(int variable) {
        if (oldestStamp == Integer.MIN_VALUE + 1) {
            restamp();
        }
        link(variable, 0, newer[0]);
        stamps[variable] = --oldestStamp;
        reopen(variable);
    }

    private void link(int variable, int behind, int ahead) {
        older[variable] = behind;
        newer[variable] = ahead;
        newer[behind] = variable;
        older[ahead] = variable;
    }

    @Override
    public void remove(int variable) {
        if (cursor == variable) {
            cursor = older[variable];
        }
        newer[older[variable]] = newer[variable];
        older[newer[variable]] = older[variable];
    }

    @Override
    public void reopen(int variable) {
        if (stamps[variable] > stamps[cursor]) {
            cursor = variable;
        }
    }

    @Override
    public void bumpAll(IntList variables) {
        sorter.clear();
        for (int i = 0; i < variables.size(); i++) {
            sorter.add(stamps[variables.get(i)], variables.get(i));
        }
        sorter.sort();
        for (int i = 0; i < sorter.size(); i++) {
            relink(sorter.item(i));
        }
    }

    @Override
    public void moveToFront(int variable) {
        relink(variable);
        cursor = variable;
    }

    private void relink(int variable) {
        if (newestStamp == Integer.MAX_VALUE) {
            restamp();
        }
        remove(variable);
        link(variable, older[0], 0);
        stamps[variable] = ++newestStamp;
    }

    private void restamp() {
        oldestStamp = 0;
        newestStamp = 0;
        for (int variable = newer[0]; variable != 0; variable = newer[variable]) {
            stamps[variable] = ++newestStamp;
        }
    }

    @Override
    public int best() {
        int variable = cursor;
        while (!formula.isOpen(variable)) {
            variable = older[variable];
        }
        cursor = variable;
        return variable;
    }

    @Override
    public boolean precedes(int first, int second) {
        return stamps[first] > stamps[second];
    }
}
