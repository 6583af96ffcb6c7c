package org.whittle.solver.engine.sat.decisions;

import java.util.Arrays;
import org.whittle.solver.engine.sat.clauses.CnfFormula;
import org.whittle.terms.internal.IntList;

/** Orders variables by an exponentially decaying count of their conflicts, in a binary heap. */
final class ActivityHeap implements VariableOrder {
    private static final double DECAY = 0.95;
    private static final double RESCALE_ABOVE = 1e150;
    private static final int ABSENT = 0;
    private static final int TOP = 1;

    private final CnfFormula formula;
    private double[] activities = new double[0];
    private int[] slots = new int[0];
    private int[] heap = new int[0];
    private int size;
    private double increment = 1;

    ActivityHeap(CnfFormula formula) {
        this.formula = formula;
    }

    @Override
    public void reserve(int capacity) {
        activities = Arrays.copyOf(activities, capacity);
        slots = Arrays.copyOf(slots, capacity);
        heap = Arrays.copyOf(heap, capacity + 1);
    }

    @Override
    public void add(int variable) {
        activities[variable] = 0;
        reopen(variable);
    }

    @Override
    public void remove(int variable) {
        int slot = slots[variable];
        if (slot != ABSENT) {
            slots[variable] = ABSENT;
            int last = heap[size--];
            if (last != variable) {
                siftDown(last, slot);
                siftUp(last, slots[last]);
            }
        }
    }

    @Override
    public void reopen(int variable) {
        if (slots[variable] == ABSENT) {
            siftUp(variable, ++size);
        }
    }

    @Override
    public void bumpAll(IntList variables) {
        for (int i = 0; i < variables.size(); i++) {
            int variable = variables.get(i);
            raise(variable, activities[variable] + increment);
        }
        increment /= DECAY;
        if (increment > RESCALE_ABOVE) {
            for (int variable = 0; variable < activities.length; variable++) {
                activities[variable] /= RESCALE_ABOVE;
            }
            increment /= RESCALE_ABOVE;
        }
    }

    @Override
    public void moveToFront(int variable) {
        double top = size == 0 ? 0 : activities[heap[TOP]];
        raise(variable, Math.max(activities[variable], Math.nextUp(top)));
    }

    private void raise(int variable, double activity) {
        activities[variable] = activity;
        if (slots[variable] != ABSENT) {
            siftUp(variable, slots[variable]);
        }
    }

    @Override
    public int best() {
        while (!formula.isOpen(heap[TOP])) {
            remove(heap[TOP]);
        }
        return heap[TOP];
    }

    @Override
    public boolean precedes(int first, int second) {
        return activities[first] > activities[second] || (activities[first] == activities[second] && first < second);
    }

    private void siftUp(int variable, int from) {
        int slot = from;
        for (; slot > TOP && precedes(variable, heap[slot >> 1]); slot >>= 1) {
            place(heap[slot >> 1], slot);
        }
        place(variable, slot);
    }

    private void siftDown(int variable, int from) {
        int slot = from;
        for (int child = 2 * slot; child <= size; child = 2 * slot) {
            if (child < size && precedes(heap[child + 1], heap[child])) {
                child++;
            }
            if (!precedes(heap[child], variable)) {
                break;
            }
            place(heap[child], slot);
            slot = child;
        }
        place(variable, slot);
    }

    private void place(int variable, int slot) {
        heap[slot] = variable;
        slots[variable] = slot;
    }
}
