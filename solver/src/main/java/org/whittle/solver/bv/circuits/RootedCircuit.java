package org.whittle.solver.bv.circuits;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.function.IntPredicate;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;
import org.whittle.terms.internal.IntList;

/** A graph of gates with some wires, its roots, that must all be true. A copy remembers which inputs it began with. */
public final class RootedCircuit {
    final Gates gates;
    final int[] roots;

    /** The gates of the inputs, and the numbers that they have in the first graph. */
    final IntList inputs;

    private final IntList firstNumbers;

    RootedCircuit(Gates gates, int[] roots, IntList inputs, IntList firstNumbers) {
        this.gates = gates;
        this.roots = roots;
        this.inputs = inputs;
        this.firstNumbers = firstNumbers;
    }

    static RootedCircuit of(Gates gates, int[] roots) {
        IntList inputs = new IntList();
        for (int gate = 1; gate < gates.size(); gate++) {
            if (gates.kind(gate) == Gates.INPUT) {
                inputs.add(gate);
            }
        }
        return new RootedCircuit(gates, roots, inputs, inputs);
    }

    public int size() {
        return gates.size();
    }

    /** The position of a root that is plainly false, or -1. */
    public int falseRoot() {
        for (int i = 0; i < roots.length; i++) {
            if (roots[i] == Gates.FALSE) {
                return i;
            }
        }
        return -1;
    }

    /** The numbers in the first graph of the inputs that are true, given a test on their positions here. */
    BitSet solution(IntPredicate isTrueAt) {
        BitSet trueInputs = new BitSet();
        for (int i = 0; i < inputs.size(); i++) {
            trueInputs.set(firstNumbers.get(i), isTrueAt.test(i));
        }
        return trueInputs;
    }

    /** The same circuit in another graph, given the wire there of each gate, or a negative number if it has none. */
    RootedCircuit movedTo(Gates target, int[] images) {
        int[] moved = new int[roots.length];
        Arrays.setAll(moved, i -> image(images, roots[i]));
        IntList movedInputs = new IntList();
        IntList numbers = new IntList();
        for (int i = 0; i < inputs.size(); i++) {
            int wire = images[inputs.get(i)];
            if (wire >= 0) {
                movedInputs.add(Gates.gate(wire));
                numbers.add(firstNumbers.get(i));
            }
        }
        return new RootedCircuit(target, moved, movedInputs, numbers);
    }

    /**
     * A copy with only what the roots depend on.
     *
     * @param replacements for some gates that are not inputs, an equal wire of an older gate
     */
    public RootedCircuit trimmed(Map<Integer, Integer> replacements, Budget budget) {
        int[] images = new int[gates.size()];
        Arrays.fill(images, 1, images.length, -1);
        int[] sameAs = images.clone();
        replacements.forEach((gate, wire) -> sameAs[gate] = wire);
        BitSet needed = new BitSet();
        Arrays.stream(roots).forEach(root -> needed.set(Gates.gate(root)));
        for (int gate = needed.length() - 1; gate > 0; gate = needed.previousSetBit(gate - 1)) {
            for (int i = 0; i < gates.arity(gate); i++) {
                needed.set(Gates.gate(sameAs[gate] >= 0 ? sameAs[gate] : gates.operand(gate, i)));
            }
        }
        Gates target = new Gates(budget, Integer.MAX_VALUE);
        for (int gate = needed.nextSetBit(1); gate > 0; gate = needed.nextSetBit(gate + 1)) {
            images[gate] = sameAs[gate] >= 0 ? image(images, sameAs[gate]) : copy(gate, target, images);
        }
        budget.charge(2L * target.size());
        return movedTo(target, images);
    }

    /** Makes a gate again in another graph, which has its operands. */
    int copy(int gate, Gates target, int[] images) {
        return target.make(
                gates.kind(gate),
                image(images, gates.operand(gate, 0)),
                image(images, gates.operand(gate, 1)),
                image(images, gates.operand(gate, 2)));
    }

    static int image(int[] images, int wire) {
        return images[Gates.gate(wire)] ^ (wire & 1);
    }
}
