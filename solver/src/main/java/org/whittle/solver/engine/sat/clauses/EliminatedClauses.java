package org.whittle.solver.engine.sat.clauses;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.whittle.solver.engine.sat.contract.SatLiterals;
import org.whittle.terms.internal.IntList;

/**
 * The clauses that left the formula with an eliminated variable. They give it a value in a model, and they come back
 * when anything mentions it again.
 *
 * <p>A variable's clauses mention only variables that were present when it left. So values are found from the last
 * record to the first, and restoring a variable goes on to restore only later ones. The clauses all belong to the
 * variable's own scope, so a record is never popped in part.
 */
public final class EliminatedClauses implements Origins.Holder {
    private final Variables variables;
    private final AssignmentTrail trail;

    /** Clauses, each as its origin, its size and its literals. */
    private IntList words = new IntList();

    /** For each record, its variable (0 once it is void) and where its clauses begin. */
    private IntList owners = new IntList();

    private IntList starts = new IntList();
    private int[] recordByVariable = new int[0];
    private boolean extended;
    private final IntList clause = new IntList();

    EliminatedClauses(Variables variables, AssignmentTrail trail) {
        this.variables = variables;
        this.trail = trail;
    }

    /** Starts the record to which {@link #save} adds. */
    public void eliminate(int variable) {
        if (variable >= recordByVariable.length) {
            recordByVariable = Arrays.copyOf(recordByVariable, variables.capacity());
        }
        variables.setEliminated(variable, true);
        recordByVariable[variable] = owners.size();
        owners.add(variable);
        starts.add(words.size());
    }

    public void save(IntList literals, int origin) {
        words.add(origin);
        words.add(literals.size());
        words.addAll(literals);
    }

    private int end(int record) {
        return record + 1 < starts.size() ? starts.get(record + 1) : words.size();
    }

    private int next(int at) {
        return at + 2 + words.get(at + 1);
    }

    public void restore(int variable, ClauseQueue queue) {
        int record = recordByVariable[variable];
        for (int at = starts.get(record); at < end(record); at = next(at)) {
            clause.clear();
            for (int i = at + 2; i < next(at); i++) {
                clause.add(words.get(i));
            }
            queue.add(clause, words.get(at), ClauseArena.IRREDUNDANT);
        }
        discard(variable);
    }

    void discard(int variable) {
        variables.setEliminated(variable, false);
        owners.set(recordByVariable[variable], 0);
        if (owners.size() > 2 * variables.eliminatedCount()) {
            dropVoidRecords();
        }
    }

    private void dropVoidRecords() {
        IntList newWords = new IntList();
        IntList newOwners = new IntList();
        IntList newStarts = new IntList();
        for (int record = 0; record < owners.size(); record++) {
            if (owners.get(record) != 0) {
                recordByVariable[owners.get(record)] = newOwners.size();
                newOwners.add(owners.get(record));
                newStarts.add(newWords.size());
                for (int i = starts.get(record); i < end(record); i++) {
                    newWords.add(words.get(i));
                }
            }
        }
        words = newWords;
        owners = newOwners;
        starts = newStarts;
    }

    /** Gives every eliminated variable a value that fits a full assignment of the others. Returns the work done. */
    public int extendModel() {
        for (int record = owners.size() - 1; record >= 0; record--) {
            if (owners.get(record) != 0) {
                int positive = SatLiterals.positive(owners.get(record));
                trail.setAside(positive ^ 1);
                if (!isSatisfied(record)) {
                    trail.setAside(positive);
                }
            }
        }
        extended = variables.eliminatedCount() > 0;
        return words.size() / 8;
    }

    private boolean isSatisfied(int record) {
        for (int at = starts.get(record), end = end(record); at < end; ) {
            int next = next(at);
            int i = at + 2;
            while (i < next && !trail.isTrue(words.get(i))) {
                i++;
            }
            if (i == next) {
                return false;
            }
            at = next;
        }
        return true;
    }

    public boolean isModelExtended() {
        return extended;
    }

    public void retractModel() {
        for (int record = 0; extended && record < owners.size(); record++) {
            if (owners.get(record) != 0) {
                trail.clearValue(SatLiterals.positive(owners.get(record)));
            }
        }
        extended = false;
    }

    @Override
    public void replaceOrigins(IntUnaryOperator replacement) {
        for (int record = 0; record < owners.size(); record++) {
            for (int at = starts.get(record); owners.get(record) != 0 && at < end(record); at = next(at)) {
                words.set(at, replacement.applyAsInt(words.get(at)));
            }
        }
    }
}
