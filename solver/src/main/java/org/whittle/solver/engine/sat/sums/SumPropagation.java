package org.whittle.solver.engine.sat.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.whittle.solver.engine.sat.clauses.AssignmentTrail;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.solver.engine.sat.contract.LinearRow;
import org.whittle.terms.internal.IntList;

/**
 * Propagates constraints on sums by counting. Each has a slack, the weight that may still become false, and implies
 * every open literal that is heavier than that: {@code 3a + 2b + c ≥ 3} has slack 3, and without {@code b} needs
 * {@code a}. Reasons are made when they are asked for. Counts are taken back at the next call, not at a backtrack.
 */
public final class SumPropagation {
    private static final int LEAST_LONG_SUM = 6;

    private final CnfFormula formula;
    private final AssignmentTrail trail;
    private final ArrayList<SumConstraint> constraints = new ArrayList<>();

    /** For each literal, pairs of a constraint's number and the literal's place in it. */
    private @Nullable IntList[] occurrences = new IntList[0];

    /** The trail as it was when it was counted. */
    private final IntList counted = new IntList();

    /** For each implied variable: its constraint, its place there, and how many summands had fallen. */
    private final IntList causes = new IntList();

    private final IntList clause = new IntList();
    private int longSums;
    long implied;

    public SumPropagation(CnfFormula formula) {
        this.formula = formula;
        this.trail = formula.trail;
    }

    /** Whether some constraint is too long for a few clauses to say the same. */
    public boolean hasLongSums() {
        return longSums > 0;
    }

    /** The guard must be open, so that the constraint is looked at before it can be violated. */
    void add(int guard, WeightedSum sum, long least) {
        catchUp();
        if (occurrences.length < 2 * formula.variables.count()) {
            occurrences = Arrays.copyOf(occurrences, 2 * formula.variables.capacity());
        }
        causes.padTo(3 * formula.variables.count(), 0);
        SumConstraint constraint = new SumConstraint(guard, sum, least);
        long[] fallen = new long[constraint.literals.length];
        int count = 0;
        for (int i = 0; i < constraint.literals.length; i++) {
            int literal = constraint.literals[i];
            IntList list = occurrences[literal] == null ? new IntList(2) : occurrences[literal];
            occurrences[literal] = list;
            list.add(constraints.size());
            list.add(i);
            int position = trail.positions[literal >> 1];
            if (position < counted.size() && counted.get(position) == (literal ^ 1)) {
                fallen[count++] = (long) position << Integer.SIZE | i;
            }
        }
        Arrays.sort(fallen, 0, count);
        for (int i = 0; i < count; i++) {
            constraint.countAsFalse((int) fallen[i]);
        }
        constraints.add(constraint);
        longSums += constraint.literals.length > LEAST_LONG_SUM ? 1 : 0;
    }

    void keepOldest(int count) {
        catchUp();
        while (constraints.size() > count) {
            int[] literals = constraints.remove(constraints.size() - 1).literals;
            longSums -= literals.length > LEAST_LONG_SUM ? 1 : 0;
            for (int literal : literals) {
                IntList list = Objects.requireNonNull(occurrences[literal]);
                list.truncate(list.size() - 2);
            }
        }
    }

    private @Nullable IntList occurrencesOf(int literal) {
        return literal < occurrences.length ? occurrences[literal] : null;
    }

    private void catchUp() {
        while (counted.size() > trail.counted) {
            IntList list = occurrencesOf(counted.pop() ^ 1);
            for (int i = 0; list != null && i < list.size(); i += 2) {
                constraints.get(list.get(i)).uncountLast();
            }
        }
    }

    /** Counts new literals until one implies another, which is cheaper to hand to the clauses. Gives a false clause. */
    public @Nullable IntList run() {
        catchUp();
        int size = trail.size;
        SumConstraint violated = null;
        while (violated == null && trail.counted < size && trail.size == size) {
            counted.add(trail.literals[trail.counted++]);
            IntList list = occurrencesOf(counted.last() ^ 1);
            violated = list == null ? null : count(list);
        }
        if (violated == null) {
            return null;
        }
        clause.clear();
        violated.appendCauses(violated.fallenCount, 0, clause);
        return clause;
    }

    private @Nullable SumConstraint count(IntList list) {
        SumConstraint violated = null;
        for (int i = 0; i < list.size(); i += 2) {
            SumConstraint constraint = constraints.get(list.get(i));
            constraint.countAsFalse(list.get(i + 1));
            if (violated == null && constraint.slack < 0) {
                violated = constraint;
            } else if (violated == null && constraint.slack < constraint.least()) {
                implyHeavy(constraint, list.get(i));
            }
        }
        formula.propagation.ticks += list.size() / 2;
        return violated;
    }

    private void implyHeavy(SumConstraint constraint, int number) {
        int origin = 0;
        boolean hasOrigin = false;
        int place = 0;
        for (; place < constraint.weights.length && constraint.weights[place] > constraint.slack; place++) {
            int literal = constraint.literals[place];
            if (trail.isAssigned(literal)) {
                continue;
            }
            implied++;
            if (trail.level == 0) {
                origin = hasOrigin ? origin : originOfFacts(constraint);
                hasOrigin = true;
                formula.facts.add(literal, origin);
            } else {
                causes.set(3 * (literal >> 1), number);
                causes.set(3 * (literal >> 1) + 1, place);
                causes.set(3 * (literal >> 1) + 2, constraint.fallenCount);
                trail.assign(literal, AssignmentTrail.SUM);
            }
        }
        formula.propagation.ticks += place / 8;
    }

    /** One origin for all that a constraint implies at level 0: a reason for each would be quadratic. */
    private int originOfFacts(SumConstraint constraint) {
        formula.origins.begin(formula.variables.scope(constraint.literals[0] >> 1));
        for (int i = 0; i < constraint.fallenCount; i++) {
            formula.origins.include(formula.facts.origin(constraint.literals[constraint.fallen[i]]));
        }
        return formula.origins.finish();
    }

    /** The reason of a literal that was implied here, as a clause that ends with it. The list is reused. */
    public IntList reasonFor(int literal) {
        int entry = 3 * (literal >> 1);
        SumConstraint constraint = constraints.get(causes.get(entry));
        clause.clear();
        constraint.appendCauses(causes.get(entry + 2), constraint.weights[causes.get(entry + 1)], clause);
        clause.add(literal);
        formula.propagation.ticks += 1 + clause.size() / 4;
        return clause;
    }

    /**
     * Of a literal and its negation, the one that serves the constraint in force that asks for least. Meeting that
     * first leaves most room: to choose 50 of 150, it picks 50 and does not strike out 100.
     */
    public int helpfulPhase(int literal) {
        return leastAsked(literal ^ 1) < leastAsked(literal) ? literal ^ 1 : literal;
    }

    /** The assignment is a model, whose saved phases are from now on the better guide. */
    public void noteModel() {
        for (int i = constraints.size() - 1; i >= 0 && !constraints.get(i).hasBeenMet; i--) {
            constraints.get(i).hasBeenMet = true;
        }
    }

    private long leastAsked(int literal) {
        long least = Long.MAX_VALUE;
        IntList list = occurrencesOf(literal);
        for (int i = 0; list != null && i < list.size(); i += 2) {
            SumConstraint constraint = constraints.get(list.get(i));
            if (trail.isFalse(constraint.literals[0])
                    && constraint.literals.length > LEAST_LONG_SUM
                    && !constraint.hasBeenMet) {
                least = Math.min(least, constraint.least());
            }
        }
        return least;
    }

    /** Appends what the constraints in force still ask of the open literals. */
    public void addRows(List<LinearRow> rows) {
        for (SumConstraint constraint : constraints) {
            if (trail.isFalse(constraint.literals[0])) {
                addRow(constraint, rows);
                formula.propagation.ticks += 1 + constraint.literals.length / 4;
            }
        }
    }

    private void addRow(SumConstraint constraint, List<LinearRow> rows) {
        long missing = constraint.least();
        IntList open = new IntList();
        IntList premises = new IntList();
        for (int i = 0; i < constraint.literals.length; i++) {
            if (trail.isTrue(constraint.literals[i])) {
                missing -= constraint.weights[i];
            } else if (trail.isFalse(constraint.literals[i])) {
                premises.add(constraint.literals[i] ^ 1);
            } else {
                open.add(i);
            }
        }
        if (missing <= 0) {
            return;
        }
        int[] columns = new int[open.size()];
        long[] weights = new long[open.size()];
        for (int i = 0; i < columns.length; i++) {
            columns[i] = constraint.literals[open.get(i)];
            weights[i] = Math.min(missing, constraint.weights[open.get(i)]);
        }
        rows.add(new LinearRow(columns, weights, missing, premises.toArray()));
    }
}
