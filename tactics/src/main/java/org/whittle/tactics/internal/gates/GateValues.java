package org.whittle.tactics.internal.gates;

import static org.whittle.tactics.internal.gates.Gates.gate;

import java.math.BigInteger;
import java.util.Arrays;
import org.whittle.terms.internal.IntList;

/** Evaluates wires, each gate once, from the values that some gates are given. An input with none is false. */
public abstract class GateValues {
    protected static final int UNKNOWN = -1;

    private final Gates gates;
    private final IntList pending = new IntList();

    /** For each gate, the round in which it was evaluated, above the constant wire that it equals. */
    private int[] results = new int[0];

    private int round = 1;

    protected GateValues(Gates gates) {
        this.gates = gates;
    }

    /** {@link Gates#TRUE} or {@link Gates#FALSE} if the gate's value is given, and otherwise {@link #UNKNOWN}. */
    protected abstract int given(int gate);

    /** Drops what was computed, because the given values have changed. */
    public final void reset() {
        if (++round == Integer.MAX_VALUE >> 1) {
            round = 1;
            results = new int[0];
        }
    }

    /** Chooses the value of an input that has none given, until the next reset. */
    public final void choose(int input, boolean truth) {
        reserve();
        record(gate(input), truth ? Gates.TRUE : Gates.FALSE);
    }

    public final boolean isTrue(int wire) {
        reserve();
        pending.add(gate(wire));
        while (!pending.isEmpty()) {
            if (isDone(pending.last()) || evaluate(pending.last())) {
                pending.pop();
            }
        }
        return constant(wire) == Gates.TRUE;
    }

    /** The word as an unsigned number. */
    public final BigInteger number(int[] word) {
        gates.budget().charge(1 + word.length / Byte.SIZE);
        byte[] bytes = new byte[word.length / Byte.SIZE + 1];
        for (int i = 0; i < word.length; i++) {
            if (isTrue(word[i])) {
                bytes[bytes.length - 1 - i / Byte.SIZE] |= (byte) (1 << i % Byte.SIZE);
            }
        }
        return new BigInteger(bytes);
    }

    private void reserve() {
        if (results.length < gates.size()) {
            results = Arrays.copyOf(results, gates.size() + gates.size() / 2);
        }
    }

    /** Records the gate's value, or schedules the operands that it waits for and returns false. */
    private boolean evaluate(int gate) {
        int value = gate == 0 ? Gates.TRUE : given(gate);
        if (value == UNKNOWN) {
            int before = pending.size();
            for (int i = 0; i < gates.arity(gate); i++) {
                if (!isDone(gate(gates.operand(gate, i)))) {
                    pending.add(gate(gates.operand(gate, i)));
                }
            }
            if (pending.size() > before) {
                return false;
            }
            value = compute(gate);
        }
        record(gate, value);
        return true;
    }

    private int compute(int gate) {
        int first = constant(gates.operand(gate, 0));
        int second = constant(gates.operand(gate, 1));
        int third = constant(gates.operand(gate, 2));
        return switch (gates.kind(gate)) {
            case Gates.AND -> first == Gates.TRUE ? second : Gates.FALSE;
            case Gates.XOR -> first == second ? Gates.FALSE : Gates.TRUE;
            case Gates.ITE -> first == Gates.TRUE ? second : third;
            case Gates.MAJORITY -> first == second ? first : third;
            default -> Gates.FALSE;
        };
    }

    private boolean isDone(int gate) {
        return results[gate] >> 1 == round;
    }

    private int constant(int wire) {
        return (results[gate(wire)] ^ wire) & 1;
    }

    private void record(int gate, int value) {
        results[gate] = round << 1 | value;
    }
}
