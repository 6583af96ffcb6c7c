package org.whittle.solver.engine.sat.inprocessing;

import org.whittle.solver.engine.sat.clauses.ClauseArena;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.IntList;

/**
 * Finds, among a variable's clauses, some that define it: they force its value whatever the other variables are. It
 * knows conjunctions of any width by their shape, and every function of up to three inputs by its truth table.
 */
final class GateFinder {
    private static final int[] INPUT_TABLES = {0xaa, 0xcc, 0xf0};
    private static final int ALL_ROWS = 0xff;
    private static final int OUTSIDE = -1;
    private static final int MAX_TABLE_CLAUSES = 40;
    private static final int MAX_TABLES = 12;

    private final ClauseArena arena;

    /** By literal: a binary clause of that literal and the pivot's negation. */
    private final int[] binaries;

    private final IntList inputs = new IntList();
    private final IntList gate = new IntList();

    GateFinder(CnfFormula formula) {
        this.arena = formula.arena;
        this.binaries = new int[2 * formula.variables.count()];
    }

    /**
     * Takes the clauses with a literal and those with its negation.
     *
     * @return the clauses of a definition, or none; the list is reused
     */
    IntList find(int pivot, IntList with, IntList against) {
        gate.clear();
        if (!findConjunction(pivot, with, against)
                && !findConjunction(pivot ^ 1, against, with)
                && with.size() + against.size() <= MAX_TABLE_CLAUSES) {
            findTable(pivot, with, against);
        }
        return gate;
    }

    private boolean findConjunction(int output, IntList with, IntList against) {
        noteBinaries(output ^ 1, against, true);
        for (int i = 0; i < with.size() && gate.isEmpty(); i++) {
            collectConjunction(output, with.get(i));
        }
        noteBinaries(output ^ 1, against, false);
        return !gate.isEmpty();
    }

    private void noteBinaries(int literal, IntList clauses, boolean present) {
        for (int i = 0; i < clauses.size(); i++) {
            int clause = clauses.get(i);
            if (arena.size(clause) == 2) {
                binaries[arena.literal(clause, 0) ^ arena.literal(clause, 1) ^ literal] = present ? clause : 0;
            }
        }
    }

    private void collectConjunction(int output, int clause) {
        for (int i = 0; i < arena.size(clause); i++) {
            int literal = arena.literal(clause, i);
            int part = literal == output ? clause : binaries[literal ^ 1];
            if (part == 0) {
                gate.clear();
                return;
            }
            gate.add(part);
        }
    }

    /** Two clauses of one sign name all the inputs of an if-then-else, a majority or a parity. */
    private void findTable(int pivot, IntList with, IntList against) {
        int tables = 0;
        for (int i = 0; i < with.size(); i++) {
            for (int k = i + 1; k < with.size() && tables < MAX_TABLES; k++) {
                inputs.clear();
                if (addInputs(with.get(i), pivot) && addInputs(with.get(k), pivot)) {
                    tables++;
                    if ((rowsAllowed(with, pivot) & rowsAllowed(against, pivot)) == 0) {
                        return;
                    }
                    gate.clear();
                }
            }
        }
    }

    private boolean addInputs(int clause, int pivot) {
        for (int i = 0; i < arena.size(clause) && inputs.size() <= INPUT_TABLES.length; i++) {
            int variable = arena.literal(clause, i) >> 1;
            if (variable != pivot >> 1 && indexOf(variable) == OUTSIDE) {
                inputs.add(variable);
            }
        }
        return inputs.size() <= INPUT_TABLES.length;
    }

    private int indexOf(int variable) {
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i) == variable) {
                return i;
            }
        }
        return OUTSIDE;
    }

    /** The rows in which these clauses hold without the pivot. Those that rule out a new row join the gate. */
    private int rowsAllowed(IntList clauses, int pivot) {
        int allowed = ALL_ROWS;
        for (int i = 0; i < clauses.size(); i++) {
            int rows = rowsOf(clauses.get(i), pivot);
            if ((allowed & ~rows) != 0) {
                allowed &= rows;
                gate.add(clauses.get(i));
            }
        }
        return allowed;
    }

    private int rowsOf(int clause, int pivot) {
        int rows = 0;
        for (int i = 0; i < arena.size(clause); i++) {
            int literal = arena.literal(clause, i);
            if (literal >> 1 != pivot >> 1) {
                int index = indexOf(literal >> 1);
                if (index == OUTSIDE) {
                    return ALL_ROWS;
                }
                rows |= SatLiterals.isNegative(literal) ? ALL_ROWS ^ INPUT_TABLES[index] : INPUT_TABLES[index];
            }
        }
        return rows;
    }
}
