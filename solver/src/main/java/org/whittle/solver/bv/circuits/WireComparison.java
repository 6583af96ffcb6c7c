package org.whittle.solver.bv.circuits;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;
import org.whittle.terms.Dependencies;
import org.whittle.terms.internal.IntList;

/**
 * Decides whether two wires are equal on all inputs, with little work or not at all. It looks at a window of the gates
 * nearest to them, and takes what lies beyond for free inputs: wires that are equal then are equal anyway. A window in
 * which they differ is widened.
 */
public final class WireComparison {
    /** What a comparison has found. */
    public enum Finding {
        EQUAL,
        DIFFERENT,
        OPEN
    }

    private static final int FIRST_WINDOW = 12;
    private static final int WIDENING = 6;
    private static final int WORK_PER_GATE = 12;

    private final Gates gates;
    private final int widestWindow;
    private final long mostWork;

    /** The gates of the window, nearest first, and then those at its edge. */
    private final IntList reached = new IntList();

    /** By gate: its wire in the copy of the window, or -1 if it is not reached. */
    private final IntList images = new IntList();

    private final Map<Integer, Boolean> difference = new HashMap<>();

    /** The limits are on the gates of a window, and on the work of the search in one. */
    public WireComparison(Gates gates, int widestWindow, long mostWork) {
        this.gates = gates;
        this.widestWindow = widestWindow;
        this.mostWork = mostWork;
    }

    /** Never stops half-way for the budget, which it only charges. */
    public Finding compare(int left, int right, Budget budget) {
        Finding finding = left == right ? Finding.EQUAL : null;
        for (int size = FIRST_WINDOW; finding == null; size *= WIDENING) {
            Budget own = Budget.unlimited();
            finding = inWindow(left, right, Math.min(size, widestWindow), own);
            budget.charge(own.spent());
            finding = finding == null && size >= widestWindow ? Finding.OPEN : finding;
        }
        return finding;
    }

    /** After {@link Finding#DIFFERENT}: the values, by gate, of the inputs that tell the wires apart. */
    Map<Integer, Boolean> difference() {
        return difference;
    }

    /** Null if a wider window may tell. */
    private @Nullable Finding inWindow(int left, int right, int size, Budget budget) {
        int opened = gather(left, right, size);
        budget.charge((long) WORK_PER_GATE * (FIRST_WINDOW + reached.size()));
        Gates window = new Gates(budget, Integer.MAX_VALUE);
        boolean isWhole = copyInto(window, opened);
        int differ = window.xor(image(left), image(right));
        if (differ == Gates.FALSE) {
            return Finding.EQUAL;
        }
        GateSolver solver = new GateSolver(window);
        solver.require(differ, Dependencies.NONE);
        return switch (solver.solve(budget.limitedTo(mostWork))) {
            case UNSAT -> Finding.EQUAL;
            case UNKNOWN -> Finding.OPEN;
            case SAT -> isWhole ? noteDifference(solver) : null;
        };
    }

    /** Returns how many of the reached gates have had their operands reached too. */
    private int gather(int left, int right, int size) {
        while (!reached.isEmpty()) {
            images.set(reached.pop(), -1);
        }
        images.padTo(gates.size(), -1);
        images.set(0, Gates.TRUE);
        reach(left);
        reach(right);
        int opened = 0;
        for (; opened < Math.min(size, reached.size()); opened++) {
            for (int i = 0; i < gates.arity(reached.get(opened)); i++) {
                reach(gates.operand(reached.get(opened), i));
            }
        }
        return opened;
    }

    private void reach(int wire) {
        if (images.get(Gates.gate(wire)) < 0) {
            images.set(Gates.gate(wire), 0);
            reached.add(Gates.gate(wire));
        }
    }

    /** Tells whether the window's inputs are all inputs of the graph. */
    private boolean copyInto(Gates window, int opened) {
        boolean isWhole = true;
        for (int i = opened; i < reached.size(); i++) {
            images.set(reached.get(i), window.input());
            isWhole &= gates.kind(reached.get(i)) == Gates.INPUT;
        }
        int[] inside = Arrays.copyOf(reached.toArray(), opened);
        Arrays.sort(inside);
        for (int gate : inside) {
            images.set(
                    gate,
                    window.make(
                            gates.kind(gate),
                            image(gates.operand(gate, 0)),
                            image(gates.operand(gate, 1)),
                            image(gates.operand(gate, 2))));
        }
        return isWhole;
    }

    private int image(int wire) {
        return images.get(Gates.gate(wire)) ^ (wire & 1);
    }

    private Finding noteDifference(GateSolver solver) {
        difference.clear();
        for (int i = 0; i < reached.size(); i++) {
            if (gates.kind(reached.get(i)) == Gates.INPUT) {
                difference.put(reached.get(i), solver.isTrue(images.get(reached.get(i))));
            }
        }
        return Finding.DIFFERENT;
    }
}
