package org.whittle.solver.bv.circuits;

import java.util.Random;
import java.util.function.IntToLongFunction;
import org.whittle.tactics.internal.gates.Gates;
import org.whittle.terms.Budget;

/** Evaluates a graph on 64 inputs at once, one in each bit of a {@code long}. */
public final class Simulation {
    private static final int GATES_PER_WORK = 8;

    private Simulation() {}

    /** The values of all gates, given those of each input by its gate. */
    public static long[] run(Gates gates, IntToLongFunction inputs, Budget budget) {
        budget.charge(gates.size() / GATES_PER_WORK);
        long[] values = new long[gates.size()];
        values[0] = -1;
        for (int gate = 1; gate < values.length; gate++) {
            long first = of(values, gates.operand(gate, 0));
            long second = of(values, gates.operand(gate, 1));
            long third = of(values, gates.operand(gate, 2));
            values[gate] = switch (gates.kind(gate)) {
                case Gates.AND -> first & second;
                case Gates.XOR -> first ^ second;
                case Gates.ITE -> (first & second) | (~first & third);
                case Gates.MAJORITY -> (first & second) | (third & (first | second));
                default -> inputs.applyAsLong(gate);
            };
        }
        return values;
    }

    /** Every other round favours ones or zeros, since a long carry or a small number is rare otherwise. */
    public static long[] atRandom(Gates gates, Random random, int round, Budget budget) {
        return run(
                gates,
                input -> switch (round % 4) {
                    case 1 -> ~fewOnes(random);
                    case 3 -> fewOnes(random);
                    default -> random.nextLong();
                },
                budget);
    }

    private static long fewOnes(Random random) {
        long bits = -1;
        for (int halvings = 0; halvings < 3; halvings++) {
            bits &= random.nextLong();
        }
        return bits;
    }

    public static long of(long[] values, int wire) {
        return values[Gates.gate(wire)] ^ -(long) (wire & 1);
    }
}
